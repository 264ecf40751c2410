// The stretch of a parameter that a region or a profile is drawn over.
import type { Parameter } from "../../engine/modelling/model";
import type { Range } from "../../engine/inference/likelihood-set";
import { LOG_OF_HUGE } from "../../engine/numeric/huge";

/** `from` and `to` are positions: carried values on a logarithmic window, and plain ones on a linear window. */
export interface Window {
  readonly parameter: Parameter;
  readonly logarithmic: boolean;
  readonly from: number;
  readonly to: number;
}

/** The logarithm of the widest ratio for a linear axis. */
const LOG_WIDEST_LINEAR = Math.log(15);
const OPEN_REACH = Math.log(100);

export function positionOf({ parameter, logarithmic }: Window, carried: number): number {
  return logarithmic || parameter.range === "any" ? carried : Math.exp(carried);
}

export function carriedAt({ parameter, logarithmic }: Window, position: number): number {
  return logarithmic || parameter.range === "any" ? position : Math.log(position);
}

/** How far to look on one side: all of the main range if it ends, and of wider ones as much as leaves it visible. */
function reachOf(distances: readonly number[], main: number, open: number): number {
  const finite = distances.filter(Number.isFinite);
  const widest = Math.max(...finite);
  if (finite.length === 0) return open;
  if (finite.length < distances.length) return 1.4 * widest + open / 10;
  return Math.min(widest, Math.max(2.5 * main, open / 2));
}

/** `ranges` are carried values at several levels, of which `main` is the one that the user asked for. */
export function windowFor(parameter: Parameter, estimate: number, ranges: readonly Range[], main: Range): Window {
  const uppers = ranges.map(([, upper]) => upper);
  // An estimate of zero has no logarithm to measure from.
  const centre = estimate > -Infinity ? estimate : Math.min(...uppers.filter(Number.isFinite), LOG_OF_HUGE / 2);
  const below = ranges.map(([lower]) => centre - lower);
  const above = uppers.map((upper) => upper - centre);
  const open =
    parameter.range === "any" ? 4 * Math.max(1, ...[...below, ...above].filter(Number.isFinite)) : OPEN_REACH;
  const from = centre - reachOf(below, centre - main[0], open);
  const to = Math.min(centre + reachOf(above, main[1] - centre, open), Math.log(parameter.most ?? Infinity));
  if (parameter.range === "any") return { parameter, logarithmic: false, from, to };

  const representable = Math.abs(to) < LOG_OF_HUGE;
  const reachesZero = parameter.range === "non-negative" && below.includes(Infinity);
  if (representable && reachesZero && (estimate === -Infinity || to - centre < OPEN_REACH)) {
    return { parameter, logarithmic: false, from: 0, to: Math.exp(to) };
  }
  return representable && to - from < LOG_WIDEST_LINEAR
    ? { parameter, logarithmic: false, from: Math.exp(from), to: Math.exp(to) }
    : { parameter, logarithmic: true, from, to };
}
