// Loops over columns of numbers. A loop is slow until it has been optimised, so a few small ones that all callers share
// are quicker, on one file, than a fused loop for each caller.

export function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < one.length; row++) sum += one[row] * other[row];
  return sum;
}

export function addMultiple(target: Float64Array, factor: number, column: Float64Array): void {
  for (let row = 0; row < target.length; row++) target[row] += factor * column[row];
}

/** (column[row] − centre) / spread, for each of the rows. */
export function standardise(column: Float64Array, rows: Uint32Array, centre = 0, spread = 1): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) picked[index] = (column[rows[index]] - centre) / spread;
  return picked;
}

export const pick = (column: Float64Array, rows: Uint32Array): Float64Array => standardise(column, rows);

export function logarithms(column: Float64Array): Float64Array {
  const logs = new Float64Array(column.length);
  for (let row = 0; row < logs.length; row++) logs[row] = Math.log(column[row]);
  return logs;
}
