import type { Distribution } from "../distribution";
import { JET_LENGTH } from "../numeric/jet";
import type { Ages, Frame } from "../sample";

const BLOCK = 256;
const jets = new Float64Array(BLOCK * JET_LENGTH);
const block = { size: BLOCK, time: new Float64Array(BLOCK), logTime: new Float64Array(BLOCK) };

/** H at ages that are scaled by a sample's frame, which need not be the distribution's. */
export function cumulativeHazards(
  { model, point, frame }: Distribution,
  { size, time }: Pick<Ages, "size" | "time">,
  { reference }: Frame,
): Float64Array {
  const values = new Float64Array(size);
  const factor = reference / frame.reference;
  for (let from = 0; from < size; from += BLOCK) {
    const length = Math.min(BLOCK, size - from);
    for (let index = 0; index < length; index++) {
      block.time[index] = time[from + index] * factor;
      block.logTime[index] = Math.log(block.time[index]);
    }
    model.curves.cumulativeHazard(point, block, 0, length, jets, frame);
    for (let index = 0; index < length; index++) {
      const value = jets[index * JET_LENGTH];
      // Only an overflow gives NaN.
      values[from + index] = Number.isNaN(value) ? Infinity : value;
    }
  }
  return values;
}
