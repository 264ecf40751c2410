import { describe, test } from "vitest";
import { expressionOf } from "../../src/engine/expression/build";
import { compileJet, compileRows, compileSum, compileValue } from "../../src/engine/expression/compile";
import { derivative } from "../../src/engine/expression/derivative";
import { coordinate, TIME } from "../../src/engine/expression/expression";
import { constant, secondSlot } from "../../src/engine/numeric/jet";
import { frameOf } from "../../src/engine/sample";
import { expectNear } from "./support";

const { exp, log, sqrt } = Math;
const FRAME = frameOf(1);
const AXES = [0, 1];
const SLOTS = [0, 1, 2, secondSlot(2, 0, 0), secondSlot(2, 0, 1), secondSlot(2, 1, 1)];
const TIMES = [0.2, 0.9, 1.7, 4];
const ROWS = {
  size: TIMES.length,
  time: Float64Array.from(TIMES),
  logTime: Float64Array.from(TIMES, log),
  count: Float64Array.of(1, 3, 2, 5),
};

const parsed = (formula) => expressionOf(formula, { a: coordinate(0, true), b: coordinate(1, true), t: TIME });
const valueOf = (expression, point, time) => compileValue(expression)(point, FRAME, time, log(time));
const expectJet = (jet, expected) => SLOTS.forEach((slot, index) => expectNear(jet[slot], expected[index], 1e-12, 1));

const power = (a, b, t) => [a, 1, a * log(t), 0, log(t), a * log(t) ** 2].map((factor) => factor * t ** b);
const line = (a, b, t) => [a + b * t, 1, t, 0, 0, 0];
const square = (a, b) => [a * a * b, 2 * a * b, a * a, 2 * b, 2 * a, 0];

/** By hand: the value, then its derivatives by a, b, aa, ab and bb. */
const CLOSED_FORMS = {
  "a + b*t": line,
  "a*t^b": power,
  "a*exp(b*t)": (a, b, t) => [a, 1, a * t, 0, t, a * t * t].map((factor) => factor * exp(b * t)),
  "a/b - t": (a, b, t) => [a / b - t, 1 / b, -a / b ** 2, 0, -1 / b ** 2, (2 * a) / b ** 3],
  "log(a*b^2*t)": (a, b, t) => [log(a * b * b * t), 1 / a, 2 / b, -1 / a ** 2, 0, -2 / b ** 2],
  "a^b": (a, b) =>
    [1, b / a, log(a), (b * (b - 1)) / a ** 2, (1 + b * log(a)) / a, log(a) ** 2].map((factor) => factor * a ** b),
  "sqrt(a + b*t)"(a, b, t) {
    const root = sqrt(a + b * t);
    return [root, 0.5 / root, (0.5 * t) / root, ...[1, t, t * t].map((factor) => (-0.25 * factor) / root ** 3)];
  },
  "log1p(a*t) + expm1(-b*t)": (a, b, t) => [
    log(1 + a * t) + exp(-b * t) - 1,
    t / (1 + a * t),
    -t * exp(-b * t),
    -((t / (1 + a * t)) ** 2),
    0,
    t * t * exp(-b * t),
  ],
  "ifAbove(t, 1, a*t^b, a + b*t)": (a, b, t) => (t > 1 ? power : line)(a, b, t),
  "ifAbove(a, b, a*t^b, ifAbove(b*t, 2, a^2*b, a + b*t))": (a, b, t) =>
    (a > b ? power : b * t > 2 ? square : line)(a, b, t),
};

describe.each(Object.entries(CLOSED_FORMS))("%s", (formula, closedForm) => {
  const expression = parsed(formula);
  const points = [
    [0.7, 1.9],
    [2.3, 0.4],
  ];

  test.each(points)("has its value and derivatives at a = %d, b = %d", (...point) => {
    for (const time of TIMES) {
      const jet = constant(2, NaN);
      compileJet(expression, AXES)(point, FRAME, jet, time, log(time));
      expectJet(jet, closedForm(...point, time));
      expectNear(valueOf(expression, point, time), closedForm(...point, time)[0], 1e-12, 1);
    }
  });

  test.each(points)("has them for each row, and adds their weighted sum to a total, at a = %d, b = %d", (...point) => {
    const expected = TIMES.map((time) => closedForm(...point, time));
    const jets = new Float64Array(SLOTS.length * ROWS.size);
    compileRows(expression, AXES)(point, FRAME, ROWS, jets);
    expected.forEach((jet, row) => expectJet(jets.subarray(row * SLOTS.length), jet));

    const total = SLOTS.map(() => 10);
    compileSum([expression], AXES)(point, FRAME, ROWS, -2, total);
    expectJet(
      total,
      SLOTS.map((_, index) => expected.reduce((sum, jet, row) => sum - 2 * ROWS.count[row] * jet[index], 10)),
    );
  });
});

test("a derivative by log time is t times that by time", () => {
  const slope = derivative(parsed("a*t^b + exp(b*t)"), "log-time");
  expectNear(valueOf(slope, [3, 0.5], 4), 3 + 2 * exp(2), 1e-12);
});

test("a branch that is not taken cannot spoil the result, and the limit itself is not above", () => {
  const guarded = parsed("ifAbove(t, 2, exp(1000*a/t) + log(t - 2), a + b*t)");
  for (const time of [0.5, 2]) {
    const jet = constant(2);
    compileJet(guarded, AXES)([3, 5], FRAME, jet, time, log(time));
    expectJet(jet, line(3, 5, time));
  }
});

test("a product of exponentials is finite where its factors are not", () => {
  expectNear(valueOf(parsed("exp(-a)*exp(b*t)"), [2000, 1000.5], 2), Math.E, 1e-12);
});

test.each([0, 1e-9, 0.4999, 0.5001, 30])("exprel is (exp(x) − 1)/x at %d", (x) => {
  expectNear(valueOf(parsed("exprel(a)"), [x, 0], 1), x === 0 ? 1 : Math.expm1(x) / x, 1e-13);
});

test.each([
  ["2^3^2", 512],
  ["-2^2", -4],
  ["2^-1", 0.5],
  ["8/4/2", 1],
  ["8 - 4 - 2", 2],
  ["1 + 2*3", 7],
])("%s is %d", (formula, value) => expectNear(valueOf(parsed(formula), [], 1), value, 1e-14));
