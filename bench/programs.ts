// Each side is timed as a whole process, from its start to its exit.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

export interface Timed<Output> {
  readonly seconds: number;
  readonly output: Output;
}

function timed(program: string, args: readonly string[]): Timed<string> & { readonly errors: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout, errors: stderr };
}

type Run<Output> = Timed<Output> & { readonly megabytes: number };

export const bathtub = <Output>(...args: string[]): Run<Output> => bathtubIn("dist", ...args);

/** `build` is a folder of bundles. */
export function bathtubIn<Output>(build: string, ...args: string[]): Run<Output> {
  const { seconds, output, errors } = timed(process.execPath, [
    "--require",
    "./bench/report-memory.cjs",
    join(build, "cli.js"),
    ...args,
    "--json",
  ]);
  return { seconds, output: JSON.parse(output) as Output, megabytes: Number(errors) / 1024 };
}

let rIsThere: boolean | undefined;

/** Nothing when R or one of its packages is missing. */
export function inR(script: string, ...args: string[]): Timed<number[]> | undefined {
  rIsThere ??= spawnSync("Rscript", ["-e", "library(survival); library(fitdistrplus)"]).status === 0;
  if (!rIsThere) return undefined;
  const { seconds, output } = timed("Rscript", [`bench/r/${script}.R`, ...args]);
  return { seconds, output: output.split(" ").map(Number) };
}

export const NO_R = "not compared: R is missing. Install r-base-core, r-cran-survival and r-cran-fitdistrplus";
