import { choice, inverse, LOG_TIME, negative, ONE, product, sum, TIME, ZERO, type Expression } from "./expression";

/** A working coordinate's axis, or the logarithm of the age. */
export type Variable = number | "log-time";

const known = new Map<Variable, Map<Expression, Expression>>();

function byChainRule(expression: Expression, variable: Variable): Expression {
  const { operands } = expression;
  const [first, second, third] = operands;
  const of = (operand: Expression): Expression => derivative(operand, variable);
  switch (expression.kind) {
    case "number":
      return ZERO;
    case "input":
      if (variable !== "log-time") return expression.axis === variable ? ONE : ZERO;
      return expression === TIME ? TIME : expression === LOG_TIME ? ONE : ZERO;
    case "sum":
      return sum(of(first), of(second));
    case "product":
      return sum(product(of(first), second), product(first, of(second)));
    case "inverse":
      // In this order, since the square of a tiny value's inverse overflows.
      return negative(product(inverse(first), product(inverse(first), of(first))));
    case "choice":
      return choice(first, of(second), of(third));
    case "call":
      return sum(
        ...operands.map((operand, index) =>
          of(operand) === ZERO ? ZERO : product(expression.primitive.partial(expression, index), of(operand)),
        ),
      );
  }
}

export function derivative(expression: Expression, variable: Variable): Expression {
  const derivatives = known.get(variable) ?? new Map<Expression, Expression>();
  known.set(variable, derivatives);
  const found = derivatives.get(expression) ?? byChainRule(expression, variable);
  derivatives.set(expression, found);
  return found;
}

/** The value, gradient and second derivatives, in the order of `numeric/jet.ts`. */
export function jetOf(expression: Expression, variables: readonly Variable[]): Expression[] {
  const gradient = variables.map((variable) => derivative(expression, variable));
  const curvature = gradient.flatMap((slope, row) =>
    variables.slice(0, row + 1).map((each) => derivative(slope, each)),
  );
  return [expression, ...gradient, ...curvature];
}
