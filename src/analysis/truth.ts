import { shareEverFailing } from "../engine/answers/ever-failing";
import { logMeanLife } from "../engine/answers/mean-life";
import { isDistributionAt } from "../engine/catalogue";
import { Distribution, type Values } from "../engine/distribution";
import type { Model } from "../engine/modelling/model";
import { fourDigits } from "../engine/numeric/rounding";
import type { Design } from "../engine/simulation/draw";
import { InputError } from "./input-error";

/** The distribution at given parameters. Each can be in range while together they give none, as when every term is 0. */
export function truthOf(model: Model, values: Values, data?: string): Distribution {
  if (!isDistributionAt(model, values)) {
    const message = "At some of these values the formula does not keep rising from 0. Change them.";
    throw new InputError(message, { data, key: "parameters" });
  }
  const distribution = Distribution.of(model, values);
  const late = distribution.quantile(0.99 * shareEverFailing(distribution));
  if (late > 0 && Number.isFinite(late)) return distribution;
  const point = Object.entries(values).map(([name, value]) => `${name}=${value}`);
  const message = `At ${point.join(", ")}, ${model.name} has no lives to describe: units fail at once, or never. Change these values.`;
  throw new InputError(message, { data, key: "parameters" });
}

/** A test that waits for every unit to fail has no end if some never do. */
export function requireAnEnd(truth: Distribution, { censorAt }: Design, data?: string): void {
  const lasting = 1 - shareEverFailing(truth);
  if (lasting === 0 || censorAt !== undefined) return;
  const message = `At these parameters, ${fourDigits(100 * lasting)}% of the units never fail, so the test would never end. Add censor-at, the age at which it is stopped.`;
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
