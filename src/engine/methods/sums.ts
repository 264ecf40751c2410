// The loops that add up a curve's jets over a sample. They are the engine's hottest code.
import type { Curve } from "../models/model";
import { JET_LENGTH, type Jet, type Point } from "../numeric/jet";
import type { CountedAges, Frame } from "../sample";

/** Few enough ages that their jets stay in the processor's cache. */
export const BLOCK = 256;

/** Room for one block of jets, and for each one's weights. */
export const block = new Float64Array(BLOCK * JET_LENGTH);
export const slopes = new Float64Array(BLOCK);
export const bends = new Float64Array(BLOCK);

/** Past this cumulative hazard nothing survives, as far as a double can tell. */
export const CERTAIN_FAILURE = 700;

/** The loops sum in local variables, which stay in registers, and hand them over once. */
// prettier-ignore
export function addTo(
  total: Jet, value: number,
  by0: number, by1: number, by2: number,
  by00: number, by01: number, by02: number, by11: number, by12: number, by22: number,
): void {
  total[0] += value;
  total[1] += by0;
  total[2] += by1;
  total[3] += by2;
  total[4] += by00;
  total[5] += by01;
  total[6] += by02;
  total[7] += by11;
  total[8] += by12;
  total[9] += by22;
}

/** Adds `sign` times the sum of a curve over counted ages to `total`. */
export function addCurve(total: Jet, sign: number, curve: Curve, point: Point, ages: CountedAges, frame: Frame): void {
  const { size, count } = ages;
  for (let from = 0; from < size; from += BLOCK) {
    const to = Math.min(from + BLOCK, size);
    curve(point, ages, from, to, block, frame);
    // prettier-ignore
    let value = 0, by0 = 0, by1 = 0, by2 = 0, by00 = 0, by01 = 0, by02 = 0, by11 = 0, by12 = 0, by22 = 0;
    for (let index = from, at = 0; index < to; index++, at += JET_LENGTH) {
      const weight = sign * count[index];
      value += weight * block[at];
      by0 += weight * block[at + 1];
      by1 += weight * block[at + 2];
      by2 += weight * block[at + 3];
      by00 += weight * block[at + 4];
      by01 += weight * block[at + 5];
      by02 += weight * block[at + 6];
      by11 += weight * block[at + 7];
      by12 += weight * block[at + 8];
      by22 += weight * block[at + 9];
    }
    addTo(total, value, by0, by1, by2, by00, by01, by02, by11, by12, by22);
  }
}

/**
 * Adds the derivatives of a sum of functions of the first `length` jets in `block`, each function's own first and
 * second derivatives being in `slopes` and `bends`. The caller adds the values.
 */
export function addComposed(total: Jet, length: number): void {
  // prettier-ignore
  let by0 = 0, by1 = 0, by2 = 0, by00 = 0, by01 = 0, by02 = 0, by11 = 0, by12 = 0, by22 = 0;
  for (let index = 0, at = 0; index < length; index++, at += JET_LENGTH) {
    const slope = slopes[index];
    const bend = bends[index];
    // A term that has saturated has no derivatives, even where its jet has overflowed.
    if (slope === 0 && bend === 0) continue;
    const first = block[at + 1];
    const second = block[at + 2];
    const third = block[at + 3];
    by0 += slope * first;
    by1 += slope * second;
    by2 += slope * third;
    by00 += slope * block[at + 4] + bend * first * first;
    by01 += slope * block[at + 5] + bend * first * second;
    by02 += slope * block[at + 6] + bend * first * third;
    by11 += slope * block[at + 7] + bend * second * second;
    by12 += slope * block[at + 8] + bend * second * third;
    by22 += slope * block[at + 9] + bend * third * third;
  }
  addTo(total, 0, by0, by1, by2, by00, by01, by02, by11, by12, by22);
}
