// Power series in y = ln(x/a) for the gamma distribution of a large shape a (Temme 1979). With η²/2 = eʸ − 1 − y, its
// upper tail is Φ(−η√a) + φ(η√a)·Σ cₖ(y)/aᵏ/√a. Each series lists its coefficients from y⁰, and is for |y| ≤ 1.

const LENGTH = 28;

/** Σ yᵏ·skipped!/(k + skipped)!: the exponential without its first terms, scaled to start at 1. */
function exponentialRest(skipped: number): number[] {
  let term = 1;
  return Array.from({ length: LENGTH }, (_, index) => (index === 0 ? term : (term /= index + skipped)));
}

/** A power of a series that starts at 1 (Knuth, The Art of Computer Programming, 4.7). */
function raised(series: readonly number[], exponent: number): number[] {
  const result = [1];
  for (let order = 1; order < series.length; order++) {
    const terms = result.map((known, index) => (exponent * (order - index) - index) * series[order - index] * known);
    result.push(terms.reduce((total, term) => total + term) / order);
  }
  return result;
}

const multiplied = (left: readonly number[], right: readonly number[]): number[] =>
  left.map((_, order) =>
    left.slice(0, order + 1).reduce((total, each, index) => total + each * right[order - index], 0),
  );

/** (η/y)² = 2(eʸ − 1 − y)/y². */
const SQUARED_STRETCH = exponentialRest(2);
/** y/(eʸ − 1). */
const BERNOULLI = raised(exponentialRest(1), -1);

/** c₀ = 1/(eʸ − 1) − 1/η, and cₖ₊₁ = (cₖ′(y) − cₖ′(0))/(eʸ − 1). */
function correction(order: number): number[] {
  if (order === 0)
    return raised(SQUARED_STRETCH, -0.5)
      .map((each, index) => BERNOULLI[index] - each)
      .slice(1);
  const slopes = correction(order - 1).map((each, index) => each * index);
  return multiplied(slopes.slice(2), BERNOULLI);
}

export const SQUARED_STRETCH_SERIES = SQUARED_STRETCH.slice(0, 17);
export const STRETCH_SERIES = raised(SQUARED_STRETCH, 0.5).slice(0, 18);
/** c₀ to c₄, which give 14 digits from a shape of 100. The later ones count for less, so they are cut shorter. */
export const CORRECTION_SERIES = [17, 14, 11, 8, 5].map((length, order) => correction(order).slice(0, length));
