import type { Curves } from "../modelling/curves";
import { jetLength, zeros, type Smooth } from "../numeric/jet";
import { quickFailed } from "../numeric/quick";
import type { Frame, Intervals } from "../sample";

/** Past this cumulative hazard nothing survives, as far as a double can tell. */
export const CERTAIN_FAILURE = 700;

/**
 * Adds −H(start) + ln(1 − exp(H(start) − H(end))) for each failure in an interval. It is all of the work of `mps`.
 * Intervals share their edges, so H is worked out once for each edge, and the chain rule is applied here.
 */
export function intervalTerms(curves: Curves, { size, edges, start, end, count }: Intervals, frame: Frame): Smooth {
  const { dimensions, cumulativeHazardJets } = curves;
  const length = jetLength(dimensions);
  // After the edges' jets comes one of zeros, which stands for time zero.
  const origin = edges.size * length;
  const rise = zeros(dimensions + 1);
  let buffer: Float64Array | undefined;

  return (point, total) => {
    const jets = (buffer ??= new Float64Array(origin + length));
    cumulativeHazardJets(point, frame, edges, jets);
    let value = 0;
    // Logarithms cost more than all the rest, so single failures' chances are multiplied while the product is safe.
    let chances = 1;
    for (let index = 0; index < size; index++) {
      const weight = count[index];
      const low = start[index] < 0 ? origin : start[index] * length;
      const growth = jets[end[index] * length] - jets[low];
      // A failure that is certain by the end is a survivor of the start, even where the end has overflowed.
      const certain = growth > CERTAIN_FAILURE;
      const high = certain ? low : end[index] * length;
      const failing = certain ? 1 : quickFailed(growth);
      if (weight === 1 && failing > 1e-30) chances *= failing;
      else value += weight * Math.log(failing);
      if (chances < 1e-250) {
        value += Math.log(chances);
        chances = 1;
      }
      value -= weight * jets[low];
      const inverse = 1 / failing;
      const slope = weight * (1 - failing) * inverse;
      for (let row = 1, slot = dimensions + 1; row <= dimensions; row++) {
        const gain = (rise[row] = jets[high + row] - jets[low + row]);
        total[row] += slope * gain - weight * jets[low + row];
        const bend = slope * gain * inverse;
        for (let column = 1; column <= row; column++, slot++) {
          total[slot] +=
            slope * (jets[high + slot] - jets[low + slot]) - weight * jets[low + slot] - bend * rise[column];
        }
      }
    }
    total[0] += value + Math.log(chances);
  };
}
