// The quantities of a fit under stress, beside those that it has at use.
import { lifeAt, LOGARITHMIC, PLAIN, type Measure, type Scale } from "../answers/measures";
import type { Distribution } from "../distribution";
import { addScaled, clear, constant } from "../numeric/jet";
import { effectsOf, offsetOf, type Stress } from "./laws";

/** The effects at a distribution's point, from its frame's provisional ones and its last coordinates. */
export function fittedEffects({ frame: { stress }, point }: Pick<Distribution, "frame" | "point">): number[] {
  if (!stress) return [];
  const departures = point.slice(-stress.effects.length);
  return stress.effects.map((provisional, effect) => provisional + departures[effect] / stress.spread[effect]);
}

/** offset + Σ weight·effect. */
function linear(scale: Scale, weights: readonly number[], offset = 0): Measure {
  const value: Measure["value"] = (distribution) =>
    fittedEffects(distribution).reduce((total, effect, index) => total + weights[index] * effect, offset);
  return {
    scale,
    value,
    jet(distribution, into) {
      clear(into);
      into[0] = value(distribution);
      const first = distribution.point.length - weights.length + 1;
      distribution.frame.stress?.spread.forEach((spread, index) => (into[first + index] = weights[index] / spread));
    },
  };
}

export function effectMeasure(index: number, effects: number): Measure {
  return linear(
    PLAIN,
    Array.from({ length: effects }, (_, each) => Number(each === index)),
  );
}

/** s to a power, at a condition that has a value for each stress. */
function timeScaleAt(stresses: readonly Stress[], condition: readonly number[], power: number): Measure {
  return linear(
    LOGARITHMIC,
    effectsOf(stresses).map(({ stress, covariates }) => power * covariates(Float64Array.of(condition[stress]))[0]),
    stresses.reduce((total, stress, index) => total + power * offsetOf(stress, condition[index]), 0),
  );
}

/** How many times as fast units age at a condition as at use: 1/s. */
export const accelerationAt = (stresses: readonly Stress[], condition: readonly number[]): Measure =>
  timeScaleAt(stresses, condition, -1);

/** A B-life at a condition: s times the one at use. */
export function lifeUnder(stresses: readonly Stress[], condition: readonly number[], fraction: number): Measure {
  const [atUse, stretch] = [lifeAt(fraction), timeScaleAt(stresses, condition, 1)];
  return {
    scale: LOGARITHMIC,
    value: (distribution) => atUse.value(distribution) + stretch.value(distribution),
    jet(distribution, into) {
      const longer = constant(distribution.point.length);
      atUse.jet?.(distribution, into);
      stretch.jet?.(distribution, longer);
      addScaled(into, 1, longer);
    },
  };
}
