// A typed formula as an expression in working coordinates that do not depend on the unit of time.
//
// Its products are power laws, ln M = Σ power·ln(parameter) + power·ln t, whose powers may hold other parameters. One
// parameter of each law gives its coordinate up to the law's level, ln M at the reference age: in a*t^b that is
// ln a + b·ln(reference). An exponent is its own coordinate, and any other parameter's is its logarithm.
import { build, TYPED_FUNCTIONS } from "../expression/build";
import { exp, expm1, log, log1p, power, productWithOneExponential } from "../expression/elementary";
import { coordinate, difference, factorsOf, inverse, negative, number } from "../expression/expression";
import { LOG_REFERENCE, LOG_TIME, ONE, partsOf, product, sum, TIME, ZERO } from "../expression/expression";
import type { Expression } from "../expression/expression";
import type { FormulaNode } from "../expression/parse";
import { namesIn } from "./read";

/** Each choice doubles the compiled code, and each whole power repeats its base. */
const [MOST_CHOICES, MOST_REPEATED] = [3, 12];

/** A name or a number, raised to the product of `exponents` and `times`. */
interface Factor {
  readonly base: FormulaNode;
  readonly times: number;
  readonly exponents: readonly FormulaNode[];
}

/** A product: the factors of its power law, and the others. */
interface Product {
  readonly law: readonly Factor[];
  readonly others: readonly { readonly node: FormulaNode; readonly divides: boolean }[];
}

export interface Role {
  /** `exponent`: it is in a power. `level`: its coordinate is a law's level. `plain`: neither. */
  readonly kind: "exponent" | "level" | "plain";
  readonly logValue: Expression;
  /** Its coordinate, given the logarithm of its value. */
  coordinateAt(logValue: Expression): Expression;
  /** The power of t in its law. */
  readonly timePower: Expression;
  /** Its law is a factor of all of H, or of one of its terms. */
  readonly isOuter: boolean;
}

const isCall = (node: FormulaNode, ...names: string[]): node is FormulaNode & { kind: "call" } =>
  node.kind === "call" && names.includes(node.name);
const isOne = (node?: FormulaNode): boolean => node?.kind === "number" && node.value === 1;
const isSteady = (node: FormulaNode): boolean => !namesIn(node).includes("t");
const nameOf = ({ base }: Factor): string | undefined => (base.kind === "name" ? base.name : undefined);

function raised(law: readonly Factor[], times: number, exponents: readonly FormulaNode[] = []): Factor[] {
  return law.map((each) => ({ ...each, times: each.times * times, exponents: [...each.exponents, ...exponents] }));
}

function productOf(node: FormulaNode): Product {
  const whole = { law: [], others: [{ node, divides: false }] };
  if (node.kind !== "call")
    return node.kind === "number" && node.value === 0
      ? whole
      : { law: [{ base: node, times: 1, exponents: [] }], others: [] };
  if (!isCall(node, "*", "/", "^", "sqrt")) return whole;
  const [first, second] = node.operands;
  const left = productOf(first);
  if (node.name === "^" || node.name === "sqrt") {
    if (left.others.length > 0 || (second && !isSteady(second))) return whole;
    return { law: second ? raised(left.law, 1, [second]) : raised(left.law, 0.5), others: [] };
  }
  const [right, divides] = [productOf(second), node.name === "/"];
  return {
    law: [...left.law, ...raised(right.law, divides ? -1 : 1)],
    others: [...left.others, ...right.others.map((each) => ({ ...each, divides: each.divides !== divides }))],
  };
}

/** Every power law of a formula, and the names in its steady exponents. */
function survey(tree: FormulaNode): { laws: { law: readonly Factor[]; isOuter: boolean }[]; exponents: Set<string> } {
  const laws: { law: readonly Factor[]; isOuter: boolean }[] = [];
  const exponents = new Set<string>();
  const visit = (node: FormulaNode, isOuter: boolean): void => {
    const { law, others } = productOf(node);
    laws.push({ law, isOuter });
    for (const name of law.flatMap((factor) => factor.exponents.flatMap(namesIn))) exponents.add(name);
    const isScaled = law.some((factor) => factor.base.kind === "name");
    for (const { node: other, divides } of others) {
      if (other.kind !== "call") continue;
      const [first, second] = other.operands;
      if (other.name === "^" && isSteady(second)) for (const name of namesIn(second)) exponents.add(name);
      const staysOuter = isOuter && !isScaled && !divides && isCall(other, "+", "-");
      for (const operand of second ? [first, second] : [first]) visit(operand, staysOuter);
    }
  };
  visit(tree, true);
  return { laws, exponents };
}

/** Whether no values of the parameters make it 0, so that it can be divided by. */
function neverVanishes(expression: Expression): boolean {
  const [factor, steady] = factorsOf(expression);
  const isPlain = (part: Expression): boolean =>
    part.kind === "number" ? part.value > 0 : part.kind !== "call" || part.primitive.positive === true;
  return factor !== 0 && partsOf([steady]).every(isPlain);
}

