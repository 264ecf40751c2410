import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Checker from "../src/language/checker";
import type { Request } from "../src/language/request";
import { WorkerPool } from "../src/workers/pool";
import { baselineBuild, NO_BASELINE } from "./baseline";
import { median, secondsFor, type Finding } from "./timing";

const CELL = "data aarset\n  file: examples/data/aarset.csv\nfit aarset";
const REPEATS = 15;
const HOST = { readFile, progress: () => undefined };

/** A request names the default models, so each build checks the cell with its own source. */
async function requestFor(build: string): Promise<Request> {
  const source = pathToFileURL(resolve(build, "../src/language/checker.ts"));
  const { checkCells } = (await import(source.href)) as typeof Checker;
  return checkCells([CELL])[0].blocks[1].request;
}

/** As the editor runs it: on each build's worker, which stays warm from one cell to the next. The builds take turns. */
async function secondsOn(builds: readonly string[]): Promise<number[][]> {
  const requests = await Promise.all(builds.map(requestFor));
  const pools = builds.map((build) => new WorkerPool(resolve(build, "worker.js")));
  const seconds = pools.map((): number[] => []);
  try {
    for (let run = 0; run <= REPEATS; run++) {
      for (const [index, pool] of pools.entries()) {
        seconds[index].push(await secondsFor(() => pool.analyse(requests[index], HOST)));
      }
    }
  } finally {
    await Promise.all(pools.map((pool) => pool.dispose()));
  }
  return seconds;
}

const milliseconds = (seconds: number): string => `${Math.round(1000 * seconds)} ms`;

export async function defaultFit(): Promise<Finding[]> {
  const heading = { work: "`fit` with all defaults, 50 units", target: "at most 1.5 times the ten-model build's time" };
  const baseline = baselineBuild();
  if (!baseline) return [{ ...heading, measured: NO_BASELINE, met: false }];
  const seconds = await secondsOn(["dist", baseline]);
  const [ours, theirs] = seconds.map((runs) => median(runs.slice(1)));
  const [ourFirst, theirFirst] = seconds.map(([first]) => milliseconds(first));
  return [
    {
      ...heading,
      measured:
        `${(ours / theirs).toFixed(2)} times: ${milliseconds(ours)} against ${milliseconds(theirs)}; ` +
        `the first time, ${ourFirst} against ${theirFirst}`,
      met: ours <= 1.5 * theirs,
    },
  ];
}
