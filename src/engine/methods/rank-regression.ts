// rrx and rry: a straight line on probability paper.
import { Distribution } from "../distribution";
import { adjustedRanks, positionOf } from "../empirical/ranks";
import { models } from "../models";
import { pointOf } from "../numeric/jet";
import { Regression } from "../numeric/regression";
import { withoutEstimate, type Method } from "./method";

function rankRegression(name: string, title: string, slopeOf: (line: Regression) => number): Method {
  return {
    name,
    title,
    models: models.filter((model) => model.paperScale).map((model) => model.name),
    takes: ["suspensions"],
    holds: false,
    visitsEachFailure: true,
    estimate(model, sample, { positions = "benard" }) {
      const { failures, units, frame } = sample;
      if (failures.size < 2) {
        return withoutEstimate("failed", "A line needs failures at two different ages. Use mle, or hold a parameter.");
      }
      const { first, step } = adjustedRanks(sample);
      const line = new Regression();
      for (let index = 0; index < failures.size; index++) {
        for (let tie = 0; tie < failures.count[index]; tie++) {
          const position = positionOf(first[index] + tie * step[index], units, positions);
          line.add(failures.logTime[index], model.paperScale?.(position) ?? NaN);
        }
      }
      const slope = slopeOf(line);
      return {
        status: "ok",
        distribution: new Distribution(model, frame, pointOf(line.intercept(slope), slope)),
        notes: [],
      };
    },
  };
}

export const timeOnRank = rankRegression("rrx", "Rank regression on X", (line) => line.slopeByErrorsInX);
export const rankOnTime = rankRegression("rry", "Rank regression on Y", (line) => line.slope);
