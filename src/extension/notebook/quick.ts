import type { CheckedCell } from "../../language/checker";
import type { Request } from "../../language/request";

function isLong(request: Request): boolean {
  if (request.kind !== "fit") return request.kind === "simulate";
  return (request.bootstrap ?? 0) > 0 || request.interval === "bootstrap";
}

/** Whether a cell may run unasked. Simulations and bootstraps may take minutes of every core, so they wait. */
export function isQuick({ blocks }: CheckedCell): boolean {
  return !blocks.some(({ request }) => isLong(request));
}
