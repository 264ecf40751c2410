import type { Distribution } from "../distribution";
import type { Ages, Frame } from "../sample";

/** H at ages that are scaled by a sample's frame, which need not be the distribution's. */
export function cumulativeHazards(
  { model, point, frame }: Distribution,
  ages: Pick<Ages, "size" | "time"> & Partial<Ages>,
  { reference }: Frame,
): Float64Array {
  const { size } = ages;
  const factor = reference / frame.reference;
  const time = factor === 1 ? ages.time : ages.time.map((age) => age * factor);
  const logTime = (factor === 1 && ages.logTime) || time.map(Math.log);
  const values = new Float64Array(size);
  model.curves.cumulativeHazards(point, frame, { size, time, logTime }, values);
  // Past age zero, only an overflow gives NaN.
  for (let index = 0; index < size; index++)
    if (Number.isNaN(values[index])) values[index] = time[index] > 0 ? Infinity : 0;
  return values;
}
