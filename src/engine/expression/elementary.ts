// Exponentials, logarithms and powers. They are rewritten as they are built, to stay within the range of a double.
import { quickExp, quickLog, quickLog1p, smallExpm1 } from "../numeric/quick";
import {
  call,
  choice,
  flattened,
  inverse,
  LOG_TIME,
  negative,
  number,
  ONE,
  product,
  sum,
  TIME,
  ZERO,
} from "./expression";
import type { Expression, Primitive } from "./expression";

const EXP: Primitive = { name: "exp", evaluate: Math.exp, quick: quickExp, partial: (self) => self, positive: true };
const LOG: Primitive = {
  name: "log",
  evaluate: Math.log,
  quick: quickLog,
  partial: ({ operands }) => inverse(operands[0]),
};
const LOG1P: Primitive = {
  name: "log1p",
  evaluate: Math.log1p,
  quick: quickLog1p,
  partial: ({ operands }) => inverse(sum(ONE, operands[0])),
};
/** Its second operand is the exponential of the first, which its derivative needs anyway. */
const EXPM1: Primitive = {
  name: "expm1",
  evaluate: (value) => Math.expm1(value),
  quick: (value, exponential) => (Math.abs(value) < 0.03125 ? smallExpm1(value) : exponential - 1),
  partial: ({ operands }, operand) => (operand === 0 ? operands[1] : ZERO),
};

const isCallTo = (primitive: Primitive, expression: Expression): boolean =>
  expression.kind === "call" && expression.primitive === primitive;

function isPositive(expression: Expression): boolean {
  if (expression.kind === "number") return expression.value > 0;
  if (expression.kind === "input") return expression.positive === true;
  if (expression.kind === "call") return expression.primitive.positive === true;
  return expression.operands.slice(expression.kind === "choice" ? 1 : 0).every(isPositive);
}

export const exp = (exponent: Expression): Expression => call(EXP, exponent);
export const expm1 = (exponent: Expression): Expression => call(EXPM1, exponent, exp(exponent));

/** The logarithm of a product is the sum of its positive factors' own, so that it outlives their overflow. */
export function log(expression: Expression): Expression {
  const [first, second, third] = expression.operands;
  if (expression === TIME) return LOG_TIME;
  if (isCallTo(EXP, expression)) return first;
  if (expression.kind === "inverse") return negative(log(first));
  if (expression.kind === "choice") return choice(first, log(second), log(third));
  if (expression.kind === "sum" && first === ONE) return call(LOG1P, second);
  const factors = flattened(expression, "product");
  const others = factors.filter((factor) => !isPositive(factor));
  if (factors.length === 1 || others.length === factors.length) return call(LOG, expression);
  return sum(...factors.filter(isPositive).map(log), log(product(...others)));
}

/** Past this, 1 is lost beside an exponential. */
const LARGE_EXPONENT = 40;

export function log1p(expression: Expression): Expression {
  const plain = call(LOG1P, expression);
  if (!isCallTo(EXP, expression)) return plain;
  const [exponent] = expression.operands;
  return choice(sum(exponent, number(-LARGE_EXPONENT)), exponent, plain);
}

/** A product in which the exponentials are one, since each alone may overflow where together they do not. */
export function productWithOneExponential(...operands: Expression[]): Expression {
  const factors = operands.flatMap((operand) => flattened(operand, "product"));
  const isExponential = (factor: Expression): boolean =>
    isCallTo(EXP, factor.kind === "inverse" ? factor.operands[0] : factor);
  const exponentials = factors.filter(isExponential);
  if (exponentials.length < 2) return product(...operands);
  return product(...factors.filter((factor) => !isExponential(factor)), exp(sum(...exponentials.map(log))));
}

/** Multiplied term by term, so that shape × (level / shape) is level. */
function distributed(factor: Expression, terms: Expression): Expression {
  if (terms.kind === "sum") return sum(...terms.operands.map((term) => distributed(factor, term)));
  const factors = flattened(terms, "product");
  const cancelled = factors.indexOf(inverse(factor));
  return cancelled < 0 ? product(factor, terms) : product(...factors.toSpliced(cancelled, 1));
}

export function power(base: Expression, exponent: Expression): Expression {
  if (exponent.kind === "number" && Number.isInteger(exponent.value) && Math.abs(exponent.value) <= 4) {
    const repeated = productWithOneExponential(...Array<Expression>(Math.abs(exponent.value)).fill(base));
    return exponent.value < 0 ? inverse(repeated) : repeated;
  }
  return exp(distributed(exponent, log(base)));
}

/** Σ coefficient·value^index, from index 0. */
export function polynomial(coefficients: readonly number[], value: Expression): Expression {
  if (coefficients.length < 2) return number(coefficients[0] ?? 0);
  const slopes = coefficients.slice(1).map((coefficient, index) => coefficient * (index + 1));
  const evaluate = (at: number): number => {
    let total = 0;
    for (let index = coefficients.length - 1; index >= 0; index--) total = total * at + coefficients[index];
    return total;
  };
  return call(
    { name: `polynomial ${coefficients.join()}`, evaluate, partial: ({ operands }) => polynomial(slopes, operands[0]) },
    value,
  );
}
