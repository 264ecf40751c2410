import type { Distribution } from "../distribution";
import { evenlySpaced } from "../numeric/line-search";

/** The values of ln H at which each mode marks an age. */
const HEIGHTS = evenlySpaced(-20, 3.5, 1176);
/** Log ages about the reference, for modes whose H levels off. */
const AROUND_THE_DATA = evenlySpaced(-10, 30, 801);

/**
 * The chance that a unit fails by each mode in the end: ∫h·R, with R of all modes together. Each short step of age
 * shares its failures among the modes as their H rose over it. They add to less than 1 where some units never fail.
 */
export function chancesOf(modes: readonly Distribution[]): number[] {
  const logTimes = modes.flatMap((mode) => {
    let near = -Infinity;
    return HEIGHTS.map((height) => (near = mode.logTimeAt(Math.exp(height), near)));
  });
  const ages = [...logTimes, ...AROUND_THE_DATA.map((offset) => modes[0].frame.logReference + offset)]
    .map(Math.exp)
    .filter(Number.isFinite)
    .sort((earlier, later) => earlier - later);
  const chances = modes.map(() => 0);
  let [before, alive] = [modes.map(() => 0), 1];
  for (const age of ages) {
    const now = modes.map((mode) => Math.min(mode.cumulativeHazard(age), 1e100));
    const rises = now.map((value, mode) => Math.max(value - before[mode], 0));
    const rise = rises.reduce((total, each) => total + each, 0);
    if (rise === 0) continue;
    const failing = -alive * Math.expm1(-rise);
    rises.forEach((own, mode) => (chances[mode] += (failing * own) / rise));
    [before, alive] = [now, alive - failing];
    if (alive < 1e-12) break;
  }
  return chances;
}
