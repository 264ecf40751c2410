// The quantities that intervals are given for. Each is stated once, and every kind of interval works from that.
import { curveAt, type Distribution } from "../distribution";
import type { Parameter } from "../models/model";
import { addScaled, copyInto, logarithm, variables, type Jet } from "../numeric/jet";
import type { Sample } from "../sample";
import { summarise } from "../summary";
import { logAgeOfLowestHazard, logBurnIn } from "./burn-in";
import { expectedFailures } from "./forecast";
import { logMeanLife } from "./mean-life";
import { AgeReplacement } from "./replacement";

/** How a quantity is carried, so that it is unbounded and nearly linear in the working coordinates. */
export interface Scale {
  published(carried: number): number;
  slope(carried: number): number;
  /** The published values that are possible. */
  readonly range: readonly [number, number];
}

export const PLAIN: Scale = { published: (carried) => carried, slope: () => 1, range: [-Infinity, Infinity] };
const LOGARITHMIC: Scale = { published: Math.exp, slope: Math.exp, range: [0, Infinity] };
export const DECIMAL_LOGARITHM: Scale = {
  ...PLAIN,
  published: (carried) => carried / Math.LN10,
  slope: () => 1 / Math.LN10,
};

/** Both are carried as ln H. */
const FAILED: Scale = {
  published: (carried) => -Math.expm1(-Math.exp(carried)),
  slope: (carried) => Math.exp(carried - Math.exp(carried)),
  range: [0, 1],
};
const SURVIVING: Scale = {
  ...FAILED,
  published: (carried) => Math.exp(-Math.exp(carried)),
  slope: (carried) => -FAILED.slope(carried),
};

export interface Measure {
  readonly scale: Scale;
  /** Its carried value. */
  value(distribution: Distribution): number;
  /** The same with derivatives, where they can be had for less than finite differences cost. */
  jet?(distribution: Distribution, into: Jet): void;
  /** For the search of a likelihood interval, where `value` grows with the sample. */
  roughValue?(distribution: Distribution): number;
  readonly parameter?: Parameter;
  /** Set for a B-life, and for the share of new units failed or surviving at an age. These have pivots. */
  readonly lifeAtCumulativeHazard?: number;
  readonly shareAtAge?: number;
  /** It takes a search of its own to evaluate, so its bounds are found to fewer digits. */
  readonly costly?: boolean;
}

function withJet(scale: Scale, jetOf: (distribution: Distribution) => Jet): Measure {
  return {
    scale,
    value: (distribution) => jetOf(distribution)[0],
    jet: (distribution, into) => copyInto(into, jetOf(distribution)),
  };
}

export function parameterMeasure(parameter: Parameter): Measure {
  const scale = parameter.range === "any" ? PLAIN : LOGARITHMIC;
  return { ...withJet(scale, ({ point, frame }) => parameter.read(variables(point), frame)), parameter };
}

function logCumulativeHazard({ model, point, frame }: Distribution, time: number, from = 0): Jet {
  const rise = curveAt(model.curves.cumulativeHazard, point, frame, time);
  if (from > 0) addScaled(rise, -1, curveAt(model.curves.cumulativeHazard, point, frame, from));
  const jet = logarithm(rise);
  if (Number.isNaN(jet[0])) jet[0] = Infinity;
  return jet;
}

export const reliabilityAt = (time: number): Measure => ({
  ...withJet(SURVIVING, (distribution) => logCumulativeHazard(distribution, time)),
  shareAtAge: time,
});
/** Among the units that reach the age `from`. */
export const failedBy = (time: number, from: number): Measure => ({
  ...withJet(FAILED, (distribution) => logCumulativeHazard(distribution, Math.max(time, from), from)),
  shareAtAge: from > 0 ? undefined : time,
});

export function hazardAt(time: number): Measure {
  return {
    scale: LOGARITHMIC,
    value: (distribution) => distribution.logHazard(time),
    jet({ model, point, frame }, into) {
      curveAt(model.curves.logHazard, point, frame, time, into)[0] -= frame.logReference;
    },
  };
}

export function lifeAt(fraction: number): Measure {
  const cumulative = -Math.log1p(-fraction);
  return {
    scale: LOGARITHMIC,
    value: (distribution) => distribution.logTimeAt(cumulative),
    lifeAtCumulativeHazard: cumulative,
  };
}

export const meanLife = withJet(LOGARITHMIC, logMeanLife);
export const hazardMinimum: Measure = { scale: LOGARITHMIC, value: logAgeOfLowestHazard };
export const burnIn: Measure = { scale: LOGARITHMIC, value: logBurnIn, costly: true };

export function replacementAge(costRatio: number): Measure {
  return {
    scale: LOGARITHMIC,
    value: (distribution) => new AgeReplacement(distribution, costRatio).bestLogAge(),
    costly: true,
  };
}

export function forecast(sample: Sample, horizon: number): Measure {
  const over = (ages: Sample) => (distribution: Distribution) =>
    Math.log(expectedFailures(distribution, ages, horizon));
  return {
    scale: { ...LOGARITHMIC, range: [0, sample.units - sample.failureCount] },
    value: over(sample),
    roughValue: over(summarise(sample)),
  };
}
