// graphical, mml and combined: Adam and Sazak's explicit estimators of `xie`. docs/methods.md has the formulas,
// which differ from the printed ones. Times here are scaled ages.
import { Distribution } from "../distribution";
import type { Note } from "../life-data";
import { Regression } from "../numeric/regression";
import type { Sample } from "../sample";
import { withoutEstimate, type Method } from "./method";

interface Triple {
  readonly alpha: number;
  readonly lambda: number;
  readonly beta: number;
}

/** What depends on the sample size alone: E = −ln(1 − i/(n + 1)), w = ln(1 + E) and ln w. */
interface Scores {
  readonly exponential: Float64Array;
  readonly damped: Float64Array;
  readonly logDamped: Float64Array;
}

const STEPS = 3;
const LARGEST_INTERCEPT = 1.9;
const LARGEST_SLOPE = 1.3;
const LEAST_KEPT = 0.1;

let scores: Scores | undefined;

function scoresFor(size: number): Scores {
  if (scores?.damped.length === size) return scores;
  const exponential = Float64Array.from({ length: size }, (_, index) => -Math.log1p(-(index + 1) / (size + 1)));
  const damped = exponential.map(Math.log1p);
  return (scores = { exponential, damped, logDamped: damped.map(Math.log) });
}

/** One age for each unit. */
function untied({ failures, units }: Sample): Pick<Sample["failures"], "time" | "logTime"> {
  if (failures.size === units) return failures;
  const [time, logTime] = [new Float64Array(units), new Float64Array(units)];
  for (let index = 0, next = 0; index < failures.size; next += failures.count[index++]) {
    time.fill(failures.time[index], next, next + failures.count[index]);
    logTime.fill(failures.logTime[index], next, next + failures.count[index]);
  }
  return { time, logTime };
}

function graphicalFit(sample: Sample): Triple {
  const { logTime } = untied(sample);
  const { logDamped } = scoresFor(sample.units);
  const line = new Regression();
  for (let index = 0; index < sample.units; index++) line.add(logTime[index], logDamped[index]);
  const alpha = Math.exp(-line.intercept() / line.slope);
  return { alpha, lambda: 1 / alpha, beta: line.slope };
}

/** Solves the linearised likelihood equations for α and λ at a given β. "First" and "second" are the two linearised terms. */
function updateScale(
  time: Float64Array,
  { exponential, damped, logDamped }: Scores,
  previous: number,
  beta: number,
): Triple {
  const size = damped.length;
  // prettier-ignore
  let firstIntercepts = 0, secondIntercepts = 0, bothIntercepts = 0, firstSlopes = 0, secondSlopes = 0, mixed = 0, bothSlopes = 0;
  for (let index = 0; index < size; index++) {
    const grown = 1 + exponential[index];
    const intercept = grown * (1 - beta * damped[index]);
    const firstIntercept = intercept > LARGEST_INTERCEPT ? 0 : intercept;
    const secondIntercept = (1 - beta) * damped[index];
    const secondSlope = beta * Math.exp(logDamped[index] * (1 - 1 / beta)) * time[index];
    const firstSlope = secondSlope * grown;
    firstIntercepts += firstIntercept;
    secondIntercepts += secondIntercept;
    bothIntercepts += firstIntercept * secondIntercept;
    firstSlopes += firstSlope;
    secondSlopes += secondSlope;
    mixed += secondIntercept * firstSlope + firstIntercept * secondSlope;
    bothSlopes += firstSlope * secondSlope;
  }
  const square =
    size * (size + secondIntercepts + bothIntercepts - firstIntercepts) - secondIntercepts * firstIntercepts;
  const linear =
    size * (secondSlopes + mixed - firstSlopes) - firstIntercepts * secondSlopes - firstSlopes * secondIntercepts;
  const constant = bothSlopes * size - firstSlopes * secondSlopes;
  const root = (-linear + Math.sqrt(linear * linear - 4 * square * constant)) / (2 * square);
  const alpha = square > 0 && root > 0 && root < Infinity ? root : previous;
  return { alpha, lambda: size / (alpha * firstIntercepts + firstSlopes - size * alpha), beta };
}

function updateShape(logTime: Float64Array, { exponential }: Scores, { alpha, lambda, beta }: Triple): number {
  const logAlpha = Math.log(alpha);
  let [sum, kept] = [0, 0];
  for (let index = 0; index < exponential.length; index++) {
    const slope = Math.log(Math.log1p(exponential[index] / (lambda * alpha))) / (logTime[index] - logAlpha);
    if (slope >= 0 && slope <= LARGEST_SLOPE) {
      sum += slope;
      kept++;
    }
  }
  return kept > LEAST_KEPT * exponential.length ? sum / kept : beta;
}

function modifiedLikelihoodFit(sample: Sample, start: Triple): Triple {
  const { time, logTime } = untied(sample);
  const sizeScores = scoresFor(sample.units);
  let fit = updateScale(time, sizeScores, start.alpha, start.beta);
  for (let step = 0; step < STEPS; step++)
    fit = updateScale(time, sizeScores, fit.alpha, updateShape(logTime, sizeScores, fit));
  return fit;
}

/** The three methods are nearly always asked for together, and the third is made of the other two. */
let latest: { readonly sample: Sample; readonly graphical: Triple; modified?: Triple } | undefined;

function graphicalOf(sample: Sample): Triple {
  if (latest?.sample !== sample) latest = { sample, graphical: graphicalFit(sample) };
  return latest.graphical;
}

function modifiedOf(sample: Sample): Triple {
  const start = graphicalOf(sample);
  const modified = latest?.modified ?? modifiedLikelihoodFit(sample, start);
  latest = { sample, graphical: start, modified };
  return modified;
}

function isValid({ alpha, lambda, beta }: Triple): boolean {
  return alpha > 0 && lambda > 0 && beta > 0 && alpha + lambda + beta < Infinity;
}

/** The estimate is the mean of the fits, parameter by parameter. */
function explicitMethod(
  name: string,
  title: string,
  cause: string,
  fitsOf: readonly ((sample: Sample) => Triple)[],
): Method {
  const bias: Note = {
    code: "biased",
    message: `${name} is biased at any sample size, because ${cause}. Use mle for decisions.`,
  };
  return {
    name,
    title,
    models: ["xie"],
    takes: [],
    holds: false,
    visitsEachFailure: true,
    estimate(model, sample) {
      const fits = fitsOf.map((fitOf) => fitOf(sample));
      if (!fits.every(isValid)) {
        return withoutEstimate(
          "failed",
          `${name} gives a parameter that is not a positive number on these data.`,
          "Use mle.",
        );
      }
      const mean = (key: keyof Triple): number => fits.reduce((sum, fit) => sum + fit[key], 0) / fits.length;
      const { reference } = sample.frame;
      const values = { alpha: mean("alpha") * reference, lambda: mean("lambda") / reference, beta: mean("beta") };
      return { status: "ok", distribution: Distribution.of(model, values, reference), notes: [bias] };
    },
  };
}

export const graphical = explicitMethod("graphical", "Graphical method", "it assumes λα = 1", [graphicalOf]);
export const modifiedLikelihood = explicitMethod(
  "mml",
  "Three-step modified maximum likelihood",
  "it discards slopes above 1.3",
  [modifiedOf],
);
export const combined = explicitMethod("combined", "Combined method", "it is the mean of two biased methods", [
  graphicalOf,
  modifiedOf,
]);
