// For a system that is repaired, H is the expected number of repairs and h their rate.
import { hazardAt, LOGARITHMIC, type Measure, type Scale } from "../answers/measures";
import { addScaled, clear, constant, takeLogarithm } from "../numeric/jet";
import type { Sample } from "../sample";
import { summarise } from "../summary";

const RECIPROCAL: Scale = {
  published: (carried) => Math.exp(-carried),
  slope: (carried) => -Math.exp(-carried),
  range: [0, Infinity],
};

export const timeBetweenFailures = (age: number): Measure => ({ ...hazardAt(age), scale: RECIPROCAL });

type Terms = readonly (readonly [weight: number, age: number])[];

/** Σ weight·H(age). `rough` has fewer terms, for the search of an interval. */
function weightedRepairs(terms: Terms, rough = terms): Measure {
  const over =
    (some: Terms): Measure["value"] =>
    (distribution) =>
      Math.log(
        Math.max(
          0,
          some.reduce((sum, [weight, age]) => sum + weight * distribution.cumulativeHazard(age), 0),
        ),
      );
  return {
    scale: LOGARITHMIC,
    value: over(terms),
    roughValue: over(rough),
    slow: terms.length > 2,
    jet(distribution, into) {
      const term = constant(distribution.point.length);
      clear(into);
      for (const [weight, age] of rough) {
        distribution.cumulativeHazardJet(age, term);
        addScaled(into, weight, term);
      }
      takeLogarithm(into);
    },
  };
}

export const repairsBy = (age: number): Measure => weightedRepairs([[1, age]]);

/** Σ H(end + horizon) − H(end), over the systems, whose ends are the sample's suspensions. */
export function repairsWithin(sample: Sample, horizon: number): Measure {
  const termsOf = ({ suspensions: { size, time, count }, frame }: Sample): Terms =>
    Array.from({ length: size }, (_, index): Terms => {
      const end = time[index] * frame.reference;
      return [
        [count[index], end + horizon],
        [-count[index], end],
      ];
    }).flat();
  return weightedRepairs(termsOf(sample), termsOf(summarise(sample)));
}
