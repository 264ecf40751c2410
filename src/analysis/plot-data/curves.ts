import { shareEverFailing } from "../../engine/answers/ever-failing";
import type { Distribution } from "../../engine/distribution";
import { evenlySpaced } from "../../engine/numeric/line-search";
import { finite } from "../numbers";
import type { CurveSeries, PartCurve } from "../result";

/**
 * Times up to `last` at which to draw a distribution. Even steps serve a linear axis, geometric ones from `first`
 * serve probability paper, and the distribution's own quantiles and its parts' catch a steep rise.
 */
export function curveTimes(distribution: Distribution, first: number, last: number): number[] {
  const even = evenlySpaced(0, last, 101).slice(1);
  const geometric = evenlySpaced(Math.log(Math.min(first / 2, last / 2000)), Math.log(last), 31)
    .slice(0, -1)
    .map(Math.exp);
  const own = [distribution, ...distribution.parts().map((part) => part.distribution)].flatMap((each) =>
    evenlySpaced(-6, 2, 33).map((logCumulative) => Math.exp(each.logTimeAt(Math.exp(logCumulative)))),
  );
  const times = [...even, ...geometric, ...own.filter((time) => time > geometric[0] && time < last)];
  return [...new Set(times)].sort((earlier, later) => earlier - later);
}

function partCurves(whole: Distribution, time: readonly number[], youngest: number): PartCurve[] | undefined {
  const reaching = whole.reliability(youngest);
  const everFailing = shareEverFailing(whole);
  if (everFailing < 1) return [{ kind: "ceiling", failed: time.map(() => finite(1 - (1 - everFailing) / reaching)) }];
  const parts = whole.parts();
  if (parts.length < 2) return undefined;
  return parts.map(({ distribution: part, share }) => {
    const { hazard, failed } = assembleCurves(part, time, youngest);
    if (whole.model.parts?.combine === "hazards") return { kind: "cause", hazard, failed };
    // A population counts by its share of the units that are still alive.
    const alive = (age: number) => share * Math.exp(whole.cumulativeHazard(age) - part.cumulativeHazard(age));
    return {
      kind: "population",
      hazard: time.map((age, index) => finite(alive(age) * (hazard[index] ?? NaN))),
      failed: failed.map((each) => finite(alive(youngest) * (each ?? NaN))),
    };
  });
}

/** The share failed is of the units that reach `youngest`, as the observed one is. */
export function assembleCurves(distribution: Distribution, time: readonly number[], youngest = 0): CurveSeries {
  const unseen = distribution.cumulativeHazard(youngest);
  return {
    time,
    hazard: time.map((each) => finite(distribution.hazard(each))),
    failed: time.map((each) => finite(-Math.expm1(-Math.max(distribution.cumulativeHazard(each) - unseen, 0)))),
    density: time.map((each) => finite(distribution.density(each))),
    parts: partCurves(distribution, time, youngest),
  };
}
