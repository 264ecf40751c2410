import { countBelow, countedAges, endOf, intervalsOf, startOf, totalOf } from "../sample";
import type { CountedAges, Sample } from "../sample";

type Tallied = Map<number, number>;

function agesOf(tallied: Tallied): CountedAges {
  const rows = [...tallied].filter(([age, count]) => age > 0 && count > 1e-9).sort(([early], [late]) => early - late);
  return countedAges(
    rows.map(([age]) => age),
    rows.map(([, count]) => count),
  );
}

/** How many failures are known only to an interval that has this scaled age inside it. */
export function failuresAcross({ intervals }: Sample, age: number): number {
  let across = 0;
  for (let row = 0; row < intervals.size; row++) {
    if (startOf(intervals, row) < age && endOf(intervals, row) > age) across += intervals.count[row];
  }
  return across;
}

/**
 * What a sample saw between two scaled ages: survivors of `from` enter there, and survivors of `to` are suspended
 * there. A failure in an interval across either age counts only as a survivor of the interval's start.
 */
export function sampleBetween(sample: Sample, from: number, to: number): Sample {
  const { intervals } = sample;
  const [failures, suspensions, entries]: Tallied[] = [new Map(), new Map(), new Map()];
  const add = (tallied: Tallied, age: number, count: number): void =>
    void tallied.set(age, (tallied.get(age) ?? 0) + count);
  const between: [starts: number[], ends: number[], counts: number[]] = [[], [], []];
  let units = 0;
  const suspend = (age: number, count: number): void => {
    if (age <= from) return;
    add(suspensions, Math.min(age, to), count);
    units += count;
  };
  const each = ({ size, time, count }: CountedAges, visit: (age: number, count: number) => void): void => {
    for (let index = 0; index < size; index++) visit(time[index], count[index]);
  };

  each(sample.suspensions, suspend);
  each(sample.failures, (age, count) => {
    if (age <= from || age > to) return suspend(age, count);
    add(failures, age, count);
    units += count;
  });
  for (let row = 0; row < intervals.size; row++) {
    const observation = [startOf(intervals, row), endOf(intervals, row), intervals.count[row]];
    const [start, end, count] = observation;
    if (start < from || end > to) suspend(start, count);
    else {
      observation.forEach((value, column) => between[column].push(value));
      units += count;
    }
  }
  each(sample.entries, (age, count) => {
    // One that enters after `to` was suspended there above, and was never at risk.
    if (age >= to) {
      add(suspensions, to, -count);
      units -= count;
    } else if (age > from) add(entries, age, count);
  });
  add(entries, from, units - totalOf(agesOf(entries)));

  const part = { failures: agesOf(failures), intervals: intervalsOf(...between) };
  const failureCount = totalOf(part.failures) + totalOf(part.intervals);
  return { ...sample, ...part, suspensions: agesOf(suspensions), entries: agesOf(entries), units, failureCount };
}

/** The inspection nearest to a scaled age, on a logarithmic scale, with room for two intervals on either side. */
export function nearestInspection({ intervals: { edges } }: Sample, age: number): number {
  const next = countBelow(edges, age);
  const [before, after] = [next - 1, next].map(
    (index) => edges.time[Math.max(Math.min(Math.max(index, 1), edges.size - 3), 0)],
  );
  return age / before < after / age ? before : after;
}
