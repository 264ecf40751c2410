import { modelFrom } from "../engine/catalogue";
import { shareEverFailing } from "../engine/answers/ever-failing";
import type { Values } from "../engine/distribution";
import type { Model } from "../engine/modelling/model";
import type { DescribeRequest } from "../language/request";

import { factsOf } from "./model-facts";
import { assembleAnswers, assembleCostCurve } from "./assemble/answers";
import { curveTimes, assembleCurves } from "./plot-data/curves";
import { assembleParts } from "./assemble/parts";
import { QuantityAssembler } from "./assemble/quantity";
import type { DescribeResult, Description } from "./result";
import { truthOf } from "./truth";

/** Of the units that can fail, the shares failed between which the curves are drawn. */
const [FIRST_DRAWN, LAST_DRAWN] = [0.01, 0.99];

function describe(model: Model, values: Values, request: DescribeRequest): Description {
  const distribution = truthOf(model, values);
  const everFailing = shareEverFailing(distribution);
  const last = distribution.quantile(LAST_DRAWN * everFailing);
  const first = distribution.quantile(FIRST_DRAWN * everFailing) || last;
  const answers = assembleAnswers(new QuantityAssembler(distribution), request);
  return {
    model: model.name,
    parameters: Object.fromEntries(Object.entries(values).map(([name, estimate]) => [name, { estimate }])),
    ...answers,
    ...assembleParts(distribution),
    display: {
      curves: assembleCurves(distribution, curveTimes(distribution, first, last)),
      cost: request.plot.length > 0 ? assembleCostCurve(distribution, answers) : undefined,
    },
  };
}

export function analyseDescribe(request: DescribeRequest): DescribeResult {
  const model = modelFrom(request);
  return {
    kind: "describe",
    format: 1,
    unit: request.unit,
    results: request.parameters.map((values) => describe(model, values, request)),
    display: { plots: request.plot, models: { [model.name]: factsOf(model) } },
  };
}
