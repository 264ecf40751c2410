// Expressions as a graph in which equal parts are one node, so that compiled code works each out once.

/** A function that expressions may call. */
export interface Primitive {
  readonly name: string;
  evaluate(...operands: number[]): number;
  /** What a loop over observations calls instead, where that is quicker. */
  quick?(...operands: number[]): number;
  /** The derivative of a call to it by one of its operands. */
  partial(call: Expression, operand: number): Expression;
  /** Its value is never negative. */
  readonly positive?: boolean;
}

type Operation =
  | { readonly kind: "number"; readonly value: number }
  /** `code` reads it in a compiled function. A working coordinate has an `axis`. */
  | { readonly kind: "input"; readonly code: string; readonly axis?: number; readonly positive?: boolean }
  | { readonly kind: "call"; readonly primitive: Primitive }
  /** `choice` is its second operand where the first is above zero, and else its third. */
  | { readonly kind: "sum" | "product" | "inverse" | "choice" };

export type Expression = Operation & {
  readonly id: number;
  /** A hash of its whole structure. Unlike `id`, it does not depend on what the thread has built before. */
  readonly hash: number;
  readonly operands: readonly Expression[];
  /** It differs from one observation to the next, so it cannot be taken out of a loop. */
  readonly varies: boolean;
};

const nodes = new Map<string, Expression>();

/** FNV-1a (Fowler, Noll and Vo), over the label's characters and the operands' hashes. */
function hashOf(label: string, operands: readonly Expression[]): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < label.length; index++) hash = Math.imul(hash ^ label.charCodeAt(index), 0x01000193);
  for (const operand of operands) hash = Math.imul(hash ^ (hash >>> 15) ^ operand.hash, 0x01000193);
  return hash >> 1;
}

function node(label: string, operation: Operation, operands: readonly Expression[], varies = false): Expression {
  const key = `${label}(${operands.map(({ id }) => id).join()})`;
  let found = nodes.get(key);
  if (!found) {
    found = {
      ...operation,
      id: nodes.size,
      hash: hashOf(label, operands),
      operands,
      varies: varies || operands.some((each) => each.varies),
    };
    nodes.set(key, found);
  }
  return found;
}

export const number = (value: number): Expression => node(`${value}`, { kind: "number", value }, []);
export const [ZERO, ONE] = [number(0), number(1)];

export function coordinate(axis: number, positive = false): Expression {
  return node(`axis ${axis} ${positive}`, { kind: "input", code: `point[${axis}]`, axis, positive }, []);
}

/** A number that holds for a whole evaluation. */
export const setting = (code: string, positive = false): Expression =>
  node(code, { kind: "input", code, positive }, []);

/** A number that each observation has, from the column of this name. */
export const column = (name: string, positive = false): Expression =>
  node(`column ${name}`, { kind: "input", code: name, positive }, [], true);

/** The scaled age, and its logarithm. */
export const [TIME, LOG_TIME] = [column("time", true), column("logTime")];
export const LOG_REFERENCE = setting("frame.logReference");

/** The order of a sum's terms decides its rounding, so it must be the same on every thread and in every run. */
const inOrder = (left: Expression, right: Expression): Expression[] =>
  (left.hash - right.hash || left.id - right.id) <= 0 ? [left, right] : [right, left];

function plus(left: Expression, right: Expression): Expression {
  if (left.kind === "number" && right.kind === "number") return number(left.value + right.value);
  if (left === ZERO || right === ZERO) return left === ZERO ? right : left;
  return node("+", { kind: "sum" }, inOrder(left, right));
}

export const sum = (...terms: Expression[]): Expression => terms.reduce(plus, ZERO);

function joined(left: Expression, right: Expression): Expression {
  if (left === ONE || right === ONE) return left === ONE ? right : left;
  return node("*", { kind: "product" }, [left, right]);
}

/** Every product is kept as (number × what is the same for all observations) × what varies. */
export function factorsOf(expression: Expression): [number: number, steady: Expression, varying: Expression] {
  if (expression.kind === "number") return [expression.value, ONE, ONE];
  if (expression.kind === "product") {
    const [left, right] = expression.operands;
    if (left.kind === "number" && !right.varies) return [left.value, right, ONE];
    if (!left.varies && right.varies) return [factorsOf(left)[0], factorsOf(left)[1], right];
  }
  return expression.varies ? [1, ONE, expression] : [1, expression, ONE];
}

