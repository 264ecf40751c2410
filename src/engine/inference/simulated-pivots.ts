// The law of the pivots, from fits to samples that are drawn with location 0 and spread 1.
import type { ScoreLaw } from "../modelling/model";
import { select } from "../numeric/select";
import { exponentialsFor, streamOf } from "../simulation/random";
import type { Range } from "./likelihood-set";
import { betweenTails, SCORE_SCALES, type Pivots } from "./pivots";
import { SCORE_FITS } from "./score-fits";

/** A test that stops at a failure. */
export interface StoppedTest {
  readonly units: number;
  readonly failureCount: number;
}

export const MOST_SIMULATED_FAILURES = 1000;

/** Few failures give the pivots long tails, which need the most draws and are the cheapest to draw. */
export function drawsFor({ failureCount }: StoppedTest): number {
  return Math.min(Math.max(Math.round(4e6 / failureCount), 10_000), 400_000);
}

export function simulatedPivots(law: ScoreLaw, test: StoppedTest, seed: number): Pivots {
  const { units, failureCount } = test;
  const draws = drawsFor(test);
  const [locations, spreads] = [new Float64Array(draws), new Float64Array(draws)];
  const scores = new Float64Array(failureCount);
  // The negative run keeps this stream apart from those of a study's own samples.
  const draw = exponentialsFor(seed, streamOf([units, failureCount]), -1);

  for (let run = 0; run < draws; run++) {
    for (let failed = 0, cumulative = 0; failed < failureCount; failed++) {
      cumulative += draw() / (units - failed);
      scores[failed] = SCORE_SCALES[law].scoreAt(cumulative);
    }
    const { location, spread } = SCORE_FITS[law](scores, units - failureCount);
    locations[run] = location;
    spreads[run] = spread;
  }

  const rangeOf = (level: number, pivot: (location: number, spread: number) => number): Range => {
    const values = new Float64Array(draws);
    for (let run = 0; run < draws; run++) values[run] = pivot(locations[run], spreads[run]);
    return betweenTails(level, (tail) => select(values, Math.round((draws + 1) * tail) - 1));
  };
  return {
    spreadRatio: (level) => rangeOf(level, (_, spread) => spread),
    fittedScore: (score, level) => rangeOf(level, (location, spread) => (score - location) / spread),
    trueScore: (score, level) => rangeOf(level, (location, spread) => location + spread * score),
  };
}
