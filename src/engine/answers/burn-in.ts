// Both are log times. -Infinity says that the hazard is at its lowest from the start, and Infinity that it falls for ever.
import type { Distribution } from "../distribution";
import { rootBetween } from "../numeric/line-search";
import { TimeLived } from "./mean-life";

export function logAgeOfLowestHazard(distribution: Distribution): number {
  const { model, point, frame } = distribution;
  const shape = distribution.hazardShape();
  if (shape === "bathtub" || shape === "wavy")
    return model.curves.logAgeOfLowestHazard(point, frame) + frame.logReference;
  return shape === "increasing" || shape === "constant" ? -Infinity : Infinity;
}

/** The age with the greatest mean residual life, which is where that equals 1/hazard. It comes before the lowest hazard. */
export function logBurnIn(distribution: Distribution): number {
  const lowest = logAgeOfLowestHazard(distribution);
  if (!Number.isFinite(lowest)) return lowest;
  const lived = TimeLived.of(distribution);
  // Residual life is lost in rounding once next to nothing survives, and no burn-in is that long.
  const latest = Math.min(lowest, distribution.logTimeAt(12));
  if (!lived) return Infinity;
  const gain = (logTime: number): number => {
    const time = Math.exp(logTime);
    return (
      distribution.logHazard(time) + Math.log(lived.mean - lived.before(logTime)) + distribution.cumulativeHazard(time)
    );
  };
  if (distribution.hazardShape() === "wavy") {
    // Early failures may come only after a quiet start, so burn-in has to beat a new unit, and the root is the last one.
    const short = lived.edges.findLast((edge) => edge < latest && gain(edge) > 0);
    if (short === undefined || !(gain(latest) < 0)) return -Infinity;
    const age = rootBetween(gain, short, latest, 1e-11);
    return 1 / distribution.hazard(Math.exp(age)) > lived.mean ? age : -Infinity;
  }
  if (!(gain(latest) < 0)) return latest < lowest ? Infinity : lowest;
  let back = 2;
  while (back < 600 && gain(latest - back) < 0) back *= 2;
  return back < 600 ? rootBetween(gain, latest - back, latest, 1e-11) : -Infinity;
}
