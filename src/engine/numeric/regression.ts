/** Weighted least squares for a straight line, gathered one point at a time with running means. */
export class Regression {
  weight = 0;
  meanX = 0;
  meanY = 0;
  private squaresX = 0;
  private squaresY = 0;
  private products = 0;

  add(x: number, y: number, weight = 1): void {
    if (weight === 0) return;
    this.weight += weight;
    const offsetX = x - this.meanX;
    const offsetY = y - this.meanY;
    this.meanX += (weight / this.weight) * offsetX;
    this.meanY += (weight / this.weight) * offsetY;
    this.squaresX += weight * offsetX * (x - this.meanX);
    this.squaresY += weight * offsetY * (y - this.meanY);
    this.products += weight * offsetX * (y - this.meanY);
  }

  /** The slope that minimises the errors in y. It is not finite when every x is the same. */
  get slope(): number {
    return this.products / this.squaresX;
  }

  /** The slope, still of y against x, that minimises the errors in x. */
  get slopeByErrorsInX(): number {
    return this.squaresY / this.products;
  }

  /** The same points and their reflections in (x, 0), so that either slope is that of the best line through there. */
  through(x: number): Regression {
    const line = new Regression();
    const offset = this.meanX - x;
    line.weight = 2 * this.weight;
    line.meanX = x;
    line.squaresX = 2 * (this.squaresX + this.weight * offset ** 2);
    line.squaresY = 2 * (this.squaresY + this.weight * this.meanY ** 2);
    line.products = 2 * (this.products + this.weight * offset * this.meanY);
    return line;
  }

  /** Where the line of a given slope through the means crosses x = 0. */
  intercept(slope = this.slope): number {
    return this.meanY - slope * this.meanX;
  }
}
