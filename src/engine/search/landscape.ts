import type { Summit } from "../numeric/climb";
import type { Sample } from "../sample";
import type { Objective } from "./objective";
import type { Peak } from "./peak";
import type { Space } from "./space";

/** What a search saw. */
export interface Landscape {
  readonly space: Space;
  readonly objective: Objective;
  readonly sample: Sample;
  /** Highest first. */
  readonly peaks: readonly Peak[];
  /** The best point at each scanned value, in rising order of that value. Empty when nothing was scanned. */
  readonly scanned: readonly Summit[];
}

/** Differences under this are rounding, and the fit on an edge, which is the simpler, takes the tie. */
export function tieAt(height: number): number {
  return 1e-8 + 1e-12 * Math.abs(height);
}

/** Holding a scanned axis closes the way to its infinity. */
export function takesLocalMaximum({ model: { search }, scan }: Space): boolean {
  return search.takesLocalMaximum === true && (search.strategy !== "scan" || scan !== undefined);
}

/** The peak to report, if any is a true maximum. */
export function bestPeak({ space, peaks }: Landscape): Peak | undefined {
  const best = peaks.find(({ kind }) => kind === "regular");
  if (!best || best.jet[0] === -Infinity) return undefined;
  const skipsInfinity = takesLocalMaximum(space);
  const ties = peaks.filter(({ kind, jet }) => kind === "regular" && jet[0] >= best.jet[0] - tieAt(best.jet[0]));
  const simplest =
    ties.find(({ edges }) => edges.some((edge) => edge.alwaysCompetes)) ?? ties.find(({ edges }) => edges.length > 0);
  // Skipping the infinity is no licence to score below the submodel that always competes.
  const rival = skipsInfinity
    ? peaks.find(({ edges, competes }) => competes || edges.some((edge) => edge.alwaysCompetes))
    : peaks[0];
  // Where that submodel is level and merely ties, the data cannot pin down its shape, nor so this model's.
  const margin = (skipsInfinity && rival?.kind === "flat" ? -1 : 1e3) * tieAt(best.jet[0]);
  const outdone = rival !== undefined && rival.jet[0] > best.jet[0] + margin;
  return outdone ? undefined : (simplest ?? best);
}
