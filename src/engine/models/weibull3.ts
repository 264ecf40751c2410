// H(t) = ((t − threshold)/scale)^shape. Coordinates: ln H at the reference age, the shape, and the logarithm of
// the gap between the threshold and the first failure.
import { compose, exponential, JET_LENGTH, logarithm, negative, pointOf, product, quotient, sum } from "../numeric/jet";
import type { Jet } from "../numeric/jet";
import { stepsBetween } from "../numeric/line-search";
import { countBelow, type Frame, type Sample } from "../sample";
import type { Curves, Edge, Model, Scan } from "./model";
import { LEVEL_AXIS, shapeOfPower, SLOPE_AXIS, writeJet, writeProportional } from "./parts";
import { weibullShape } from "./weibull";

/** From the first failure to the reference age. With the gap, it is the length that ages are measured in. */
function spanOf(frame: Frame): number {
  return Math.max(1 - frame.firstFailure, 0);
}

/** At the widest gap this is the first failure itself, so that the threshold is exactly 0. */
function gapAt(logGap: number, frame: Frame): number {
  return logGap === Math.log(frame.firstFailure) ? frame.firstFailure : Math.exp(logGap);
}

const curves: Curves = {
  proportional: true,

  cumulativeHazard(point, { time }, from, to, out, frame) {
    const level = point[0];
    const shape = point[1];
    const gap = gapAt(point[2], frame);
    const first = frame.firstFailure;
    const length = spanOf(frame) + gap;
    const topShare = gap / length;
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const age = gap === first ? time[index] : time[index] - first + gap;
      if (age <= 0) {
        out.fill(0, at, at + JET_LENGTH);
        continue;
      }
      const logAge = Math.log(age / length);
      const share = gap / age;
      const byGap = share - topShare;
      const bend = byGap * (1 - share - topShare);
      writeProportional(out, at, Math.exp(level + shape * logAge), logAge, shape * byGap, 0, byGap, shape * bend);
    }
  },

  logHazard(point, { time }, from, to, out, frame) {
    const shape = point[1];
    const gap = gapAt(point[2], frame);
    const first = frame.firstFailure;
    const length = spanOf(frame) + gap;
    const topShare = gap / length;
    const offset = point[0] + Math.log(shape / length);
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const age = gap === first ? time[index] : time[index] - first + gap;
      if (age <= 0) {
        out.fill(0, at, at + JET_LENGTH);
        out[at] = -Infinity;
        continue;
      }
      const logAge = Math.log(age / length);
      const share = gap / age;
      const byGap = share - topShare;
      const bend = (shape - 1) * byGap * (1 - share - topShare) - topShare * (1 - topShare);
      // prettier-ignore
      writeJet(out, at, offset + (shape - 1) * logAge, 1, 1 / shape + logAge, (shape - 1) * byGap - topShare,
        0, 0, 0, -1 / (shape * shape), byGap, bend);
    }
  },

  logAgeAt([level, shape, logGap], cumulativeHazard, frame) {
    const gap = gapAt(logGap, frame);
    const logBeyond = Math.log(spanOf(frame) + gap) + (Math.log(cumulativeHazard) - level) / shape;
    const threshold = frame.firstFailure - gap;
    return threshold <= 0 || logBeyond > 700 ? logBeyond : Math.log(threshold + Math.exp(logBeyond));
  },

  hazardShape: ([, shape]) => shapeOfPower(shape),
};

function logLength(logGap: Jet, frame: Frame): Jet {
  return sum(logarithm(sum(exponential(logGap), spanOf(frame))), frame.logReference);
}

/** A maximum needs a gap that is not tiny beside the spacing of the failures. */
function smallestLogGap(frame: Frame, sample?: Sample): number {
  const spacing = (spanOf(frame) || 1) / Math.max(sample?.failureCount ?? 1, 1);
  const second = sample && sample.failures.size > 1 ? sample.failures.time[1] - sample.failures.time[0] : Infinity;
  return Math.log(Math.min(frame.firstFailure, spacing, second)) - 16;
}

