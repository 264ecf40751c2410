import { readFile } from "node:fs/promises";
import { checkCells } from "../src/language/checker";
import { WorkerPool } from "../src/workers/pool";
import { median, secondsFor, type Finding } from "./timing";

const CELL = "data aarset\n  file: examples/data/aarset.csv\nfit aarset";
const REPEATS = 9;

/** As the editor runs it: on the built worker, which stays warm from one cell to the next. */
export async function defaultFit(): Promise<Finding[]> {
  const { request } = checkCells([CELL])[0].blocks[1];
  const pool = new WorkerPool("./dist/worker.js");
  const fit = (): Promise<number> => secondsFor(() => pool.analyse(request, { readFile, progress: () => undefined }));
  const first = await fit();
  const later: number[] = [];
  while (later.length < REPEATS) later.push(await fit());
  await pool.dispose();
  const milliseconds = (seconds: number): string => `${Math.round(1000 * seconds)} ms`;
  return [
    {
      work: "`fit` with all defaults, 50 units",
      target: "under 300 ms",
      measured: `${milliseconds(median(later))}; ${milliseconds(first)} the first time, with the thread's start`,
      met: median(later) < 0.3,
    },
  ];
}