export function inCoordinates(
  tree: FormulaNode,
  names: readonly string[],
): { cumulativeHazard: Expression; roles: Role[] } {
  const { laws, exponents } = survey(tree);
  const own = (name: string): Expression => coordinate(names.indexOf(name), exponents.has(name));
  const scope = new Map([...exponents].map((name) => [name, own(name)]));
  const powerOf = ({ times, exponents }: Factor): Expression =>
    product(number(times), ...exponents.map((each) => build(each, scope)));
  const powerIn = (law: readonly Factor[], name: string): Expression =>
    sum(...law.filter((factor) => nameOf(factor) === name).map(powerOf));

  const roles = new Map<string, Role>();
  const roleOf = (name: string): Role => {
    const role = roles.get(name) ?? {
      kind: exponents.has(name) ? "exponent" : "plain",
      ...{ logValue: own(name), coordinateAt: (logValue: Expression) => logValue, timePower: ZERO, isOuter: false },
      ...(exponents.has(name) && { logValue: log(own(name)), coordinateAt: exp }),
    };
    roles.set(name, role);
    return role;
  };
  const logOf = ({ base }: Factor): Expression => {
    if (base.kind === "number") return number(Math.log(base.value));
    return base.name === "t" ? LOG_REFERENCE : roleOf(base.name).logValue;
  };
  const levelOf = (law: readonly Factor[]): Expression =>
    sum(...law.map((each) => product(powerOf(each), logOf(each))));

  exponents.forEach(roleOf);
  const keyOf = (law: readonly Factor[]): string => law.map(({ base }) => base.from).join();
  const levels = new Map<string, Expression>();
  const openIn = (law: readonly Factor[]): string[] =>
    names.filter((name) => !roles.has(name) && neverVanishes(powerIn(law, name)));
  // Laws with t go first, and those with one open parameter before those that leave a choice.
  const rank = ({ law }: (typeof laws)[number]): number => 2 * openIn(law).length + Number(powerIn(law, "t") === ZERO);
  for (let open; (open = laws.filter(({ law }) => openIn(law).length > 0)).length > 0;) {
    const { law, isOuter } = open.reduce((best, each) => (rank(each) < rank(best) ? each : best));
    const [name] = openIn(law);
    const [ownPower, rest] = [powerIn(law, name), levelOf(law.filter((factor) => nameOf(factor) !== name))];
    levels.set(keyOf(law), own(name));
    roles.set(name, {
      ...{ kind: "level", timePower: powerIn(law, "t"), isOuter },
      logValue: product(difference(own(name), rest), inverse(ownPower)),
      coordinateAt: (logValue) => sum(product(ownPower, logValue), rest),
    });
  }

  const lawExpression = (law: readonly Factor[]): Expression => {
    const isNumber = (factor: Factor): boolean => factor.base.kind === "number" && factor.exponents.length === 0;
    if (law.every(isNumber)) return product(...law.map(({ base, times }) => power(build(base, scope), number(times))));
    const [level, timePower] = [levels.get(keyOf(law)) ?? levelOf(law), powerIn(law, "t")];
    return productWithOneExponential(
      exp(level),
      timePower.kind === "number" ? power(TIME, timePower) : exp(product(timePower, LOG_TIME)),
    );
  };
  let choices = 0;
  const logOfOnePlus = (value: Expression): Expression =>
    choices++ < MOST_CHOICES ? log1p(value) : log(sum(ONE, value));
  /** exp(x) − 1 and ln(1 + x) become expm1 and log1p, which keep their digits at early ages. */
  const operation = (node: FormulaNode): Expression => {
    if (node.kind !== "call") return build(node, scope);
    const [first, second] = node.operands.map(expression);
    const [left, right] = node.operands;
    const lessOne = (value: Expression): Expression =>
      value.kind === "call" && value.primitive.name === "exp" ? expm1(value.operands[0]) : difference(value, ONE);
    if (node.name === "+") return sum(first, second ?? ZERO);
    if (node.name === "-" && !second) return negative(first);
    if (node.name === "-")
      return isOne(right) ? lessOne(first) : isOne(left) ? negative(lessOne(second)) : difference(first, second);
    if (node.name === "^")
      return partsOf([first]).length > MOST_REPEATED ? exp(product(second, log(first))) : power(first, second);
    if (node.name === "log1p") return logOfOnePlus(first);
    if (isCall(node, "ln", "log") && first.kind === "sum" && first.operands[0] === ONE)
      return logOfOnePlus(first.operands[1]);
    return TYPED_FUNCTIONS[node.name](first);
  };
  const expression = (node: FormulaNode): Expression => {
    const { law, others } = productOf(node);
    const factors = others.map(({ node: other, divides }) => (divides ? inverse(operation(other)) : operation(other)));
    return productWithOneExponential(lawExpression(law), ...factors);
  };
  return { cumulativeHazard: expression(tree), roles: names.map(roleOf) };
}
