import type { CheckedCell } from "../../language/checker";
import { hasJobs } from "../../analysis/workload";

/** Whether a cell may run unasked. Simulations and bootstraps may take minutes of every core, so they wait. */
export function isQuick({ blocks }: CheckedCell): boolean {
  return !blocks.some(({ request }) => hasJobs(request));
}
