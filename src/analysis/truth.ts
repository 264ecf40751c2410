import { logMeanLife } from "../engine/answers/mean-life";
import { Distribution, type Values } from "../engine/distribution";
import type { Model } from "../engine/modelling/model";
import type { Design } from "../engine/simulation/draw";
import { InputError } from "./input-error";

/** The distribution at given parameters. Each can be in range while together they give none, as when every term is 0. */
export function truthOf(model: Model, values: Values, data?: string): Distribution {
  const distribution = Distribution.of(model, values);
  const late = distribution.quantile(0.99);
  if (late > 0 && Number.isFinite(late)) return distribution;
  const point = Object.entries(values).map(([name, value]) => `${name}=${value}`);
  const message = `At ${point.join(", ")}, ${model.name} has no lives to describe: units fail at once, or never. Change these values.`;
  throw new InputError(message, { data, key: "parameters" });
}

/** About how many units one sample has. With replacement, that grows with the lives that fit into the test. */
export function unitsIn(truth: Distribution, { size, censorAt, withReplacement }: Design): number {
  if (!withReplacement || censorAt === undefined) return size;
  const byMean = censorAt / Math.exp(logMeanLife(truth)[0]);
  return (
    size *
    (1 + Math.max(byMean, Math.min(Math.expm1(truth.cumulativeHazard(censorAt)), censorAt / truth.quantile(0.5))))
  );
}
