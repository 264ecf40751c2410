// Turns expressions into functions. A loop over observations is fused: one pass gives the value and all derivatives,
// and what is the same for every observation is worked out before it. The generated text holds only numbers, operators
// and names that this program made up, never a user's text.
import type { Jet, Point } from "../numeric/jet";
import type { Ages, CountedAges, Frame } from "../sample";
import { jetOf, type Variable } from "./derivative";
import { collected, factorsOf, likeTerms, number, ONE, partsOf, product, rewrite, ZERO } from "./expression";
import type { Expression, Primitive } from "./expression";

/** Adds `weight` times each term's sum over counted rows to its own total. Other columns are found by their names. */
export type SumKernel = (point: Point, frame: Frame, rows: CountedAges, weight: number, ...totals: Jet[]) => void;
/** Writes a jet for each row, one after another. */
export type RowsKernel = (point: Point, frame: Frame, rows: Ages, jets: Float64Array) => void;
/** `held` is the number that the setting of that name stands for. */
export type JetKernel = (point: Point, frame: Frame, jet: Jet, time?: number, logTime?: number, held?: number) => void;
export type ValueKernel = (point: Point, frame: Frame, time?: number, logTime?: number, held?: number) => number;

/** Each condition can double the code. With more, as in a sum of many models, both sides of a choice are worked out. */
const MOST_CONDITIONS = 6;

const nameOf = (part: Expression): string => (part.kind === "number" ? `(${part.value})` : `v${part.id}`);

class Program {
  /** Lines that come before any loop or branch. */
  private readonly preamble: string[] = [];
  private readonly steady = new Set<Expression>();
  private readonly functions: Primitive["evaluate"][] = [];
  private readonly columns = new Set<string>();

  constructor(private readonly loops: boolean) {}

  private codeOf(part: Expression): string {
    const [first, second, third] = part.operands.map(nameOf);
    if (part.kind === "input") {
      if (!part.varies || !this.loops) return part.code;
      this.columns.add(part.code);
      return `${part.code}[row]`;
    }
    if (part.kind === "call") {
      const used = (part.varies && part.primitive.quick) || part.primitive.evaluate;
      if (!this.functions.includes(used)) this.functions.push(used);
      return `f${this.functions.indexOf(used)}(${part.operands.map(nameOf).join()})`;
    }
    if (part.kind === "choice") return `${first} > 0 ? ${second} : ${third}`;
    return part.kind === "inverse" ? `1 / ${first}` : `${first} ${part.kind === "sum" ? "+" : "*"} ${second}`;
  }

  /** The lines that work out those varying parts which are not in `scope` yet. The other parts go to the preamble. */
  define(expressions: readonly Expression[], scope = new Set<Expression>()): string {
    const lines: string[] = [];
    for (const part of partsOf(expressions)) {
      const done = part.varies ? scope : this.steady;
      if (part.kind === "number" || done.has(part)) continue;
      done.add(part);
      (part.varies ? lines : this.preamble).push(`const ${nameOf(part)} = ${this.codeOf(part)};`);
    }
    return lines.join("\n");
  }

  /** Each choice between varying parts becomes an `if`, so that only the part chosen is worked out. */
  branches(
    terms: readonly Expression[],
    leaf: (terms: Expression[], scope: Set<Expression>) => string,
    scope = new Set<Expression>(),
  ): string {
    const isChoice = (part: Expression): boolean => part.kind === "choice" && part.varies;
    const conditions = partsOf(terms).flatMap((part) => (isChoice(part) ? part.operands[0] : []));
    let condition = conditions.at(-1);
    if (!condition || new Set(conditions).size > MOST_CONDITIONS) return leaf(terms.map(collected), scope);
    for (let inner; (inner = partsOf([condition]).findLast(isChoice));) condition = inner.operands[0];
    const lead = this.define([condition], scope);
    const [above, otherwise] = [1, 2].map((side) => {
      const chosen = terms.map((term) =>
        rewrite(term, (part, within) =>
          part.kind === "choice" && part.operands[0] === condition ? within(part.operands[side]) : undefined,
        ),
      );
      return this.branches(chosen, leaf, new Set(scope));
    });
    return `${lead}\nif (${nameOf(condition)} > 0) {\n${above}\n} else {\n${otherwise}\n}`;
  }

