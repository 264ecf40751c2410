// The tails of the gamma distribution, with their derivatives by the shape a and by ln x. The series and the continued
// fraction (Abramowitz and Stegun 6.5.29, 6.5.31) are differentiated term by term, as in Moore 1982.
import digamma from "@stdlib/math-base-special-digamma";
import gammaln from "@stdlib/math-base-special-gammaln";
import { quickExp, quickFailed, quickLog, quickLog1p } from "./quick";

/** Near its centre, a larger shape takes more terms than are allowed for. `expression/gamma.ts` has another way there. */
export const LARGEST_CENTRAL_SHAPE = 100;

/** By ψ′(a) = ψ′(a + 1) + 1/a², and then Abramowitz and Stegun 6.4.12. */
export function trigamma(shape: number): number {
  if (shape < 20) return trigamma(shape + 1) + 1 / (shape * shape);
  const square = 1 / (shape * shape);
  const rest = 1 / 6 - square * (1 / 30 - square * (1 / 42 - square * (1 / 30 - (square * 5) / 66)));
  return square / 2 + (1 + square * rest) / shape;
}

/** One pass gives all derivatives, and compiled code asks for them one by one, so the last pass is kept. */
export class GammaTail {
  /** −ln of the tail, then its derivatives by: a; ln x; a twice; a and ln x; ln x twice. */
  private readonly jet = new Float64Array(6);
  private shape = NaN;
  private logX = NaN;
  private side = NaN;
  private logGamma = NaN;
  private digamma = NaN;
  private trigamma = NaN;
  /** The smaller tail over xᵃe⁻ˣ/Γ(a), and the first two derivatives of that ratio's logarithm by a. */
  private ratio = NaN;
  private slope = NaN;
  private bend = NaN;

  /** A positive `side` asks for the upper tail, and any other for the lower. */
  at(shape: number, logX: number, side: number): Float64Array {
    if (shape !== this.shape || logX !== this.logX || side !== this.side) this.moveTo(shape, logX, side);
    return this.jet;
  }

  /** Σ xⁿ/(a(a + 1)…(a + n)), for the lower tail. */
  private sumSeries(shape: number, x: number): void {
    let [term, total, first, second, harmonic, squares] = [1, 1, 0, 0, 0, 0];
    for (let factor = shape + 1; term > 1e-16 * total; factor++) {
      const inverse = 1 / factor;
      term *= x * inverse;
      harmonic += inverse;
      squares += inverse * inverse;
      total += term;
      first += term * harmonic;
      second += term * (harmonic * harmonic + squares);
    }
    this.ratio = total / shape;
    this.slope = -first / total - 1 / shape;
    this.bend = second / total - (first / total) ** 2 + 1 / (shape * shape);
  }

  /** 1/(x + 1 − a + 1(a − 1)/(x + 3 − a + 2(a − 2)/…)), for the upper tail, from a depth that gives 14 digits. */
  private sumFraction(shape: number, x: number): void {
    const depth = Math.ceil(7 + (100 + 4 * shape * Math.sqrt(Math.min(shape, LARGEST_CENTRAL_SHAPE))) / x);
    let [value, first, second] = [x + 2 * depth + 1 - shape, -1, 0];
    for (let level = depth; level > 0; level--) {
      const inverse = 1 / value;
      const part = level * (shape - level) * inverse;
      const partSlope = (level - part * first) * inverse;
      second = -(2 * partSlope * first + part * second) * inverse;
      first = partSlope - 1;
      value = x + 2 * level - 1 - shape + part;
    }
    this.ratio = 1 / value;
    this.slope = -first / value;
    this.bend = this.slope * this.slope - second / value;
  }

  private moveTo(shape: number, logX: number, side: number): void {
    if (shape !== this.shape) {
      this.logGamma = gammaln(shape);
      this.digamma = digamma(shape);
      this.trigamma = trigamma(shape);
    }
    this.shape = shape;
    this.logX = logX;
    this.side = side;
    const { jet } = this;
    const x = quickExp(logX);
    const isUpper = x > shape + 2;
    if (isUpper) this.sumFraction(shape, x);
    else this.sumSeries(shape, x);
    const logTail = x === Infinity ? -Infinity : shape * logX - x - this.logGamma + quickLog(this.ratio);
    // If the other tail is wanted, −ln(1 − eᴸ) has the derivatives odds·L′ and odds·(L″ + (1 + odds)·L′L′).
    let [weight, cross] = [-1, 0];
    jet[0] = -logTail;
    if (isUpper !== side > 0) {
      const tail = quickExp(logTail);
      if (tail === 0) return void jet.fill(0);
      const other = tail < 0.5 ? 1 - tail : quickFailed(-logTail);
      jet[0] = tail < 0.5 ? -quickLog1p(-tail) : -quickLog(other);
      weight = tail / other;
      cross = weight / other;
    }
    const byShape = logX - this.digamma + this.slope;
    const byLogX = (isUpper ? -1 : 1) / this.ratio;
    jet[1] = weight * byShape;
    jet[2] = weight * byLogX;
    jet[3] = weight * (this.bend - this.trigamma) + cross * byShape * byShape;
    jet[4] = (cross * byShape - weight * this.slope) * byLogX;
    jet[5] = (cross * byLogX + weight * (shape - x - byLogX)) * byLogX;
  }
}
