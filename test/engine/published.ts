// The models as their papers print them, sharing no code with the engine.
import gammaln from "@stdlib/math-base-special-gammaln";
import fc from "fast-check";
import type { Row } from "./support";

const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((at) => low * (high / low) ** (at / 1e6));

const normalDensity = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Abramowitz and Stegun 26.2.11 near the centre, and 26.2.14 in the tails. */
function normalTail(z) {
  if (z < -2) return 1 - normalTail(-z);
  let total = z;
  if (z > 2) {
    for (let depth = 200; depth > 0; depth--) total = z + depth / total;
    return normalDensity(z) / total;
  }
  for (let odd = 3, term = z; odd < 80; odd += 2) total += term *= (z * z) / odd;
  return 0.5 - normalDensity(z) * total;
}

const weibullDensity = (t, shape, scale) => (shape / t) * (t / scale) ** shape * Math.exp(-((t / scale) ** shape));

/** H and h from F, R and f, by whichever of F and R keeps its digits. */
function fromDistribution(at) {
  return {
    cumulative(t, values) {
      const { failed, surviving } = at(t, values);
      return failed < 0.5 ? -Math.log1p(-failed) : -Math.log(surviving);
    },
    hazard: (t, values) => at(t, values).density / at(t, values).surviving,
  };
}

/** Where x has a gamma distribution, and is proportional to t^power: Abramowitz and Stegun 6.5.29 and 6.5.31. */
function gammaAt(t, x, shape, power) {
  const front = Math.exp(shape * Math.log(x) - x - gammaln(shape));
  let [series, fraction] = [0, x];
  for (let depth = 2000; depth > 0; depth--) {
    series = (1 + x * series) / (shape + depth - 1);
    fraction = x + (depth - shape) / (1 + depth / fraction);
  }
  const tails = x < shape + 1 ? [front * series, 1 - front * series] : [1 - front / fraction, front / fraction];
  const [failed, surviving] = power > 0 ? tails : tails.toReversed();
  return { failed, surviving, density: (Math.abs(power) / t) * front };
}

