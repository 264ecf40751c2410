// rrx and rry: a straight line on probability paper.
import { carryAll, Distribution } from "../distribution";
import { adjustedRanks, positionOf, type Positions } from "../empirical/ranks";
import type { Model } from "../modelling/model";
import { models } from "../models";
import { pointOf } from "../numeric/jet";
import { Regression } from "../numeric/regression";
import { includes } from "../numeric/surface";
import type { Sample } from "../sample";
import { Space } from "../search/space";
import { withoutEstimate, type Method } from "./method";

function plotted(model: Model, sample: Sample, positions: Positions): Regression {
  const { failures, units } = sample;
  const { first, step } = adjustedRanks(sample);
  const line = new Regression();
  for (let index = 0; index < failures.size; index++) {
    for (let tie = 0; tie < failures.count[index]; tie++) {
      const position = positionOf(first[index] + tie * step[index], units, positions);
      line.add(failures.logTime[index], model.paperScale?.(position) ?? NaN);
    }
  }
  return line;
}

function rankRegression(name: string, title: string, slopeOf: (line: Regression) => number): Method {
  return {
    name,
    title,
    models: models.filter((model) => model.paperScale).map((model) => model.name),
    takes: ["suspensions"],
    holds: true,
    visitsEachFailure: true,
    estimate(model, sample, { fix, positions = "benard" }) {
      const { failures, frame } = sample;
      const space = new Space(model, frame, model.axes(frame), carryAll(model, fix));
      if (failures.size < 2 && !space.holdsAny) {
        return withoutEstimate(
          "failed",
          "A line needs failures at two different ages.",
          "Use mle, or hold a parameter.",
        );
      }
      // The intercept that a held scale gives depends on the slope, and not the other way about.
      const [slope, intercept] = model.parameters
        .toSorted((first, second) => first.leansOn - second.leansOn)
        .map(({ axis }) => axis);
      const point = pointOf(1, 1);
      space.settle(point);
      const points = plotted(model, sample, positions);
      // A held scale is the age at which the line crosses a height of 0.
      const line = includes(space.free, intercept) ? points : points.through(-point[intercept] / point[slope]);
      if (includes(space.free, slope)) point[slope] = slopeOf(line);
      if (line !== points && !(point[slope] > 0 && point[slope] <= space.axes[slope].upper)) {
        const cause = "The best line through the age that fix holds does not rise.";
        return withoutEstimate("failed", cause, "Change that value, or use mle.");
      }
      point[intercept] = line.intercept(point[slope]);
      return { status: "ok", distribution: new Distribution(model, frame, point), notes: [] };
    },
  };
}

export const timeOnRank = rankRegression("rrx", "Rank regression on X", (line) => line.slopeByErrorsInX);
export const rankOnTime = rankRegression("rry", "Rank regression on Y", (line) => line.slope);