function paired(left: Expression, right: Expression): Expression {
  const cancels = (one: Expression, other: Expression): boolean => one.kind === "inverse" && one.operands[0] === other;
  if (cancels(left, right) || cancels(right, left)) return ONE;
  const [first, second] = inOrder(left, right);
  return joined(first, second);
}

function times(left: Expression, right: Expression): Expression {
  if (left === ZERO || right === ZERO) return ZERO;
  const [one, other] = [factorsOf(left), factorsOf(right)];
  return joined(joined(number(one[0] * other[0]), paired(one[1], other[1])), paired(one[2], other[2]));
}

export const product = (...factors: Expression[]): Expression => factors.reduce(times, ONE);
export const negative = (expression: Expression): Expression => times(number(-1), expression);
export const difference = (left: Expression, right: Expression): Expression => plus(left, negative(right));

export function inverse(expression: Expression): Expression {
  if (expression.kind === "number") return number(1 / expression.value);
  if (expression.kind === "inverse") return expression.operands[0];
  if (expression.kind === "product") return product(...expression.operands.map(inverse));
  return node("/", { kind: "inverse" }, [expression]);
}

/** `above` where the condition is above zero, and else `otherwise`. */
export function choice(condition: Expression, above: Expression, otherwise: Expression): Expression {
  if (condition.kind === "number") return condition.value > 0 ? above : otherwise;
  return above === otherwise ? above : node("?", { kind: "choice" }, [condition, above, otherwise]);
}

export function call(primitive: Primitive, ...operands: Expression[]): Expression {
  const values = operands.flatMap((each) => (each.kind === "number" ? each.value : []));
  if (values.length === operands.length) return number(primitive.evaluate(...values));
  return node(primitive.name, { kind: "call", primitive }, operands);
}

/** Rewrites an expression from the top down. `replacement` gives nothing for a part that only its operands change. */
export function rewrite(
  expression: Expression,
  replacement: (part: Expression, within: (operand: Expression) => Expression) => Expression | undefined,
): Expression {
  const done = new Map<Expression, Expression>();
  const rebuilt = (part: Expression): Expression => {
    const operands = part.operands.map(visit);
    if (operands.every((operand, index) => operand === part.operands[index])) return part;
    if (part.kind === "call") return call(part.primitive, ...operands);
    if (part.kind === "choice") return choice(operands[0], operands[1], operands[2]);
    return part.kind === "inverse" ? inverse(operands[0]) : (part.kind === "sum" ? sum : product)(...operands);
  };
  const visit = (part: Expression): Expression => {
    const result = done.get(part) ?? replacement(part, visit) ?? rebuilt(part);
    done.set(part, result);
    return result;
  };
  return visit(expression);
}

/** The same expression, of coordinates that come `offset` places later. */
export const movedAlong = (expression: Expression, offset: number): Expression =>
  rewrite(expression, (part) =>
    part.kind === "input" && part.axis !== undefined ? coordinate(part.axis + offset, part.positive) : undefined,
  );

/** Every part of some expressions, each once and after its operands. */
export function partsOf(expressions: readonly Expression[]): Expression[] {
  const found = new Set<Expression>();
  const visit = (part: Expression): void => {
    if (found.has(part)) return;
    part.operands.forEach(visit);
    found.add(part);
  };
  expressions.forEach(visit);
  return [...found];
}

/** The operands of nested sums, or of nested products. */
export function flattened(expression: Expression, kind: "sum" | "product"): Expression[] {
  return expression.kind === kind ? expression.operands.flatMap((each) => flattened(each, kind)) : [expression];
}

/** As Σ weight × varying part, with like terms collected. A term that does not vary has the part ONE. */
export function likeTerms(expression: Expression): Map<Expression, Expression> {
  const weights = new Map<Expression, Expression>();
  const add = (weight: Expression, term: Expression): void => {
    const [factor, steady, varying] = factorsOf(term);
    const whole = product(weight, number(factor), steady);
    if (varying.kind === "sum") varying.operands.forEach((each) => add(whole, each));
    else weights.set(varying, plus(weights.get(varying) ?? ZERO, whole));
  };
  add(ONE, expression);
  return new Map([...weights].filter(([, weight]) => weight !== ZERO));
}

export const collected = (expression: Expression): Expression =>
  sum(...[...likeTerms(expression)].map(([varying, weight]) => product(weight, varying)));
