import { hazardAt } from "../../engine/answers/measures";
import { repairsBy, repairsWithin, timeBetweenFailures } from "../../engine/repairs/measures";
import { withPrediction, type Forecaster } from "../assemble/forecast";
import type { FitContext } from "../fit-context";
import type { RepairAnswers } from "../result";

export function repairAnswers(source: Forecaster, { request, group }: FitContext): RepairAnswers {
  const { histories = [], sample } = group;
  const { at, forecast, level } = request;
  const present = histories.map(({ end }) => end).sort((one, other) => one - other)[histories.length >> 1];
  return {
    timeBetweenFailures: {
      time: present,
      ...source.quantity("the time between failures", timeBetweenFailures(present)),
    },
    expected: at?.map((time) => ({
      time,
      ...(time > 0 ? source.quantity("the expected repairs", repairsBy(time)) : { estimate: 0 }),
    })),
    hazard: at?.map((time) => ({ time, ...source.quantity("a rate of repairs", hazardAt(time)) })),
    forecast: forecast?.map((horizon) => {
      const mean = source.quantity("a forecast", { ...repairsWithin(sample, horizon), isForecast: true });
      return { horizon, ...withPrediction(mean, level), running: histories.length };
    }),
  };
}
