import { chancesWithin, fleetOf, sparesFor, unitsIn, type Fleet, type Span } from "../../engine/answers/forecast";
import { forecast, type Measure } from "../../engine/answers/measures";
import { effectiveTrials, predictCount } from "../../engine/answers/prediction";
import type { Distribution } from "../../engine/distribution";
import { summarise } from "../../engine/summary";
import type { Group } from "../group";
import { finite } from "../numbers";
import type { CountToCome, Forecast, Quantity } from "../result";

/** An estimate, and the way in which its quantities get their bounds. */
export interface Forecaster {
  readonly distribution: Distribution;
  quantity(label: string, measure: Measure): Quantity;
}

/** Adds bounds on the count itself, where its mean has some. `law` is as for `predictCount`. */
export function withPrediction(mean: Quantity, level: number, law?: Parameters<typeof predictCount>[2]): CountToCome {
  const { estimate, lower, upper } = mean;
  if (estimate === null || lower === undefined || upper === undefined) return mean;
  const bounds = predictCount({ estimate, lower: Math.max(lower ?? 0, 0), upper: upper ?? Infinity }, level, law);
  return { ...mean, prediction: { lower: bounds.lower, upper: finite(bounds.upper) } };
}

function fleetIn({ warranty }: Group, sample: Group["sample"]): Fleet {
  const toCome = warranty?.table?.lots.flatMap(({ age, sold }) => (age <= 0 ? { age, count: sold } : []));
  return fleetOf(sample, warranty?.limit, toCome);
}

export function failuresWithin(forecaster: Forecaster, group: Group, span: Span, level: number): CountToCome {
  const [fleet, rough] = [fleetIn(group, group.sample), fleetIn(group, summarise(group.sample))];
  const atRisk = fleet.cohorts.filter(({ age }) => age + span[1] > 0 && age + span[0] < fleet.limit);
  if (atRisk.length === 0) return { estimate: 0, prediction: { lower: 0, upper: 0 } };
  // A summary's ages would blur the edge that a warranty makes.
  const searched = fleet.limit < Infinity ? fleet : rough;
  const trials = effectiveTrials(
    searched.cohorts.map(({ count }) => count),
    chancesWithin(forecaster.distribution, searched, span),
  );
  const mean = forecaster.quantity("a forecast", forecast(fleet, span, searched));
  return withPrediction(mean, level, { trials, most: unitsIn(atRisk) });
}

export function assembleForecast(forecaster: Forecaster, group: Group, horizon: number, level: number): Forecast {
  const { cohorts } = fleetIn(group, group.sample);
  const expected = failuresWithin(forecaster, group, [0, horizon], level);
  const units = unitsIn(cohorts);
  return {
    horizon,
    ...expected,
    running: unitsIn(cohorts.filter(({ age }) => age > 0)),
    spares: sparesFor(expected.upper ?? expected.estimate ?? units, level, units),
  };
}
