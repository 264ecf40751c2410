/** A typed array for a number of rows that is not known in advance. */
export class GrowingColumn<Values extends Float64Array | Uint32Array> {
  private values: Values;
  private length = 0;

  constructor(private readonly kind: new (length: number) => Values) {
    this.values = new kind(256);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.kind(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  /** Valid until the next `push`. */
  view(): Values {
    return this.values.subarray(0, this.length) as Values;
  }

  /** A copy, which leaves the spare room behind. */
  finish(): Values {
    return this.view().slice() as Values;
  }
}
