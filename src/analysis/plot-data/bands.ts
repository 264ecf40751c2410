import { failedBy, hazardAt, type Measure } from "../../engine/answers/measures";
import type { PlotNeed } from "../../language/plots";
import type { Distribution } from "../../engine/distribution";
import type { IntervalEstimator } from "../../engine/inference/intervals";
import { evenlySpaced } from "../../engine/numeric/line-search";
import { finite } from "../numbers";
import type { BandSeries, Bands } from "../result";

const EVEN_TIMES = 21;

/** Fewer times than a curve has, since each costs two searches. `early` adds those that probability paper needs. */
function bandTimes(distribution: Distribution, first: number, last: number, early: number): number[] {
  const even = evenlySpaced(0, last, EVEN_TIMES).slice(1);
  const times = [
    ...evenlySpaced(Math.log(first), Math.log(even[0]), early + 1)
      .slice(0, -1)
      .map(Math.exp),
    ...even,
  ];
  // Where the cumulative hazard leaps between two times, the band turns too sharply for even steps.
  const rise = (from: number, to: number): number =>
    Math.min(distribution.cumulativeHazard(to), 8) - Math.min(distribution.cumulativeHazard(from), 8);
  const bend = (from: number, to: number): number =>
    Math.abs(distribution.logHazard((from + to) / 2) - (distribution.logHazard(from) + distribution.logHazard(to)) / 2);
  const between = (from: number, to: number, depth: number): number[] => {
    const steep =
      distribution.failed(to) - distribution.failed(from) > 0.08 || (rise(from, to) > 0 && bend(from, to) > 0.1);
    if (depth === 4 || !steep) return [to];
    return [...between(from, (from + to) / 2, depth + 1), ...between((from + to) / 2, to, depth + 1)];
  };
  return [times[0], ...times.slice(1).flatMap((time, index) => between(times[index], time, 0))];
}

/** Pointwise: each time has its own interval. `curveTimes` gives the span. Shares are of the units that reach `youngest`. */
export function assembleBands(
  distribution: Distribution,
  intervals: IntervalEstimator,
  curveTimes: readonly number[],
  youngest: number,
  needs: ReadonlySet<PlotNeed>,
): Bands {
  const [first, last] = [curveTimes[0], curveTimes[curveTimes.length - 1]];
  const time = bandTimes(distribution, first, last, needs.has("failedBand") ? 10 : 4);
  const bandOf = (measureAt: (time: number) => Measure): BandSeries => {
    const bounds = time.map((each) => {
      const measure = measureAt(each);
      const [lowest, highest] = measure.scale.range;
      return intervals.bounds(measure, true).map((bound) => finite(Math.min(Math.max(bound, lowest), highest)));
    });
    return { lower: bounds.map(([lower]) => lower), upper: bounds.map(([, upper]) => upper) };
  };
  return {
    time,
    hazard: needs.has("hazardBand") ? bandOf(hazardAt) : undefined,
    failed: needs.has("failedBand") ? bandOf((each) => failedBy(each, youngest)) : undefined,
  };
}
