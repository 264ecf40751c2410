import type { Curves } from "../models/model";
import { JET_LENGTH, type Jet, type Point } from "../numeric/jet";
import { quickFailed } from "../numeric/quick";
import type { Frame, Intervals } from "../sample";
import { addTo, BLOCK, CERTAIN_FAILURE } from "./sums";

/** A jet for each edge, and after them one of zeros that stands for time zero. */
let edgeJets = new Float64Array(BLOCK * JET_LENGTH);

/** Adds −H(start) + ln(1 − exp(H(start) − H(end))) for each failure in an interval. It is all of the work of `mps`. */
export function addIntervals(total: Jet, curves: Curves, point: Point, intervals: Intervals, frame: Frame): void {
  const { size, edges, start, end, count } = intervals;
  const origin = edges.size * JET_LENGTH;
  if (edgeJets.length < origin + JET_LENGTH) edgeJets = new Float64Array(origin + JET_LENGTH);
  const jets = edgeJets;
  curves.cumulativeHazard(point, edges, 0, edges.size, jets, frame);
  for (let slot = 0; slot < JET_LENGTH; slot++) jets[origin + slot] = 0;

  // prettier-ignore
  let value = 0, by0 = 0, by1 = 0, by2 = 0, by00 = 0, by01 = 0, by02 = 0, by11 = 0, by12 = 0, by22 = 0;
  // Logarithms cost more than all the rest, so single failures' chances are multiplied while the product is safe.
  let chances = 1;
  for (let index = 0; index < size; index++) {
    const weight = count[index];
    const low = start[index] < 0 ? origin : start[index] * JET_LENGTH;
    const rise = jets[end[index] * JET_LENGTH] - jets[low];
    // A failure that is certain by the end is a survivor of the start, even where the end has overflowed.
    const certain = rise > CERTAIN_FAILURE;
    const high = certain ? low : end[index] * JET_LENGTH;
    const failing = certain ? 1 : quickFailed(rise);
    if (weight === 1 && failing > 1e-30) chances *= failing;
    else value += weight * Math.log(failing);
    if (chances < 1e-250) {
      value += Math.log(chances);
      chances = 1;
    }
    const inverse = 1 / failing;
    const slope = weight * (1 - failing) * inverse;
    const bend = slope * inverse;
    const first = jets[high + 1] - jets[low + 1];
    const second = jets[high + 2] - jets[low + 2];
    const third = jets[high + 3] - jets[low + 3];
    value -= weight * jets[low];
    by0 += slope * first - weight * jets[low + 1];
    by1 += slope * second - weight * jets[low + 2];
    by2 += slope * third - weight * jets[low + 3];
    by00 += slope * (jets[high + 4] - jets[low + 4]) - weight * jets[low + 4] - bend * first * first;
    by01 += slope * (jets[high + 5] - jets[low + 5]) - weight * jets[low + 5] - bend * first * second;
    by02 += slope * (jets[high + 6] - jets[low + 6]) - weight * jets[low + 6] - bend * first * third;
    by11 += slope * (jets[high + 7] - jets[low + 7]) - weight * jets[low + 7] - bend * second * second;
    by12 += slope * (jets[high + 8] - jets[low + 8]) - weight * jets[low + 8] - bend * second * third;
    by22 += slope * (jets[high + 9] - jets[low + 9]) - weight * jets[low + 9] - bend * third * third;
  }
  addTo(total, value + Math.log(chances), by0, by1, by2, by00, by01, by02, by11, by12, by22);
}
