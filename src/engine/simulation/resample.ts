// Draws a sample like the one in hand: the same units, entry ages, inspections and pattern of suspension.
import { shareEverFailing } from "../answers/ever-failing";
import type { Distribution } from "../distribution";
import type { LifeData } from "../life-data";
import { countBelow, type Sample } from "../sample";
import type { Exponentials } from "./random";

/** −ln of the Kaplan–Meier chance of escaping suspension, just after each age of suspension. */
function suspensionHazard({ suspensions, failures, intervals, entries, units }: Sample): Float64Array {
  const endsAt = new Float64Array(intervals.edges.size);
  for (let index = 0; index < intervals.size; index++) endsAt[intervals.end[index]] += intervals.count[index];
  const leaving = [failures, { ...intervals.edges, count: endsAt }].map((ages) => ({ ages, next: 0 }));
  let atRisk = units - entries.count.subarray(0, entries.size).reduce((sum, count) => sum + count, 0);
  let [entered, total] = [0, 0];
  return Float64Array.from({ length: suspensions.size }, (_, index) => {
    const age = suspensions.time[index];
    while (entered < entries.size && entries.time[entered] <= age) atRisk += entries.count[entered++];
    for (const group of leaving) {
      while (group.next < group.ages.size && group.ages.time[group.next] <= age)
        atRisk -= group.ages.count[group.next++];
    }
    // Where all are suspended, a long finite step keeps later entrants' steps apart.
    total += Math.min(-Math.log1p(-Math.min(suspensions.count[index] / atRisk, 1)), 50);
    atRisk -= suspensions.count[index];
    return total;
  });
}

/**
 * The conditional bootstrap of Davison and Hinkley: a suspended unit keeps its age of suspension, and a failed one
 * draws the later age at which it would have been suspended.
 */
export function resampler(
  data: LifeData,
  sample: Sample,
  distribution: Distribution,
): (draw: Exponentials) => LifeData {
  const { suspensions, intervals, frame } = sample;
  const passed = { size: suspensions.size, time: suspensionHazard(sample) };
  const { edges } = intervals;
  const allInspected = intervals.size > 0 && sample.failures.size === 0;
  // Where some units never fail, none can be watched until it does: the watch ends at the oldest age in the data.
  const lastWatched =
    shareEverFailing(distribution) < 1
      ? data.end.reduce((oldest, end, row) => Math.max(oldest, end < Infinity ? end : data.start[row]), 0)
      : Infinity;

  const stopAfter = (age: number, draw: Exponentials): number => {
    const before = countBelow(suspensions, age / frame.reference);
    const stop =
      before < passed.size ? countBelow(passed, (before > 0 ? passed.time[before - 1] : 0) + draw()) : passed.size;
    return stop < passed.size ? suspensions.time[stop] * frame.reference : Infinity;
  };

  return (draw) => {
    const rows: [start: number[], end: number[], count: number[], entry: number[]] = [[], [], [], []];
    const add = (...row: number[]): void => row.forEach((value, column) => rows[column].push(value));

    /** Units fail in order of age, so the millions that outlive `stop` cost nothing. */
    const run = (units: number, entry: number, stop: number, inspected: boolean): void => {
      const lastSeen =
        inspected && stop === Infinity ? edges.time[edges.size - 1] * frame.reference : Math.min(stop, lastWatched);
      const limit = lastSeen === Infinity ? Infinity : distribution.cumulativeHazard(lastSeen);
      let cumulative = distribution.cumulativeHazard(entry);
      for (; units > 0 && (cumulative += draw() / units) < limit; units--) {
        const age = Math.max(Math.exp(distribution.logTimeAt(cumulative)), entry, frame.reference * 1e-300);
        const next = countBelow(edges, age / frame.reference);
        const [start, end] = [edges.time[next - 1] ?? 0, edges.time[next] ?? Infinity].map(
          (edge) => edge * frame.reference,
        );
        if (inspected) add(Math.max(start, entry), Math.min(end, lastSeen), 1, entry);
        else add(age, age, 1, entry);
      }
      if (units > 0) add(lastSeen, Infinity, units, entry);
    };

    data.count.forEach((count, row) => {
      const [start, end, entry] = [data.start[row], data.end[row], data.entry?.[row] ?? 0];
      if (end === Infinity) run(count, entry, start, allInspected);
      else for (let unit = 0; unit < count; unit++) run(1, entry, stopAfter(end, draw), start < end);
    });
    const [start, end, count, entry] = rows.map((column) => Float64Array.from(column));
    return { start, end, count, entry: data.entry && entry };
  };
}
