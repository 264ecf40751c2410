// What the studies of coverage share.
import { readFile } from "node:fs/promises";
import type { FitResult, Quantity } from "../src/analysis/result";
import { checkCells } from "../src/language/checker";
import { WorkerPool } from "../src/workers/pool";
import type { Finding } from "./timing";

const LEAST_COVERAGE = 0.92;

/** Runs a cell that has a data block and then a fit. */
export type FitCell = (cell: string) => Promise<FitResult>;

/** Lends a study a worker of the built engine. */
export async function withWorker<Outcome>(study: (fitCell: FitCell) => Promise<Outcome>): Promise<Outcome> {
  const pool = new WorkerPool("./dist/worker.js");
  try {
    return await study(async (cell) => {
      const [{ blocks }] = checkCells([cell]);
      return (await pool.analyse(blocks[1].request, { readFile, progress() {} })) as FitResult;
    });
  } finally {
    await pool.dispose();
  }
}

export const covers = ({ lower, upper }: Pick<Quantity, "lower" | "upper">, truth: number): boolean =>
  (lower ?? 0) <= truth && truth <= (upper ?? Infinity);

/** `failures` is the total over the runs. */
export function coverageFinding(work: string, covered: number, runs: number, failures: number): Finding {
  return {
    work,
    target: `covered at least ${100 * LEAST_COVERAGE}% of the time`,
    measured: `${((100 * covered) / runs).toFixed(1)}% of ${runs} runs, with ${Math.round(failures / runs)} failures on average`,
    met: covered >= LEAST_COVERAGE * runs,
  };
}
