import { hazardShown, leastSize, MOST_UNITS, passChance } from "../engine/demonstration";
import { evenlySpaced } from "../engine/numeric/line-search";
import type { PlanRequest } from "../language/request";
import { InputError } from "./input-error";
import type { Note, PassChance, PlanResult } from "./result";
import { whole } from "../wording";

const LIFE_RATIOS = [1, 1.5, 2, 3, 4, 5, 10];
const DRAWN_RATIOS = evenlySpaced(Math.log(0.5), Math.log(10), 120).map(Math.exp);
const USUAL_FAILURES = [0, 1, 2, 3];

/** The trade is drawn from this many times fewer units to as many times more. */
const TRADE_REACH = 5;
const TRADE_POINTS = 40;

/** The warning tries a shape that is wrong by this share. */
const SHAPE_ERROR = 0.25;

/** Of a Weibull that just meets the goal: H(t) = −ln(reliability)·(t/at)^shape. */
const hazardBy = ({ reliability, at, shape }: PlanRequest, age: number): number =>
  -Math.log(reliability) * (age / at) ** shape;

const sizeFor = (request: PlanRequest, duration: number, failures: number): number | null =>
  leastSize(hazardBy(request, duration), failures, request.level) ?? null;

function durationFor({ reliability, at, shape, level }: PlanRequest, size: number, failures: number): number | null {
  if (failures >= size) return null;
  const duration = at * (hazardShown(size, failures, level) / -Math.log(reliability)) ** (1 / shape);
  return duration > 1e-300 && duration < 1e300 ? duration : null;
}

function solve(request: PlanRequest): { size: number; duration: number } {
  const { failures } = request;
  if (request.size !== undefined) {
    const duration = durationFor(request, request.size, failures);
    if (duration !== null) return { size: request.size, duration };
    throw new InputError("The test's duration is too extreme to write as a number. Check “shape” and “at”.", {
      key: "shape",
    });
  }
  const size = sizeFor(request, request.duration, failures);
  if (size !== null) return { size, duration: request.duration };
  throw new InputError(
    `This test would need more than ${whole(MOST_UNITS)} units. Give a longer “duration”, in the same unit as “at”, or a lower “reliability”.`,
    { key: "duration" },
  );
}

/** Rounded down, to two digits of the shortfall. */
function shownPercent(reliability: number): string {
  const decimals = Math.min(Math.max(1 - Math.floor(Math.log10(100 * (1 - reliability))), 0), 12);
  return `${Math.floor(100 * reliability * 10 ** decimals) / 10 ** decimals}%`;
}

function shapeNotes({ at, shape, level, failures }: PlanRequest, size: number, duration: number): Note[] {
  if (Math.abs(duration / at - 1) < 1e-9) return [];
  const isLonger = duration > at;
  const wrong = Number((shape * (isLonger ? 1 - SHAPE_ERROR : 1 + SHAPE_ERROR)).toPrecision(3));
  const shown = Math.exp(-hazardShown(size, failures, level) * (at / duration) ** wrong);
  const message =
    `The shape of ${shape} is assumed, and the test does not check it. The test is ${isLonger ? "longer" : "shorter"} than the age of the goal, ` +
    `so if the true shape is ${isLonger ? "lower" : "higher"}, a pass claims too much: at a shape of ${wrong} it shows a reliability of only ${shownPercent(shown)}.`;
  return [{ code: "shape-assumed", message }];
}

function tradeCurves(request: PlanRequest, size: number, allowed: readonly number[]) {
  const reach = Math.log(TRADE_REACH);
  const around = evenlySpaced(-reach, reach, TRADE_POINTS).map((step) => Math.ceil(size * Math.exp(step)));
  const sizes = [...new Set([...around, size])].sort((one, other) => one - other);
  return allowed.flatMap((failures) =>
    sizes.flatMap((each) => {
      const duration = durationFor(request, each, failures);
      return duration === null ? [] : { failures, size: each, duration };
    }),
  );
}

export function analysePlan(request: PlanRequest): PlanResult {
  const { reliability, at, shape, level, unit, failures } = request;
  const { size, duration } = solve(request);
  const chanceAt = (ratio: number): PassChance => ({
    ratio,
    reliability: reliability ** (ratio ** -shape),
    chance: passChance(size, failures, hazardBy(request, duration / ratio)),
  });
  const allowed = [...new Set([...USUAL_FAILURES, failures])];
  return {
    kind: "plan",
    format: 1,
    reliability,
    at,
    shape,
    level,
    unit,
    solvedFor: request.size === undefined ? "size" : "duration",
    size,
    duration,
    failures,
    passChance: LIFE_RATIOS.map(chanceAt),
    alternatives: allowed.map((count) => ({
      failures: count,
      size: count === failures ? size : sizeFor(request, duration, count),
      duration: durationFor(request, size, count),
    })),
    notes: shapeNotes(request, size, duration),
    display: { passCurve: DRAWN_RATIOS.map(chanceAt), tradeCurves: tradeCurves(request, size, allowed) },
  };
}
