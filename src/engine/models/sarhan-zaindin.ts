// Coordinates: the two terms at the reference age, and ln γ. The likelihood is concave in the first two, and has
// several maxima in the third.
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import type { Edge } from "../modelling/model";
import { shapeOfPower } from "../modelling/numerical-curves";
import { becomes, termAxis } from "../modelling/parameter-kinds";
import type { Guess, Scan } from "../modelling/search-plan";
import { pointOf, type Point } from "../numeric/jet";
import { stepsBetween } from "../numeric/line-search";
import { fourDigits } from "../numeric/rounding";
import { endOf, startOf, type Sample } from "../sample";

export const CONSTANT_PART = "the constant part of the hazard, per unit of time";

export const TO_EXPONENTIAL: Edge = {
  status: "boundary",
  reducesTo: "exponential",
  cause: "The best fit has β = 0, which is a constant hazard.",
  advice: "Use exponential: it says the same more simply.",
};

const TO_WEIBULL: Edge = { ...becomes("weibull", "Weibull", "α = 0"), alwaysCompetes: true };
const WITHOUT_POWER: Edge = { ...TO_EXPONENTIAL, hides: 2 };

/** Newton's method from above, which cannot overshoot on a rising convex function. `stepAt` is its value over its slope. */
function descendTo(stepAt: (at: number) => number, start: number): number {
  let at = start;
  for (let count = 0; count < 200; count++) {
    const step = stepAt(at);
    at -= step;
    if (!(Math.abs(step) > 1e-8)) break;
  }
  return at;
}

function logAgeAt([floor, factor, logExponent]: Point, cumulativeHazard: number): number {
  const exponent = Math.exp(logExponent);
  const byFloorAlone = Math.log(cumulativeHazard / floor);
  const byPowerAlone = (Math.log(cumulativeHazard) - Math.log(factor)) / exponent;
  const start = Math.min(byFloorAlone, byPowerAlone);
  if (floor === 0 || factor === 0 || !Number.isFinite(start)) return start;
  return descendTo((logAge) => {
    const linear = Math.exp(logAge - byFloorAlone);
    const power = Math.exp(exponent * (logAge - byPowerAlone));
    return (linear + power - 1) / (linear + exponent * power);
  }, start);
}

/** How many of the failures the power term accounts for. */
function explainedByPower([floor, factor, logExponent]: Point, { failures, intervals }: Sample): number {
  const exponent = Math.exp(logExponent);
  let explained = 0;
  for (let index = 0; index < failures.size; index++) {
    const hazard = factor * exponent * Math.exp((exponent - 1) * failures.logTime[index]);
    explained += failures.count[index] / (1 + floor / hazard);
  }
  for (let index = 0; index < intervals.size; index++) {
    const [start, end] = [startOf(intervals, index), endOf(intervals, index)];
    const rise = factor * (end ** exponent - start ** exponent);
    explained += intervals.count[index] / (1 + (floor * (end - start)) / rise);
  }
  return explained;
}

/** Beyond this γ the power term touches only the oldest age, so nothing new can happen. */
function highestExponent(sample?: Sample): number {
  let gap = Infinity;
  for (const { size, logTime } of sample ? [sample.failures, sample.suspensions, sample.intervals.edges] : []) {
    for (let index = Math.max(size - 3, 0); index < size; index++) gap = Math.min(gap, Math.abs(logTime[index]) || gap);
  }
  return Math.min(Math.max(5000, 20 / gap), 1e13);
}

const startAt = (logExponent: number, { levelAt }: Guess): Point =>
  pointOf(Math.exp(levelAt(1)) / 2, Math.exp(Math.min(levelAt(Math.exp(logExponent)), 400)) / 2, logExponent);

const UP_TO_STEEP = [-5, -4, ...stepsBetween(-3.45, 4.65, 0.3)];

const search: Scan = {
  strategy: "scan",
  axis: 2,
  start: (guess) => startAt(Math.log(guess.slope), guess),
  values: ({ lower, upper }) => [lower, ...UP_TO_STEEP, ...stepsBetween(5, upper, 0.45)],
  startAt,
  takesLocalMaximum: true,
  unbounded: { axes: [2], end: "upper", as: "γ grows" },
  spike(point, sample) {
    if (point[2] <= 0 || point[0] === 0 || point[1] === 0) return undefined;
    const explained = explainedByPower(point, sample);
    if (explained >= 3 || explained >= sample.failureCount / 2) return undefined;
    return `γ = ${fourDigits(Math.exp(point[2]))}, where βt^γ explains only ${explained.toFixed(1)} of the failures`;
  },
};

export const sarhanZaindin = defineInCoordinates({
  name: "sarhan-zaindin",
  title: "Modified Weibull",
  formula: "H(t) = αt + βt^γ",
  source: "Sarhan and Zaindin 2009",
  coordinates: ["floor", "factor", "logGamma"],
  axes: (_frame, sample) => [
    termAxis(TO_WEIBULL, sample),
    termAxis(WITHOUT_POWER, sample),
    { lower: -9, upper: Math.log(highestExponent(sample)), reach: 2 },
  ],
  where: { gamma: "exp(logGamma)" },
  // Far beyond the data the power stops short of overflow, so that a factor of 0 still removes it.
  cumulativeHazard: "ifAbove(gamma*log(t), 690, floor*t + factor*exp(690), floor*t + factor*t^gamma)",
  parameters: {
    alpha: {
      symbol: "α",
      meaning: CONSTANT_PART,
      range: "non-negative",
      coordinate: "floor",
      carried: "log(floor) - logReference",
      holding: "exp(held + logReference)",
    },
    beta: {
      symbol: "β",
      agePower: "gamma",
      meaning: "the level of the part that changes with age",
      range: "non-negative",
      coordinate: "factor",
      carried: "log(factor) - gamma*logReference",
      holding: "exp(held + gamma*logReference)",
    },
    gamma: {
      symbol: "γ",
      meaning: "the shape of that part; under 1 it falls, and over 1 it rises",
      decidesShape: true,
      range: "positive",
      coordinate: "logGamma",
      carried: "logGamma",
      holding: "held",
    },
  },
  search,
  logAgeAt,
  hazardShape: ([, factor, logExponent]) => (factor === 0 ? "constant" : shapeOfPower(Math.exp(logExponent))),
  frameFor: ({ alpha, beta, gamma }) => ({ reference: Math.min(1 / alpha, beta ** (-1 / gamma), 1e100) }),
  region: ["alpha", "gamma"],
  submodels: [
    { name: "weibull", lies: "on-boundary" },
    { name: "linear-rate", lies: "inside" },
    { name: "exponential", lies: "unidentified" },
  ],
});
