// Coordinates: ln H at the reference age, the shape, and the logarithm of the gap between the threshold and the first
// failure, as a share of that failure's age.
import { LEVEL_AXIS, SLOPE_AXIS } from "../modelling/axes";
import { defineInCoordinates } from "../modelling/define-in-coordinates";
import { shapeOfPower } from "../modelling/numerical-curves";
import { becomes } from "../modelling/parameter-kinds";
import type { Guess, Scan } from "../modelling/search-plan";
import { pointOf, type Point } from "../numeric/jet";
import { stepsBetween } from "../numeric/line-search";
import { countBelow, type Frame, type Sample } from "../sample";

/** From the first failure to the reference age. With the gap, it is the length that ages are measured in. */
function spanOf(frame: Frame): number {
  return Math.max(1 - frame.firstFailure, 0);
}

/** A maximum needs a gap that is not tiny beside the spacing of the failures. */
function smallestLogGap(frame: Frame, sample?: Sample): number {
  const spacing = (spanOf(frame) || 1) / Math.max(sample?.failureCount ?? 1, 1);
  const second = sample && sample.failures.size > 1 ? sample.failures.time[1] - sample.failures.time[0] : Infinity;
  return Math.log(Math.min(frame.firstFailure, spacing, second) / frame.firstFailure) - 16;
}

/** With a shape under 1, the likelihood has a maximum just before the threshold passes each entry age. */
function logGapsAtEntries({ entries, frame }: Sample): number[] {
  const earlier = countBelow(entries, frame.firstFailure);
  const latest = entries.time.subarray(Math.max(earlier - 10, 0), earlier);
  return Array.from(latest, (age) => Math.log1p(-age / frame.firstFailure) + 1e-5);
}

/** The likelihood has a corner where the threshold passes an age that a unit is known to have survived. */
function logGapsAtSurvivals({ suspensions, intervals, frame }: Sample): number[] {
  return [suspensions, intervals.edges].flatMap((ages) => {
    const earlier = ages.time.subarray(0, countBelow(ages, frame.firstFailure));
    return Array.from(earlier, (age) => Math.log1p(-age / frame.firstFailure) - 1e-12);
  });
}

function startAt(logGap: number, { slope, levelAt }: Guess, frame: Frame): Point {
  const length = spanOf(frame) + frame.firstFailure * Math.exp(logGap);
  return pointOf(levelAt(slope), Math.max(slope * Math.min(length, 1), Math.min(slope, 0.5)), logGap);
}

const search: Scan = {
  strategy: "scan",
  axis: 2,
  start: (guess, frame) => startAt(0, guess, frame),
  values: ({ lower, upper }, sample) =>
    [
      // While the gap is far under the spacing of the failures, only the first feels it and the profile is nearly straight.
      ...[0, 4, 7.5, 10, 11.5, 12.75].map((offset) => lower + offset),
      ...stepsBetween(lower + 13.75, upper, 0.5),
      ...logGapsAtEntries(sample).filter((logGap) => logGap > lower && logGap < upper),
    ].sort((first, second) => first - second),
  startAt,
  takesLocalMaximum: true,
  unbounded: { axes: [2], end: "lower", as: "the threshold nears the first failure" },
};

const TO_WEIBULL = becomes("weibull", "Weibull", "no threshold");

export const weibull3 = defineInCoordinates({
  name: "weibull3",
  title: "Three-parameter Weibull",
  formula: "H(t) = ((t − threshold)/scale)^shape",
  coordinates: ["level", "shape", "logGap"],
  axes: (frame, sample) => [
    LEVEL_AXIS,
    SLOPE_AXIS,
    {
      lower: smallestLogGap(frame, sample),
      upper: 0,
      reach: 2,
      upperEdge: TO_WEIBULL,
      corners: sample && (() => logGapsAtSurvivals(sample)),
    },
  ],
  where: {
    gap: "firstFailure*exp(logGap)",
    threshold: "-firstFailure*expm1(logGap)",
    logLength: "log(ifAbove(1, firstFailure, 1 - firstFailure, 0) + gap)",
    // Measured from whichever end of the gap keeps the digits.
    beyond: "(t - ifAbove(logGap, -0.5, threshold, firstFailure)) + ifAbove(logGap, -0.5, 0, gap)",
  },
  cumulativeHazard: "ifAbove(beyond, 0, exp(level + shape*(log(beyond) - logLength)), 0)",
  proportional: true,
  parameters: {
    shape: {
      meaning: "under 1 the hazard falls with age, and over 1 it rises",
      decidesShape: true,
      range: "positive",
      coordinate: "shape",
      carried: "log(shape)",
      holding: "exp(held)",
    },
    scale: {
      meaning: "the time after the threshold by which 63.2% have failed",
      range: "positive",
      coordinate: "level",
      carried: "logLength + logReference - level/shape",
      holding: "shape*(logLength + logReference - held)",
    },
    threshold: {
      meaning: "the age before which nothing fails",
      range: "non-negative",
      coordinate: "logGap",
      carried: "log(-expm1(logGap)) + log(firstFailure) + logReference",
      holding: "log1p(-exp(held - logReference)/firstFailure)",
    },
  },
  search,
  logAgeAt([level, shape, logGap], cumulativeHazard, frame) {
    const length = spanOf(frame) + frame.firstFailure * Math.exp(logGap);
    const logBeyond = Math.log(length) + (Math.log(cumulativeHazard) - level) / shape;
    const threshold = -frame.firstFailure * Math.expm1(logGap);
    return threshold <= 0 || logBeyond > 700 ? logBeyond : Math.log(threshold + Math.exp(logBeyond));
  },
  hazardShape: ([, shape]) => shapeOfPower(shape),
  frameFor: ({ threshold, scale }) => ({ reference: threshold + scale, firstFailure: threshold + scale }),
  region: ["shape", "threshold"],
  isRegularAt: ({ shape }, held) => shape > 2 || held.includes("threshold"),
  startedBy: "mwlse",
  standIns: ["mwlse", "mps"],
  submodels: [{ name: "weibull", lies: "on-boundary" }],
});
