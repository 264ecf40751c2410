// Maximum likelihood for the rising scores of a test stopped at its last failure. Each law leaves one equation in
// one unknown, which is many times quicker to solve than the general search, and pivots need up to 400,000 fits.
import type { ScoreLaw } from "../modelling/model";
import { quickExp } from "../numeric/quick";
import { logNormalDensity, normalCumulativeHazard } from "../numeric/special";

type ScoreFit = (scores: Float64Array, survivors: number) => { location: number; spread: number };

const TOLERANCE = 1e-6;
const MOST_STEPS = 200;
const UNSETTLED = "A sample simulated for exact intervals has no fit. Change seed, or use interval: likelihood.";

function meanGapToLast(scores: Float64Array): number {
  let total = 0;
  for (let index = 0; index < scores.length; index++) total += scores[scores.length - 1] - scores[index];
  return total / scores.length;
}

/** Newton's method in ln shape on shape·(mean of all scores weighted by exp(shape·score) − mean of failures) = 1. */
const fitExtremeValue: ScoreFit = (scores, survivors) => {
  const last = scores[scores.length - 1];
  const gap = meanGapToLast(scores);
  let shape = Math.max(1, 1 / gap);
  for (let count = 0; count < MOST_STEPS; count++) {
    let total = survivors;
    let first = 0;
    let second = 0;
    for (let index = 0; index < scores.length; index++) {
      const offset = scores[index] - last;
      const weight = quickExp(shape * offset);
      total += weight;
      first += weight * offset;
      second += weight * offset * offset;
    }
    const mean = first / total;
    const step = Math.log(shape * (mean + gap)) / (1 + (shape * (second / total - mean * mean)) / (mean + gap));
    if (Math.abs(step) < TOLERANCE)
      return { location: last + Math.log(total / scores.length) / shape, spread: 1 / shape };
    shape *= Math.exp(-step);
  }
  throw new Error(UNSETTLED);
};

/**
 * Newton's method in z, the fitted score of the last failure. With pull = hazard(z)·survivors/failures, the likelihood
 * equations are gap/spread = z + pull and variance/spread² + pull·gap/spread = 1.
 */
const fitNormal: ScoreFit = (scores, survivors) => {
  const last = scores[scores.length - 1];
  const gap = meanGapToLast(scores);
  let scatter = 0;
  for (let index = 0; index < scores.length; index++)
    scatter += ((last - scores[index]) / gap - 1) ** 2 / scores.length;
  let score = last;
  for (let count = 0; count < MOST_STEPS; count++) {
    const hazard = Math.exp(logNormalDensity(score) + normalCumulativeHazard(score));
    const pull = (hazard * survivors) / scores.length;
    const pullSlope = pull * (hazard - score);
    const fittedGap = score + pull;
    const slope = (2 * scatter * fittedGap + pull) * (1 + pullSlope) + pullSlope * fittedGap;
    // The equation is convex and rising only where the spread is positive.
    const step = fittedGap > 0 ? ((scatter * fittedGap + pull) * fittedGap - 1) / slope : -Infinity;
    if (Math.abs(step) < TOLERANCE) return { location: last - (score * gap) / fittedGap, spread: gap / fittedGap };
    score -= Math.max(step, -0.5);
  }
  throw new Error(UNSETTLED);
};

export const SCORE_FITS: Record<ScoreLaw, ScoreFit> = { "extreme-value": fitExtremeValue, normal: fitNormal };
