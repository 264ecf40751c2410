// H(t) = αt + βt^γ. Coordinates: the two terms at the reference age, and ln γ.
// The likelihood is concave in the first two, and has several maxima in the third.
import { exponential, JET_LENGTH, logarithm, pointOf, product, sum, type Point } from "../numeric/jet";
import { stepsBetween } from "../numeric/line-search";
import { fourDigits } from "../numeric/rounding";
import { endOf, startOf, type Sample } from "../sample";
import type { Curves, Edge, Model, ModelAxis, Parameter, Scan } from "./model";
import { shapeOfPower, writeJet } from "./parts";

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

export const additiveCurves: Curves = {
  proportional: false,

  cumulativeHazard(point, { time, logTime }, from, to, out) {
    const floor = point[0];
    const factor = point[1];
    const exponent = Math.exp(point[2]);
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const logPower = Math.min(exponent * logTime[index], 690);
      const power = Math.exp(logPower);
      const byExponent = factor * power * logPower;
      // prettier-ignore
      writeJet(out, at, floor * time[index] + factor * power, time[index], power, byExponent,
        0, 0, 0, 0, power * logPower, byExponent * (1 + logPower));
    }
  },

  logHazard(point, { logTime }, from, to, out) {
    const floor = point[0];
    const factor = point[1];
    const exponent = Math.exp(point[2]);
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const logPower = exponent * logTime[index];
      const logRate = point[2] + logPower - logTime[index];
      const rate = Math.exp(Math.max(-300, Math.min(logRate, 300)));
      const hazard = floor + factor * rate;
      const byFloor = 1 / hazard;
      const byFactor = rate * byFloor;
      const share = factor * byFactor;
      const lean = 1 + logPower;
      const byExponent = share * lean;
      // Where the rate was clamped to keep the derivatives finite, the power term may still be all of the hazard.
      const value = share > 0.5 ? Math.log(factor / share) + logRate : Math.log(hazard);
      // prettier-ignore
      writeJet(out, at, value, byFloor, byFactor, byExponent,
        -byFloor * byFloor, -byFloor * byFactor, -byFloor * byExponent,
        -byFactor * byFactor, byFactor * (lean - byExponent), share * logPower + byExponent * (lean - byExponent));
    }
  },

  logAgeAt([floor, factor, logExponent], cumulativeHazard) {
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
  },

  hazardShape: ([, factor, logExponent]) => (factor === 0 ? "constant" : shapeOfPower(Math.exp(logExponent))),
};

export const floorParameter: Parameter = {
  name: "alpha",
  symbol: "α",
  meaning: "the constant part of the hazard, per unit of time",
  range: "non-negative",
  axis: 0,
  read: ([floor], frame) => sum(logarithm(floor), -frame.logReference),
  hold: (logFloor, frame) => Math.exp(logFloor + frame.logReference),
};

/** The axes of the two terms. `floorless` says what the model is without the first. */
export function termAxes(floorless: Edge, sample?: Sample): ModelAxis[] {
  const smallest = sample ? (0.1 * Math.max(sample.failureCount, 1)) / sample.units : 0.1;
  const term = { lower: 0, upper: 1e200, smallest, reach: 100 };
  const message = "The best fit has β = 0, which is a constant hazard. Use exponential: it says the same more simply.";
  return [
    { ...term, lowerEdge: floorless },
    { ...term, lowerEdge: { status: "boundary", reducesTo: "exponential", message, hides: 2 } },
  ];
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
  const gaps = (sample ? [sample.failures, sample.suspensions, sample.intervals.edges] : []).flatMap((ages) =>
    [...ages.logTime.subarray(Math.max(ages.size - 3, 0), ages.size)].map(Math.abs).filter((gap) => gap > 0),
  );
  return Math.min(Math.max(5000, 20 / Math.min(...gaps)), 1e13);
}

const scan: Scan = {
  axis: 2,
  values: ({ lower, upper }) => [lower, -5, -4, ...stepsBetween(-3.45, 4.65, 0.3), ...stepsBetween(5, upper, 0.45)],
  startAt: (logExponent, { levelAt }) =>
    pointOf(Math.exp(levelAt(1)) / 2, Math.exp(Math.min(levelAt(Math.exp(logExponent)), 400)) / 2, logExponent),
  unbounded: { end: "upper", as: "γ grows" },
  spike(point, sample) {
    if (point[2] <= 0 || point[0] === 0 || point[1] === 0) return undefined;
    const explained = explainedByPower(point, sample);
    if (explained >= 3 || explained >= sample.failureCount / 2) return undefined;
    return `γ = ${fourDigits(Math.exp(point[2]))}, where βt^γ explains only ${explained.toFixed(1)} of the failures`;
  },
};

const TO_WEIBULL: Edge = {
  status: "boundary",
  reducesTo: "weibull",
  alwaysCompetes: true,
  message: "The best fit has α = 0, which is the Weibull. Use weibull: it says the same with one parameter less.",
};

export const sarhanZaindin: Model = {
  name: "sarhan-zaindin",
  title: "Modified Weibull",
  formula: "H(t) = αt + βt^γ",
  source: "Sarhan and Zaindin 2009",
  parameters: [
    floorParameter,
    {
      name: "beta",
      symbol: "β",
      meaning: "the level of the part that changes with age",
      range: "non-negative",
      axis: 1,
      read: ([, factor, logExponent], frame) =>
        sum(logarithm(factor), product(exponential(logExponent), -frame.logReference)),
      hold: (logFactor, frame) =>
        logFactor === -Infinity
          ? 0
          : ([, , logExponent]) => exponential(sum(logFactor, product(exponential(logExponent), frame.logReference))),
    },
    {
      name: "gamma",
      symbol: "γ",
      meaning: "the shape of that part; under 1 it falls, and over 1 it rises",
      decidesShape: true,
      range: "positive",
      axis: 2,
      read: ([, , logExponent]) => logExponent,
      hold: (logExponent) => logExponent,
    },
  ],
  pinOrder: ["gamma", "alpha", "beta"],
  curves: additiveCurves,
  axes: (_frame, sample) => [
    ...termAxes(TO_WEIBULL, sample),
    { lower: -9, upper: Math.log(highestExponent(sample)), reach: 2 },
  ],
  starts: (guess, frame) => [scan.startAt(Math.log(guess.slope), guess, frame)],
  scan,
  frameFor: ({ alpha, beta, gamma }) => ({ reference: Math.min(1 / alpha, beta ** (-1 / gamma), 1e100) }),
  region: ["alpha", "gamma"],
  submodels: [
    { name: "weibull", lies: "on-boundary" },
    { name: "linear-rate", lies: "inside" },
    { name: "exponential", lies: "unidentified" },
  ],
};
