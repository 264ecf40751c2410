/** A pivot this small beside its variance is rounding: that variable follows from those before it. */
const DEPENDENT = 1e-10;

/** The weighted mean and covariance of vectors. Sums are taken about the first, so that digits are kept. */
export class Moments {
  weight = 0;
  private readonly origin: Float64Array;
  private readonly offsets: Float64Array;
  private readonly sums: Float64Array;
  /** The lower triangle, row by row. */
  private readonly products: Float64Array;

  constructor(readonly dimensions: number) {
    [this.origin, this.offsets, this.sums] = [0, 1, 2].map(() => new Float64Array(dimensions));
    this.products = new Float64Array((dimensions * (dimensions + 1)) / 2);
  }

  add(vector: Float64Array, weight: number): void {
    const { origin, offsets, sums, products, dimensions } = this;
    if (this.weight === 0) origin.set(vector);
    this.weight += weight;
    for (let row = 0, slot = 0; row < dimensions; row++) {
      const weighted = weight * (offsets[row] = vector[row] - origin[row]);
      sums[row] += weighted;
      for (let column = 0; column <= row; column++) products[slot++] += weighted * offsets[column];
    }
  }

  mean(index: number): number {
    return this.origin[index] + this.sums[index] / this.weight;
  }

  /** `column` is at most `row`. */
  covariance(row: number, column = row): number {
    const { sums, products, weight } = this;
    return (products[(row * (row + 1)) / 2 + column] - (sums[row] * sums[column]) / weight) / weight;
  }

  /** The rows of Cholesky's L, with covariance = L·Lᵀ. A variable that follows from those before it has a column of zeros. */
  factor(): number[][] {
    const rows: number[][] = [];
    for (let row = 0; row < this.dimensions; row++) {
      const own = (rows[row] = new Array<number>(this.dimensions).fill(0));
      for (let column = 0; column <= row; column++) {
        let rest = this.covariance(row, column);
        for (let earlier = 0; earlier < column; earlier++) rest -= own[earlier] * rows[column][earlier];
        if (column === row) own[row] = rest > DEPENDENT * Math.abs(this.covariance(row)) ? Math.sqrt(rest) : 0;
        else if (rows[column][column] > 0) own[column] = rest / rows[column][column];
      }
    }
    return rows;
  }

  /** The least-squares slopes of the last variable on the others. */
  slopesOfLast(): number[] {
    const rows = this.factor();
    const slopes = rows[this.dimensions - 1].slice(0, -1);
    for (let index = slopes.length - 1; index >= 0; index--) {
      for (let later = index + 1; later < slopes.length; later++) slopes[index] -= rows[later][index] * slopes[later];
      slopes[index] = rows[index][index] > 0 ? slopes[index] / rows[index][index] : 0;
    }
    return slopes;
  }
}