/** For each model: H, h, and ordinary values of its parameters. */
export const published = {
  xie: {
    cumulative: (t, { alpha, lambda, beta }) => lambda * alpha * Math.expm1((t / alpha) ** beta),
    hazard: (t, { alpha, lambda, beta }) => lambda * beta * (t / alpha) ** (beta - 1) * Math.exp((t / alpha) ** beta),
    values: fc.record({ alpha: between(5, 200), lambda: between(0.001, 0.05), beta: between(0.4, 3) }),
  },
  lai: {
    cumulative: (t, { a, b, lambda }) => a * t ** b * Math.exp(lambda * t),
    hazard: (t, { a, b, lambda }) => a * (b + lambda * t) * t ** (b - 1) * Math.exp(lambda * t),
    values: fc.record({ a: between(0.001, 0.5), b: between(0.3, 3), lambda: between(0.005, 0.5) }),
  },
  "sarhan-zaindin": {
    cumulative: (t, { alpha, beta, gamma }) => alpha * t + beta * t ** gamma,
    hazard: (t, { alpha, beta, gamma }) => alpha + beta * gamma * t ** (gamma - 1),
    values: fc.record({ alpha: between(0.01, 1), beta: between(0.01, 1), gamma: between(0.4, 6) }),
  },
  chen: {
    cumulative: (t, { alpha, beta }) => alpha * Math.expm1(t ** beta),
    hazard: (t, { alpha, beta }) => alpha * beta * t ** (beta - 1) * Math.exp(t ** beta),
    values: fc.record({ alpha: between(0.005, 5), beta: between(0.25, 3) }),
  },
  weibull3: {
    cumulative: (t, { shape, scale, threshold }) => (Math.max(t - threshold, 0) / scale) ** shape,
    hazard: (t, { shape, scale, threshold }) => (shape / scale) * ((t - threshold) / scale) ** (shape - 1),
    values: fc.record({ shape: between(1.5, 5), scale: between(10, 100), threshold: between(1, 100) }),
  },
  weibull: {
    cumulative: (t, { shape, scale }) => (t / scale) ** shape,
    hazard: (t, { shape, scale }) => (shape / scale) * (t / scale) ** (shape - 1),
    values: fc.record({ shape: between(0.3, 10), scale: between(0.01, 1e4) }),
  },
  "linear-rate": {
    cumulative: (t, { alpha, beta }) => alpha * t + beta * t * t,
    hazard: (t, { alpha, beta }) => alpha + 2 * beta * t,
    values: fc.record({ alpha: between(0.01, 1), beta: between(0.001, 1) }),
  },
  rayleigh: {
    cumulative: (t, { beta }) => beta * t * t,
    hazard: (t, { beta }) => 2 * beta * t,
    values: fc.record({ beta: between(1e-6, 100) }),
  },
  exponential: {
    cumulative: (t, { rate }) => rate * t,
    hazard: (_, { rate }) => rate,
    values: fc.record({ rate: between(1e-6, 100) }),
  },
  lognormal: {
    cumulative: (t, { mu, sigma }) => -Math.log(normalTail((Math.log(t) - mu) / sigma)),
    hazard(t, { mu, sigma }) {
      const z = (Math.log(t) - mu) / sigma;
      return normalDensity(z) / normalTail(z) / (sigma * t);
    },
    values: fc.record({ mu: between(0.01, 1e4).map(Math.log), sigma: between(0.1, 3) }),
  },
  "additive-weibull": {
    cumulative: (t, { shape1, scale1, shape2, scale2 }) => (t / scale1) ** shape1 + (t / scale2) ** shape2,
    hazard: (t, { shape1, scale1, shape2, scale2 }) =>
      (shape1 * (t / scale1) ** shape1 + shape2 * (t / scale2) ** shape2) / t,
    values: fc.record({
      shape1: between(0.4, 0.9),
      scale1: between(100, 400),
      shape2: between(3, 8),
      scale2: between(50, 100),
    }),
  },
  "weibull-mixture": {
    cumulative(t, { share, shape1, scale1, shape2, scale2 }) {
      const [first, second] = [(t / scale1) ** shape1, (t / scale2) ** shape2];
      const failed = -share * Math.expm1(-first) - (1 - share) * Math.expm1(-second);
      if (failed < 0.5) return -Math.log1p(-failed);
      return -Math.log(share * Math.exp(-first) + (1 - share) * Math.exp(-second));
    },
    hazard: (t, { share, shape1, scale1, shape2, scale2 }) =>
      (share * weibullDensity(t, shape1, scale1) + (1 - share) * weibullDensity(t, shape2, scale2)) /
      (share * Math.exp(-((t / scale1) ** shape1)) + (1 - share) * Math.exp(-((t / scale2) ** shape2))),
    values: fc.record({
      share: between(0.25, 0.6),
      shape1: between(1, 4),
      scale1: between(5, 20),
      shape2: between(2, 5),
      scale2: between(100, 400),
    }),
  },
  "limited-failure": {
    cumulative: (t, { share, shape, scale }) => -Math.log1p(share * Math.expm1(-((t / scale) ** shape))),
    hazard: (t, { share, shape, scale }) =>
      (share * weibullDensity(t, shape, scale)) / (1 + share * Math.expm1(-((t / scale) ** shape))),
    values: fc.record({ share: between(0.4, 0.9), shape: between(0.5, 5), scale: between(0.01, 1e4) }),
  },
  "exponentiated-weibull": {
    ...fromDistribution((t, { shape, scale, power }) => {
      const z = (t / scale) ** shape;
      const logF = z < 1 ? Math.log(-Math.expm1(-z)) : Math.log1p(-Math.exp(-z));
      const density = power * Math.exp((power - 1) * logF) * weibullDensity(t, shape, scale);
      return { failed: Math.exp(power * logF), surviving: -Math.expm1(power * logF), density };
    }),
    values: fc.record({ shape: between(0.7, 5), scale: between(0.01, 1e4), power: between(0.3, 10) }),
  },
  gamma: {
    ...fromDistribution((t, { shape, scale }) => gammaAt(t, t / scale, shape, 1)),
    values: fc.record({ shape: between(0.3, 300), scale: between(0.01, 1e4) }),
  },
  loglogistic: {
    cumulative: (t, { shape, scale }) => Math.log1p((t / scale) ** shape),
    hazard: (t, { shape, scale }) => shape / t / (1 + (t / scale) ** -shape),
    values: fc.record({ shape: between(0.5, 10), scale: between(0.01, 1e4) }),
  },
  gompertz: {
    cumulative: (t, { rate, growth }) => (rate * Math.expm1(growth * t)) / growth,
    hazard: (t, { rate, growth }) => rate * Math.exp(growth * t),
    values: fc.record({ rate: between(1e-4, 0.5), growth: between(0.005, 0.5) }),
  },
  "generalized-gamma": {
    ...fromDistribution((t, { mu, sigma, q }) =>
      gammaAt(t, Math.exp((q * (Math.log(t) - mu)) / sigma) / q ** 2, q ** -2, q / sigma),
    ),
    values: fc.record({
      mu: between(0.01, 1e4).map(Math.log),
      sigma: between(0.2, 1.5),
      q: fc.tuple(between(0.05, 2), fc.constantFrom(1, -0.5)).map(([size, side]) => size * side),
    }),
  },
};

export function publishedLogLikelihood(model: string, values, rows: Row[]): number {
  const cumulative = (time) => (time > 0 ? published[model].cumulative(time, values) : 0);
  const term = ({ start, end }) => {
    if (end === Infinity) return 0;
    if (end === start) return Math.log(published[model].hazard(start, values));
    return Math.log(-Math.expm1(cumulative(start) - cumulative(end)));
  };
  return rows.reduce(
    (total, row) => total + row.count * (term(row) - cumulative(row.start) + cumulative(row.entry)),
    0,
  );
}

/** Checks a claim on seeded draws of a model's parameters, each with a seed for drawing data. */
export function forValuesOf(model: string, numRuns: number, claim: (values, seed: number) => void) {
  const seeds = fc.noBias(fc.nat());
  fc.assert(fc.property(published[model].values, seeds, claim), { seed: 2002, numRuns, endOnFailure: true });
}
