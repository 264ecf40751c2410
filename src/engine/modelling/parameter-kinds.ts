// The kinds of parameter. Each knows a working coordinate that suits it, so that a model need not.
import type { Sample } from "../sample";
import { LEVEL_AXIS, LOG_SHAPE_AXIS, SLOPE_AXIS } from "./axes";
import type { Edge, ModelAxis, ParameterFacts } from "./model";
import type { Guess } from "./search-plan";

export interface ParameterKind extends ParameterFacts {
  /** The power of time in its unit: 1 for an age, and −1 for a rate. */
  readonly timePower: number;
  /** Its value in scaled time, from its coordinate `x` and the parameters that do not lean on others. */
  readonly value: string;
  /** Its coordinate, from `carried`: that value's logarithm, or the value itself if its range is `any`. */
  readonly coordinate: string;
  axis(sample?: Sample): ModelAxis;
  /** Its coordinate where the model is about the Weibull of a guess. */
  start(guess: Guess): number;
}

const logarithmic = { range: "positive", value: "exp(x)", coordinate: "carried" } as const;
const plain = { value: "x", coordinate: "exp(carried)" } as const;

export function positive(meaning: string): ParameterKind {
  return { ...logarithmic, meaning, timePower: 0, axis: () => LOG_SHAPE_AXIS, start: () => 0 };
}

/** A power of time, as the Weibull's shape is. */
export function exponent(meaning: string): ParameterKind {
  return {
    ...plain,
    range: "positive",
    meaning,
    decidesShape: true,
    timePower: 0,
    axis: () => SLOPE_AXIS,
    start: ({ slope }) => slope,
  };
}

/**
 * An age that divides t. If (t/age) is raised to an `exponent`, name it: the coordinate is then the logarithm of that
 * power at the reference age, in which the likelihood is far nearer to a quadratic when few units have failed.
 */
export function age(meaning: string, exponentName?: string): ParameterKind {
  const common = { range: "positive", meaning, timePower: 1, axis: () => LEVEL_AXIS } as const;
  if (!exponentName) return { ...logarithmic, ...common, start: ({ slope, levelAt }) => -levelAt(slope) / slope };
  const value = `exp(-x/${exponentName})`;
  return { ...common, value, coordinate: `-carried*${exponentName}`, start: ({ slope, levelAt }) => levelAt(slope) };
}

/** A factor of t^power. */
export function rate(meaning: string, power = 1): ParameterKind {
  return { ...logarithmic, meaning, timePower: -power, axis: () => LEVEL_AXIS, start: ({ levelAt }) => levelAt(power) };
}

/** A hazard at age 0 that grows exponentially. The coordinate is its logarithm at the reference age, so that nothing overflows. */
export function initialRate(meaning: string, growthName: string): ParameterKind {
  return { ...rate(meaning), value: `exp(x - ${growthName})`, coordinate: `carried + ${growthName}` };
}

/** The axis of a term of H that may be absent. Changes count beside a tenth of the share that has failed. */
export function termAxis(absent: Edge, sample?: Sample): ModelAxis {
  const smallest = sample ? (0.1 * Math.max(sample.failureCount, 1)) / sample.units : 0.1;
  return { lower: 0, upper: 1e200, smallest, reach: 100, lowerEdge: absent };
}

/** A factor of t^power, in one of two terms of H. `absent` says what the model is without it. */
export function term(meaning: string, power: number, absent: Edge): ParameterKind {
  const axis = (sample?: Sample): ModelAxis => termAxis(absent, sample);
  return {
    ...plain,
    range: "non-negative",
    meaning,
    timePower: -power,
    axis,
    start: ({ levelAt }) => Math.exp(levelAt(power)) / 2,
  };
}

/** The factor of t in an exponential, which may be 0. */
export function growthRate(meaning: string, absent: Edge): ParameterKind {
  const axis: ModelAxis = { ...SLOPE_AXIS, lower: 0, smallest: 0.3, lowerEdge: absent };
  return {
    ...plain,
    range: "non-negative",
    meaning,
    decidesShape: true,
    timePower: -1,
    axis: () => axis,
    start: () => 1,
  };
}

/** The edge at which a model is a simpler one. `when` is such as "λ = 0". */
export function becomes(reducesTo: string, title: string, when: string): Edge {
  return {
    status: "boundary",
    reducesTo,
    cause: `The best fit has ${when}, which is the ${title}.`,
    advice: `Use ${reducesTo}: it says the same with one parameter less.`,
  };
}
