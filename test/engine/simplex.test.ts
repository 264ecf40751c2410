import { expect, test } from "vitest";
import { climbBySimplex } from "../../src/engine/numeric/simplex";

const OPEN = { lower: -Infinity, upper: Infinity, reach: 10 };

function surfaceOf(heightAt, axes = [OPEN, OPEN]) {
  return { axes, free: 0b11, evaluate: (point, jet) => (jet[0] = heightAt(point)), settle() {} };
}

test("finds a maximum at a kink", () => {
  const { point, converged } = climbBySimplex(
    surfaceOf(([x, y]) => -Math.abs(x - 1) - 2 * Math.abs(y + 2)),
    [0, 0, 0],
  );
  expect(converged).toBe(true);
  expect(point[0]).toBeCloseTo(1, 6);
  expect(point[1]).toBeCloseTo(-2, 6);
});

test("stops exactly on a bound", () => {
  const surface = surfaceOf(([x, y]) => -((x + 1) ** 2) - (y - 3) ** 2, [{ ...OPEN, lower: 0 }, OPEN]);
  const { point } = climbBySimplex(surface, [2, 0, 0]);
  expect(point[0]).toBe(0);
  expect(point[1]).toBeCloseTo(3, 4);
});

// Unpatched, fmin throws in its shrink step.
test("shrinks when neither a reflection nor a contraction helps", () => {
  const visited = [];
  // Only the first simplex's corners and a patch around the start can be evaluated.
  const heightAt = ([x, y]) => {
    visited.push([x, y]);
    const allowed = Math.hypot(x, y) < 0.1 || (x * y === 0 && x + y === 0.5);
    return allowed ? -((x - 0.02) ** 2) - (y - 0.01) ** 2 : NaN;
  };
  const { point, converged } = climbBySimplex(surfaceOf(heightAt), [0, 0, 0]);
  expect(visited.slice(0, 7)).toEqual(
    expect.arrayContaining([
      [0.25, 0],
      [0, 0.25],
    ]),
  );
  expect(converged).toBe(true);
  expect(point[0]).toBeCloseTo(0.02, 4);
  expect(point[1]).toBeCloseTo(0.01, 4);
});

test("does not claim a maximum where nothing can be evaluated", () => {
  const { jet, converged } = climbBySimplex(
    surfaceOf(() => NaN),
    [0, 0, 0],
  );
  expect([converged, jet[0]]).toEqual([false, -Infinity]);
});
