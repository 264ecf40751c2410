import type { Distribution } from "../../engine/distribution";
import { evenlySpaced } from "../../engine/numeric/line-search";
import { finite } from "../numbers";
import type { CurveSeries } from "../result";

/**
 * Times up to `last` at which to draw a distribution. Even steps serve a linear axis, geometric ones from `first`
 * serve probability paper, and the distribution's own quantiles catch a steep rise.
 */
export function curveTimes(distribution: Distribution, first: number, last: number): number[] {
  const even = evenlySpaced(0, last, 101).slice(1);
  const geometric = evenlySpaced(Math.log(Math.min(first / 2, last / 2000)), Math.log(last), 31)
    .slice(0, -1)
    .map(Math.exp);
  const own = evenlySpaced(-6, 2, 33).map((logCumulative) => Math.exp(distribution.logTimeAt(Math.exp(logCumulative))));
  const times = [...even, ...geometric, ...own.filter((time) => time > geometric[0] && time < last)];
  return [...new Set(times)].sort((earlier, later) => earlier - later);
}

/** The share failed is of the units that reach `youngest`, as the observed one is. */
export function assembleCurves(distribution: Distribution, time: readonly number[], youngest = 0): CurveSeries {
  const unseen = distribution.cumulativeHazard(youngest);
  return {
    time,
    hazard: time.map((each) => finite(distribution.hazard(each))),
    failed: time.map((each) => finite(-Math.expm1(-Math.max(distribution.cumulativeHazard(each) - unseen, 0)))),
    density: time.map((each) => finite(distribution.density(each))),
  };
}
