// What the plots of a test under stress show of its data, which all fits share.
import type { Positions } from "../../engine/empirical/ranks";
import { takesTemperature, transformed, type Stress } from "../../engine/stress/laws";
import type { Group, StressTest } from "../group";
import { observePoints } from "../observe";
import type { StressAxis, Tested, TestedUnit } from "../result";

const MOST_MARKS = { failures: 320, suspensions: 160 };
const MOST_POINTS_ON_PAPER = 600;
const MOST_TICKS = 6;

/** A fixed share in [0, 1) for each row, with no period that could keep step with a pattern in the rows. */
const lotOf = (row: number): number => (1e4 * Math.abs(Math.sin(row + 1))) % 1;

/** The law's g, turned so that it rises with the value. */
export const positionOn = (stress: Stress, value: number): number =>
  (takesTemperature(stress.law) ? -1 : 1) * transformed(stress, value);

function roundValues({ law }: Stress, lowest: number, highest: number): number[] {
  const within = (values: number[]) => values.filter((value) => value >= lowest && value <= highest);
  const multiples = (mantissas: number[], first: number, decades: number) =>
    Array.from({ length: decades }, (_, step) => mantissas.map((each) => Number(`${each}e${first + step}`))).flat();
  if (law === "power" && highest / lowest > 8) {
    const decades = Math.ceil(Math.log10(highest / lowest)) + 1;
    return within(multiples(decades > 3 ? [1] : [1, 2, 5], Math.floor(Math.log10(lowest)), decades));
  }
  const least = (highest - lowest) / MOST_TICKS;
  const step = multiples([1, 2, 5], Math.floor(Math.log10(least)), 2).find((each) => each >= least) ?? least;
  const first = Math.ceil(lowest / step);
  return within(Array.from({ length: MOST_TICKS + 1 }, (_, index) => Number(((first + index) * step).toPrecision(12))));
}

/** The values that a stress takes in the test and at use. */
export function spanOf({ use }: Stress, column: Float64Array): [number, number] {
  let [lowest, highest] = [use, use];
  for (const value of column) {
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return [lowest, highest];
}

function axisOf(stress: Stress, column: Float64Array): StressAxis {
  const [lowest, highest] = spanOf(stress, column);
  const [from, to, use] = [lowest, highest, stress.use].map((value) => positionOn(stress, value));
  const values = stress.categories ? [] : roundValues(stress, lowest, highest);
  const ticks = values.map((value) => ({ value, position: positionOn(stress, value) }));
  return { from, to, use, ticks, categories: stress.categories };
}

/** Each condition's failures and suspensions are sampled apart, so that a few of either are never lost among many. */
function rowsToDraw({ design: { data, conditions } }: StressTest): { rows: number[]; isThinned: boolean } {
  const { start, end, count } = data;
  const kinds = conditions?.values.length ?? 1;
  const kindOf = (row: number): number => 2 * (conditions?.ofRow[row] ?? 0) + Number(end[row] === Infinity);
  const hasAge = (row: number): boolean => count[row] > 0 && (start[row] > 0 || (end[row] > 0 && end[row] < Infinity));
  const totals = new Array<number>(2 * kinds).fill(0);
  for (let row = 0; row < count.length; row++) if (hasAge(row)) totals[kindOf(row)]++;
  const all = totals.reduce((sum, total) => sum + total);
  const isThinned = all > MOST_MARKS.failures + MOST_MARKS.suspensions;
  const shares = totals.map((total, kind) =>
    isThinned ? (kind % 2 ? MOST_MARKS.suspensions : MOST_MARKS.failures) / kinds / total : 1,
  );
  const rows: number[] = [];
  for (let row = 0; row < count.length; row++) {
    if (hasAge(row) && lotOf(row) < shares[kindOf(row)]) rows.push(row);
  }
  return { rows, isThinned: rows.length < all };
}

/** So many, evenly by rank, with both ends. */
function atMost<Point>(most: number, points: readonly Point[]): readonly Point[] {
  if (points.length <= most) return points;
  return Array.from({ length: most }, (_, index) => points[Math.round((index * (points.length - 1)) / (most - 1))]);
}

export function assembleTested({ test, stressed, lines }: Group, positions?: Positions): Tested | undefined {
  if (!test || !stressed) return undefined;
  const { stresses, design, assumptions } = test;
  const { start, end, count, entry } = design.data;
  const { rows, isThinned } = rowsToDraw(test);
  const units = rows.map((row): TestedUnit => {
    const values = stressed.values.map((column) => column[row]);
    const failed = end[row] < Infinity;
    return {
      time: failed ? (start[row] + end[row]) / 2 : start[row],
      failed,
      between: failed && end[row] > start[row] ? [start[row], end[row]] : undefined,
      entry: entry?.[row],
      count: count[row],
      line: lines?.[row],
      values,
      positions: values.map((value, index) => positionOn(stresses[index], value)),
    };
  });
  const most = Math.floor(MOST_POINTS_ON_PAPER / assumptions.samples.length);
  return {
    axes: stresses.map((stress, index) => axisOf(stress, stressed.values[index])),
    units,
    isThinned,
    conditions: assumptions.samples.map((sample) => {
      const { points, youngest } = observePoints(sample, positions);
      return { points: atMost(most, points), youngest };
    }),
  };
}
