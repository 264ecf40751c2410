import { models, named } from "../engine/catalogue";
import type { Values } from "../engine/distribution";
import type { Model } from "../engine/models/model";
import type { DescribeRequest } from "../language/request";

import { factsOf } from "./model-facts";
import { reportAnswers, reportCostCurve } from "./report/answers";
import { curveTimes, reportCurves } from "./report/curves";
import { Reporter } from "./report/quantity";
import type { DescribeResult, Description } from "./result";
import { truthOf } from "./truth";

/** The shares failed between which the curves are drawn. */
const [FIRST_DRAWN, LAST_DRAWN] = [0.01, 0.99];

function describe(model: Model, values: Values, request: DescribeRequest): Description {
  const distribution = truthOf(model, values);
  const last = distribution.quantile(LAST_DRAWN);
  const first = distribution.quantile(FIRST_DRAWN) || last;
  const answers = reportAnswers(new Reporter(distribution), request);
  return {
    model: model.name,
    parameters: Object.fromEntries(Object.entries(values).map(([name, estimate]) => [name, { estimate }])),
    ...answers,
    display: {
      curves: reportCurves(distribution, curveTimes(distribution, first, last)),
      cost: request.plot.length > 0 ? reportCostCurve(distribution, answers) : undefined,
    },
  };
}

export function analyseDescribe(request: DescribeRequest): DescribeResult {
  const model = named(models, request.model);
  return {
    kind: "describe",
    format: 1,
    unit: request.unit,
    results: request.parameters.map((values) => describe(model, values, request)),
    display: { plots: request.plot, models: { [model.name]: factsOf(model) } },
  };
}
