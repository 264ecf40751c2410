// exp, expm1 and log from tables and short series. Math's own are calls out of compiled code, which take most of the
// time in a loop over observations; these are inlined, and are within a few units in the last place.

/** A bundler makes a module's constants into variables. Within a function they stay constant, and need no checks. */
function withTables(): Record<"quickExp" | "quickLog", (value: number) => number> {
  /** Powers of two, from the −1024th. */
  const POWERS = Float64Array.from({ length: 2048 }, (_, index) => 2 ** (index - 1024));
  const ROOTS = Float64Array.from({ length: 64 }, (_, index) => 2 ** (index / 64));

  /** For each of 128 stretches of [1, 2): the inverse of its middle, and that middle's logarithm. */
  const INVERSES = Float64Array.from({ length: 128 }, (_, index) => 1 / (1 + (index + 0.5) / 128));
  const LOGARITHMS = INVERSES.map((inverse) => -Math.log(inverse));
  const bits = new DataView(new ArrayBuffer(8));

  function quickExp(value: number): number {
    if (!(value > -700 && value < 700)) return value < -746 ? 0 : Math.exp(value);
    // The value is a number of 64ths of ln 2, and a rest. ln 2 is in two parts, so that the first product is exact.
    const shifted = (value * 92.33248261689366 + 65536.5) | 0;
    const steps = shifted - 65536;
    const rest = value - steps * 0.01083042469326756 - steps * 2.9815858269852933e-12;
    const series = rest + rest * rest * (0.5 + rest * (1 / 6 + rest * (1 / 24 + rest * (1 / 120))));
    const root = ROOTS[shifted & 63];
    return (root + root * series) * POWERS[shifted >> 6];
  }

  /** Its error is absolute near 1, which suits a term of a sum. */
  function quickLog(value: number): number {
    if (!(value > 1e-300 && value < 1e300)) return Math.log(value);
    bits.setFloat64(0, value, true);
    const high = bits.getInt32(4, true);
    const exponent = (high >> 20) - 1023;
    const stretch = (high >> 13) & 127;
    const rest = value * POWERS[1024 - exponent] * INVERSES[stretch] - 1;
    const series = rest - rest * rest * (0.5 - rest * (1 / 3 - rest * (0.25 - rest * (0.2 - rest * (1 / 6)))));
    return exponent * Math.LN2 + LOGARITHMS[stretch] + series;
  }

  return { quickExp, quickLog };
}

export const { quickExp, quickLog } = withTables();

/** exp(value) − 1, for a value within 1/32 of zero. */
export function smallExpm1(value: number): number {
  const tail = 1 / 24 + value * (1 / 120 + value * (1 / 720 + value * (1 / 5040 + value * (1 / 40320))));
  return value + value * value * (0.5 + value * (1 / 6 + value * tail));
}

/** 1 − exp(−value): the share failed at a cumulative hazard. */
export function quickFailed(value: number): number {
  return Math.abs(value) < 0.03125 ? 0 - smallExpm1(-value) : 1 - quickExp(-value);
}

/** Near zero, by the series of 2·atanh(value / (2 + value)). */
export function quickLog1p(value: number): number {
  if (!(Math.abs(value) < 0.0625)) return quickLog(1 + value);
  const ratio = value / (2 + value);
  const square = ratio * ratio;
  return 2 * ratio * (1 + square * (1 / 3 + square * (0.2 + square * (1 / 7 + square * (1 / 9)))));
}