/** With a shape under 1, the likelihood has a maximum just before the threshold passes each entry age. */
function logGapsAtEntries({ entries, frame }: Sample): number[] {
  const earlier = countBelow(entries, frame.firstFailure);
  const latest = entries.time.subarray(Math.max(earlier - 10, 0), earlier);
  return Array.from(latest, (age) => Math.log(frame.firstFailure - age) + 1e-5);
}

/** The likelihood has a corner where the threshold passes an age that a unit is known to have survived. */
function logGapsAtSurvivals({ suspensions, intervals, frame }: Sample): number[] {
  return [suspensions, intervals.edges].flatMap((ages) => {
    const earlier = ages.time.subarray(0, countBelow(ages, frame.firstFailure));
    return Array.from(earlier, (age) => Math.log(frame.firstFailure - age) - 1e-12);
  });
}

const scan: Scan = {
  axis: 2,
  values: ({ lower, upper }, sample) =>
    [
      ...[0, 3, 6, 8].map((offset) => lower + offset),
      ...stepsBetween(lower + 9.5, upper, 0.5),
      ...logGapsAtEntries(sample).filter((logGap) => logGap > lower && logGap < upper),
    ].sort((first, second) => first - second),
  startAt(logGap, { slope, levelAt }, frame) {
    const shape = Math.max(slope * Math.min(spanOf(frame) + Math.exp(logGap), 1), Math.min(slope, 0.5));
    return pointOf(levelAt(slope), shape, logGap);
  },
  unbounded: { end: "lower", as: "the threshold nears the first failure" },
};

const TO_WEIBULL: Edge = {
  status: "boundary",
  reducesTo: "weibull",
  message:
    "The best fit has no threshold, which is the Weibull. Use weibull: it says the same with one parameter less.",
};

export const weibull3: Model = {
  name: "weibull3",
  title: "Three-parameter Weibull",
  formula: "H(t) = ((t − threshold)/scale)^shape",
  parameters: [
    weibullShape,
    {
      name: "scale",
      symbol: "scale",
      meaning: "the time after the threshold by which 63.2% have failed",
      range: "positive",
      axis: 0,
      read: ([level, shape, logGap], frame) => sum(logLength(logGap, frame), negative(quotient(level, shape))),
      hold:
        (logScale, frame) =>
        ([, shape, logGap]) =>
          product(shape, sum(logLength(logGap, frame), -logScale)),
    },
    {
      name: "threshold",
      symbol: "threshold",
      meaning: "the age before which nothing fails",
      range: "non-negative",
      axis: 2,
      read([, , logGap], frame) {
        const gap = gapAt(logGap[0], frame);
        return sum(logarithm(compose(logGap, frame.firstFailure - gap, -gap, -gap)), frame.logReference);
      },
      hold: (logThreshold, frame) => Math.log(frame.firstFailure - Math.exp(logThreshold - frame.logReference)),
    },
  ],
  pinOrder: ["threshold", "shape", "scale"],
  curves,
  axes: (frame, sample) => [
    LEVEL_AXIS,
    SLOPE_AXIS,
    {
      lower: smallestLogGap(frame, sample),
      upper: Math.log(frame.firstFailure),
      reach: 2,
      upperEdge: TO_WEIBULL,
      corners: sample && (() => logGapsAtSurvivals(sample)),
    },
  ],
  starts: (guess, frame) => [scan.startAt(Math.log(frame.firstFailure), guess, frame)],
  scan,
  frameFor: ({ threshold, scale }) => ({ reference: threshold + scale, firstFailure: threshold + scale }),
  region: ["shape", "threshold"],
  isRegularAt: ({ shape }, held) => shape > 2 || held.includes("threshold"),
  startedBy: "mwlse",
  standIns: ["mwlse", "mps"],
  submodels: [{ name: "weibull", lies: "on-boundary" }],
};
