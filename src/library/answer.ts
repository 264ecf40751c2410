// Runs requests, and gives each result as `--json` prints it.
import type { Host } from "../analysis/host";
import type * as Full from "../analysis/result";
import type { Request } from "../language/request";
import { publicJson } from "../view/json";
import { analyseOnThread } from "./threads";
import type { Controls, Result } from "./types";

export interface Answer {
  readonly result: Full.Result;
  withPlots(controls: Controls): Promise<Full.Result>;
}

export const printed = (result: Full.Result): Result => JSON.parse(JSON.stringify(publicJson(result))) as Result;

/** Reads each file once, so that plots drawn later are of the same data even if the file has changed. */
export function readingOnce(read: Host["readFile"]): Host["readFile"] {
  const files = new Map<string, Promise<Uint8Array>>();
  return (path) => {
    const bytes = files.get(path) ?? read(path);
    files.set(path, bytes);
    return bytes;
  };
}

/** Plots' bands are most of the work, so unless they are wanted now the request runs again when they are. */
export async function answer(
  request: Request,
  read: Host["readFile"],
  controls: Controls,
  plotsNow = false,
): Promise<Answer> {
  const isWhole = plotsNow || !("plot" in request);
  const result = await analyseOnThread(isWhole ? request : { ...request, plot: [] }, read, controls);
  let whole = isWhole ? result : undefined;
  return { result, withPlots: async (later) => (whole ??= await analyseOnThread(request, read, later)) };
}

/** The controls for one of `count` equal parts of the work. */
export function partOf({ signal, onProgress }: Controls, index: number, count: number): Controls {
  return { signal, onProgress: (fraction) => onProgress?.((index + fraction) / count) };
}
