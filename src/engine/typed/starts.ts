// Starts for a formula whose parts are not known: many seeded candidates are scored, and the best and most varied kept.
import { compileValue } from "../expression/compile";
import { ZERO } from "../expression/expression";
import { likelihood } from "../methods/likelihood";
import type { Curves } from "../modelling/curves";
import { logMiddle } from "../modelling/failure-moments";
import type { Guess, SeveralStarts } from "../modelling/search-plan";
import { constant, isFiniteJet, type Point } from "../numeric/jet";
import type { CountedAges, Frame, Sample } from "../sample";
import { exponentialsFor } from "../simulation/random";
import type { Role } from "./power-laws";

/** By the number of parameters. */
const CANDIDATES = [0, 20, 60, 160, 320, 480, 640];
const CLIMBS = [0, 2, 5, 10, 24, 36, 48];
/** Starts are taken by score, but no nearer to one another than this, in the coordinates' own logarithms. */
const APART = 1.2;

/** Draws from the uniform distribution between two bounds, the same in every run. */
export function seededDraws(): (from: number, to: number) => number {
  const exponential = exponentialsFor(1, 0, 0);
  return (from, to) => from + (to - from) * Math.exp(-exponential());
}

/** Σ H over the units, which at a maximum is about the number of failures. */
function exposureOf({ cumulativeHazardAt }: Curves, point: Point, sample: Sample): number {
  const { frame, failures, suspensions, entries, intervals } = sample;
  const over = ({ size, count, time, logTime }: CountedAges): number => {
    let total = 0;
    for (let row = 0; row < size; row++)
      total += count[row] * cumulativeHazardAt(point, frame, time[row], logTime[row]);
    return total;
  };
  let total = over(failures) + over(suspensions) - over(entries);
  for (let row = 0; row < intervals.size; row++) {
    const logAge = logMiddle(intervals, row);
    total += intervals.count[row] * cumulativeHazardAt(point, frame, Math.exp(logAge), logAge);
  }
  return total;
}

function bestAndVaried(ranked: readonly Point[], roles: readonly Role[]): Point[] {
  const chosen: Point[] = [];
  const scaled = (point: Point, axis: number): number =>
    (roles[axis].kind === "exponent" ? Math.log : Math.asinh)(point[axis]);
  const areApart = (one: Point, other: Point): boolean =>
    Math.hypot(...roles.map((_, axis) => scaled(one, axis) - scaled(other, axis))) > APART;
  for (const point of ranked) {
    if (chosen.length < CLIMBS[roles.length] && chosen.every((other) => areApart(point, other))) chosen.push(point);
  }
  return chosen;
}

export function startsFor(curves: Curves, roles: readonly Role[]): Pick<SeveralStarts, "start" | "starts"> {
  const timePowers = roles.map(({ timePower }) => compileValue(timePower));
  const start = ({ slope, levelAt }: Guess): Point =>
    roles.map(({ kind, isOuter }) => (kind === "exponent" ? slope : isOuter ? levelAt(slope) : 0));

  const starts = (guess: Guess, frame: Frame, sample: Sample): Point[] => {
    const { failures, intervals } = sample;
    const draw = seededDraws();
    const oneOf = (...options: number[]): number => options[Math.floor(draw(0, options.length))] ?? 0;
    const logFailureAge = (): number => {
      const row = Math.floor(draw(0, failures.size + intervals.size - 1e-9));
      return row < failures.size ? failures.logTime[row] : logMiddle(intervals, row - failures.size);
    };
    const [logSlope, level] = [Math.log(guess.slope), guess.levelAt(guess.slope)];
    const candidate = (): Point => {
      const point = roles.map(({ kind }) =>
        kind === "exponent"
          ? Math.exp(oneOf(draw(-1, 1), logSlope + draw(-1, 1), logSlope + draw(0, 4), draw(-3.5, 0)))
          : 0,
      );
      roles.forEach(({ kind, timePower, isOuter }, axis) => {
        if (kind === "exponent") return;
        if (isOuter) point[axis] = level + draw(-2.5, 1.5) - oneOf(0, 0, draw(0, 8));
        // With no t beside it, it may be a pure number, an age, a rate, or the base of a power of t.
        else if (timePower === ZERO)
          point[axis] =
            oneOf(0, 0, frame.logReference, -frame.logReference) + draw(-3, 2) * oneOf(1, 1, 1, 1 / frame.reference);
        // Or its law reaches 1 among the failures.
        else point[axis] = oneOf(0, level, -timePowers[axis](point, frame) * logFailureAge()) + draw(-1.5, 2);
      });
      if (!roles.some(({ isOuter }) => isOuter)) return point;
      const shift = Math.log(sample.failureCount / exposureOf(curves, point, sample));
      return point.map((value, axis) => (roles[axis].isOuter && Number.isFinite(shift) ? value + shift : value));
    };

    const { evaluate } = likelihood(curves, sample);
    const jet = constant(roles.length);
    const scored = Array.from({ length: CANDIDATES[roles.length] }, candidate).flatMap((point) => {
      evaluate(point, jet);
      return isFiniteJet(jet) ? { point, score: jet[0] } : [];
    });
    const ranked = scored.sort((first, second) => second.score - first.score).map(({ point }) => point);
    return [start(guess), ...bestAndVaried(ranked, roles)];
  };
  return { start, starts };
}
