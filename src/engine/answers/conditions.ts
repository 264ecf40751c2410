// The equations G = 0 that fix an age, such as a B-life. Each is a jet in the working coordinates and, last, ln t, from
// which the implicit function theorem gives the age's derivatives without solving for it again.
import type { Distribution } from "../distribution";
import { expressionOf } from "../expression/build";
import { compileJet } from "../expression/compile";
import { derivative } from "../expression/derivative";
import { LOG_TIME } from "../expression/expression";
import { HELD } from "../modelling/assemble";
import { perModel } from "../modelling/curves";
import { addScaled, constant, secondSlot, takeLogarithm, type Jet } from "../numeric/jet";
import { panelEdges } from "./life-panels";
import { survivalIntegral } from "./mean-life";

export type Condition = (distribution: Distribution, logTime: number) => Jet;

/** A formula in H, ln h, its slope against ln t, and a number `k`. */
function inTime(formula: string): (distribution: Distribution, logTime: number, k?: number) => Jet {
  const kernelOf = perModel(({ cumulativeHazard, logHazard, variables }) => {
    const names = {
      H: cumulativeHazard,
      logHazard,
      slope: derivative(logHazard, "log-time"),
      logTime: LOG_TIME,
      k: HELD,
    };
    return compileJet(expressionOf(formula, names), [...variables, "log-time"]);
  });
  return ({ model, point, frame }, logTime, k) => {
    const [jet, logAge] = [constant(point.length + 1), logTime - frame.logReference];
    kernelOf(model.curves)(point, frame, jet, Math.exp(logAge), logAge, k);
    return jet;
  };
}

const excessOfHazard = inTime("H/k - 1");
const survivalPerLogTime = inTime("exp(logTime - H)");
const hazardOverSurvival = inTime("logHazard + H");
const hazardOverCost = inTime("logHazard - log(1/(k - 1) - expm1(-H))");

/** ln ∫R up to an age (side −1) or from it on (side 1), in scaled time. */
function logTimeLived(distribution: Distribution, logTime: number, side: -1 | 1): Jet {
  const { length } = distribution.point;
  const beyond = panelEdges(distribution)?.filter((edge) => side * (edge - logTime) > 0) ?? [];
  const integral = survivalIntegral(distribution, side > 0 ? [logTime, ...beyond] : [...beyond, logTime]);
  const integrand = survivalPerLogTime(distribution, logTime);
  const jet = constant(length + 1, integral[0]);
  jet[length + 1] = -side * integrand[0];
  for (let row = 0; row <= length; row++) {
    jet[secondSlot(length + 1, length, row)] = -side * integrand[row + 1];
    if (row === length) break;
    jet[row + 1] = integral[row + 1];
    for (let column = 0; column <= row; column++)
      jet[secondSlot(length + 1, row, column)] = integral[secondSlot(length, row, column)];
  }
  takeLogarithm(jet);
  return jet;
}

function plusTimeLived(jet: Jet, distribution: Distribution, logTime: number, side: -1 | 1): Jet {
  addScaled(jet, 1, logTimeLived(distribution, logTime, side));
  return jet;
}

/** H(t) = a given value. */
export const reachesHazard =
  (cumulativeHazard: number): Condition =>
  (distribution, logTime) =>
    excessOfHazard(distribution, logTime, cumulativeHazard);

/** h′(t) = 0. */
export const hazardTurns: Condition = inTime("slope");

/** The mean residual life is 1/h(t). */
export const residualLifeTurns: Condition = (distribution, logTime) =>
  plusTimeLived(hazardOverSurvival(distribution, logTime), distribution, logTime, 1);

/** h(t)·∫₀ᵗR − F(t) = 1/(k − 1) (Barlow and Proschan 1965). */
export const costTurns =
  (costRatio: number): Condition =>
  (distribution, logTime) =>
    plusTimeLived(hazardOverCost(distribution, logTime, costRatio), distribution, logTime, -1);
