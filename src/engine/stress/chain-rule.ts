// A row feels the effects only through its log age u = ln t − Σ effect·covariate, so ∂u/∂effect = −covariate. The loops
// are generated for each count of coordinates and effects: their sums then stay in registers, which is four times as quick.
import { jetLength, type Point } from "../numeric/jet";
import type { StressedAges } from "./stressed-sample";

/** Both take `size` rows, from `first` on. */
export interface ChainRule {
  /** Writes each row's u. The point has the effects after the model's own coordinates. */
  logAges(
    target: Float64Array,
    point: Point,
    unmoved: Float64Array,
    ages: StressedAges,
    first: number,
    size: number,
  ): void;
  /** Adds the rows' jets, by the model's coordinates and u, to a total by the model's coordinates and the effects. */
  addUp(total: Float64Array, sign: number, jets: Float64Array, ages: StressedAges, first: number, size: number): void;
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** What one row adds to each entry of the total. */
function termsOf(own: number, effects: number): string[] {
  const slope = (axis: number): string => `entry${1 + axis}`;
  const bend = (axis: number, other: number): string => `entry${own + 2 + (axis * (axis + 1)) / 2 + other}`;
  return [
    "entry0",
    ...upTo(own).map(slope),
    ...upTo(effects).map((effect) => `${slope(own)} * change${effect}`),
    ...upTo(own).flatMap((axis) => upTo(axis + 1).map((other) => bend(axis, other))),
    ...upTo(effects).flatMap((effect) => [
      ...upTo(own).map((axis) => `${bend(own, axis)} * change${effect}`),
      ...upTo(effect + 1).map((other) => `${bend(own, own)} * change${effect} * change${other}`),
    ]),
  ];
}

function generate(own: number, effects: number): ChainRule {
  const length = jetLength(own + 1);
  const terms = termsOf(own, effects);
  const lines = (count: number, line: (index: number) => string): string => upTo(count).map(line).join("\n");
  const columns = lines(effects, (effect) => `const column${effect} = ages.covariates[${effect}];`);
  const source = `return {
    logAges(target, point, unmoved, ages, first, size) {
      ${columns}
      ${lines(effects, (effect) => `const effect${effect} = point[${own + effect}];`)}
      for (let row = 0, at = first; row < size; row++, at++)
        target[row] = unmoved[at] ${lines(effects, (effect) => `- effect${effect} * column${effect}[at]`)};
    },
    addUp(total, sign, jets, ages, first, size) {
      const { count } = ages;
      ${columns}
      ${lines(terms.length, (slot) => `let sum${slot} = 0;`)}
      for (let at = first, from = 0; at < first + size; at++, from += ${length}) {
        const units = count[at];
        ${lines(length, (slot) => `const entry${slot} = units * jets[from + ${slot}];`)}
        ${lines(effects, (effect) => `const change${effect} = -column${effect}[at];`)}
        ${lines(terms.length, (slot) => `sum${slot} += ${terms[slot]};`)}
      }
      ${lines(terms.length, (slot) => `total[${slot}] += sign * sum${slot};`)}
    },
  };`;
  return (new Function(source) as () => ChainRule)();
}

const known: ChainRule[][] = [];

export const chainRule = (own: number, effects: number): ChainRule =>
  ((known[own] ??= [])[effects] ??= generate(own, effects));
