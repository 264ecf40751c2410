import type { Finding } from "./timing";

const LEAST_COVERAGE = 0.92;

/** `failures` is the total over the runs. */
export function coverageFinding(work: string, covered: number, runs: number, failures: number): Finding {
  return {
    work,
    target: `covered at least ${100 * LEAST_COVERAGE}% of the time`,
    measured: `${((100 * covered) / runs).toFixed(1)}% of ${runs} runs, with ${Math.round(failures / runs)} failures on average`,
    met: covered >= LEAST_COVERAGE * runs,
  };
}
