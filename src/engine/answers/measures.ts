// The quantities that intervals are given for. Each is stated once, and every kind of interval works from that.
import type { Distribution } from "../distribution";
import type { Parameter } from "../modelling/model";
import { byDifferences } from "../numeric/differences";
import { addScaled, constant, copyInto, isFiniteJet, rootDerivatives, takeLogarithm, type Jet } from "../numeric/jet";
import { logAgeOfLowestHazard, logBurnIn } from "./burn-in";
import { costTurns, hazardTurns, reachesHazard, residualLifeTurns, type Condition } from "./conditions";
import { expectedFailures, logExpectedFailures, unitsIn, type Fleet, type Span } from "./forecast";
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
export const LOGARITHMIC: Scale = { published: Math.exp, slope: Math.exp, range: [0, Infinity] };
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
  /** It counts failures that are still to come. */
  readonly isForecast?: true;
  /** Set for a B-life, and for the share of new units failed or surviving at an age. These have pivots. */
  readonly lifeAtCumulativeHazard?: number;
  readonly shareAtAge?: number;
  /** It takes an integral or a long sum, so it is tried at fewer points. */
  readonly slow?: boolean;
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
  return {
    scale: parameter.most === undefined ? scale : { ...scale, range: [0, parameter.most] },
    value: ({ point, frame }) => parameter.read(point, frame),
    jet: ({ point, frame }, into) => parameter.readJet(point, frame, into),
    parameter,
  };
}

/** An age that meets a condition. Where it lies at a corner instead, its derivatives are by differences. */
function ageMeeting(condition: Condition, value: Measure["value"]): Measure {
  return {
    scale: LOGARITHMIC,
    value,
    jet(distribution, into) {
      const { model, point, frame } = distribution;
      into.fill(0)[0] = value(distribution);
      if (!Number.isFinite(into[0])) return;
      const equation = condition(distribution, into[0]);
      rootDerivatives(equation, into);
      if (Math.abs(equation[0]) < 1e-4 && isFiniteJet(into)) return;
      byDifferences((at) => value(distribution.at(at)), model.axes(frame))(point, into);
    },
  };
}

function logCumulativeHazard(distribution: Distribution, time: number, from = 0): Jet {
  const jet = constant(distribution.point.length);
  if (time > 0) distribution.cumulativeHazardJet(time, jet);
  if (from > 0) {
    const before = constant(distribution.point.length);
    distribution.cumulativeHazardJet(from, before);
    addScaled(jet, -1, before);
  }
  takeLogarithm(jet);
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
    jet: (distribution, into) => distribution.logHazardJet(time, into),
  };
}

export function lifeAt(fraction: number): Measure {
  const cumulative = -Math.log1p(-fraction);
  return {
    ...ageMeeting(reachesHazard(cumulative), (distribution) => distribution.logTimeAt(cumulative)),
    lifeAtCumulativeHazard: cumulative,
  };
}

export const meanLife: Measure = { ...withJet(LOGARITHMIC, logMeanLife), slow: true };
export const hazardMinimum: Measure = { ...ageMeeting(hazardTurns, logAgeOfLowestHazard), costly: true };
export const burnIn: Measure = { ...ageMeeting(residualLifeTurns, logBurnIn), costly: true };

export function replacementAge(costRatio: number): Measure {
  return {
    ...ageMeeting(costTurns(costRatio), (distribution) => new AgeReplacement(distribution, costRatio).bestLogAge()),
    costly: true,
    // It jumps about over a small sample's set, so it is tried at every point.
    slow: false,
  };
}

/** The failures to expect. `rough` is a summary of a large fleet, for the search of an interval. */
export function forecast(fleet: Fleet, span: Span, rough = fleet): Measure {
  const over = (units: Fleet) => (distribution: Distribution) => Math.log(expectedFailures(distribution, units, span));
  return {
    scale: { ...LOGARITHMIC, range: [0, unitsIn(fleet.cohorts)] },
    value: over(fleet),
    jet: (distribution, into) => logExpectedFailures(distribution, rough, span, into),
    slow: true,
    roughValue: over(rough),
    isForecast: true,
  };
}
