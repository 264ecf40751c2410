const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one dip between two ends is lowest, by golden sections. */
export function lowestBetween(valueAt: (at: number) => number, from: number, to: number, rounds: number): number {
  let [left, right] = [to - GOLDEN * (to - from), from + GOLDEN * (to - from)];
  let [leftValue, rightValue] = [valueAt(left), valueAt(right)];
  for (let round = 0; round < rounds; round++) {
    if (leftValue < rightValue) {
      [to, right, rightValue] = [right, left, leftValue];
      left = to - GOLDEN * (to - from);
      leftValue = valueAt(left);
    } else {
      [from, left, leftValue] = [left, right, rightValue];
      right = from + GOLDEN * (to - from);
      rightValue = valueAt(right);
    }
  }
  return leftValue < rightValue ? left : right;
}

/** A root between two ends at which the function has opposite signs, by the Illinois rule with bisection as a guard. */
export function rootBetween(valueAt: (at: number) => number, from: number, to: number, tolerance = 1e-12): number {
  let [fromValue, toValue] = [valueAt(from), valueAt(to)];
  for (let count = 0; count < 200 && toValue !== 0 && Math.abs(to - from) > tolerance; count++) {
    const secant = to - (toValue * (to - from)) / (toValue - fromValue);
    const inside = (secant - from) * (secant - to) < 0;
    const next = inside && count % 8 !== 7 ? secant : (from + to) / 2;
    const nextValue = valueAt(next);
    if (nextValue < 0 !== toValue < 0) [from, fromValue] = [to, toValue];
    else fromValue /= 2;
    [to, toValue] = [next, nextValue];
  }
  return to;
}

/** `count` values from one end to the other, both included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) =>
    index === count - 1 ? to : from + ((to - from) * index) / (count - 1),
  );
}

/** Values from one end to the other, both included, no more than `step` apart. */
export function stepsBetween(from: number, to: number, step: number): number[] {
  return evenlySpaced(from, to, Math.ceil(Math.abs(to - from) / step) + 1);
}