  finish<Kernel>(parameters: string, body: string): Kernel {
    const columns = [...this.columns].map((name) => `const ${name} = rows.${name};`);
    const source = `return function kernel(${parameters}) {\n${[...columns, ...this.preamble, body].join("\n")}\n}`;
    // As constants they are inlined with no check in the loop.
    const constants = this.functions.map((_, index) => `const f${index} = functions[${index}];\n`);
    return new Function("functions", constants.join("") + source)(this.functions) as Kernel;
  }
}

/** A branch that writes the jet of its one term. */
function writing(program: Program, variables: readonly Variable[], target: (slot: number) => string) {
  return ([term]: Expression[], scope: Set<Expression>): string => {
    const jet = jetOf(term, variables);
    return [program.define(jet, scope), ...jet.map((entry, slot) => `${target(slot)} = ${nameOf(entry)};`)].join("\n");
  };
}

export function compileValue(expression: Expression): ValueKernel {
  const program = new Program(false);
  const body = program.branches(
    [expression],
    ([term], scope) => `${program.define([term], scope)}\nreturn ${nameOf(term)};`,
  );
  return program.finish("point, frame, time, logTime, held", body);
}

export function compileJet(expression: Expression, variables: readonly Variable[]): JetKernel {
  const program = new Program(false);
  const body = program.branches(
    [expression],
    writing(program, variables, (slot) => `jet[${slot}]`),
  );
  return program.finish("point, frame, jet, time, logTime, held", body);
}

/** With no variables, each jet is a plain value. */
export function compileRows(expression: Expression, variables: readonly Variable[]): RowsKernel {
  const program = new Program(true);
  const body = program.branches(
    [expression],
    writing(program, variables, (slot) => `jets[at + ${slot}]`),
  );
  const { length } = jetOf(ZERO, variables);
  return program.finish(
    "point, frame, rows, jets",
    `for (let row = 0, at = 0, size = rows.size; row < size; row++, at += ${length}) {\n${body}\n}`,
  );
}

/** Each entry as weights on what the loop sums: its terms if they are few, as a Weibull's are, or else all of it. */
function summands(entries: readonly Expression[]): Map<Expression, Expression>[] {
  const terms = entries.map(likeTerms);
  if (new Set(terms.flatMap((each) => [...each.keys()])).size <= 1.5 * entries.length) return terms;
  return entries
    .map(factorsOf)
    .map(([factor, steady, varying]) => new Map([[varying, product(number(factor), steady)]]));
}

export function compileSum(terms: readonly Expression[], variables: readonly Variable[]): SumKernel {
  const program = new Program(true);
  const [declarations, closings]: string[][] = [[], []];
  const body = program.branches(terms, (chosen, scope) => {
    const jets = chosen.map((term) => jetOf(term, variables));
    const entries = summands(jets.flat());
    const summed = [...new Set([ONE, ...entries.flatMap((entry) => [...entry.keys()])])];
    const branch = declarations.length;
    const totalOf = (part: Expression): string => `s${branch}_${part.id}`;
    declarations.push(`let ${summed.map((part) => `${totalOf(part)} = 0`).join()};`);
    program.define(entries.flatMap((entry) => [...entry.values()]));
    const { length } = jets[0];
    const additions = entries.flatMap((entry, index) => {
      const total = [...entry].map(([part, weight]) => `${nameOf(weight)} * ${totalOf(part)}`).join(" + ");
      return total ? `total${Math.floor(index / length)}[${index % length}] += weight * (${total});` : [];
    });
    // The weights of a branch that no row took need not be finite.
    closings.push(`if (${totalOf(ONE)} !== 0) {\n${additions.join("\n")}\n}`);
    return [
      program.define(summed, scope),
      ...summed.map((part) => `${totalOf(part)} += units * ${nameOf(part)};`),
    ].join("\n");
  });
  const loop = `const counts = rows.count;\nfor (let row = 0, size = rows.size; row < size; row++) {\nconst units = counts[row];\n${body}\n}`;
  const totals = terms.map((_, index) => `total${index}`);
  return program.finish(
    `point, frame, rows, weight, ${totals.join()}`,
    [...declarations, loop, ...closings].join("\n"),
  );
}
