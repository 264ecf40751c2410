// What a typed formula may hold, beyond its grammar.
import { TYPED_FUNCTIONS } from "../expression/build";
import { FormulaError, parseFormula, type FormulaNode } from "../expression/parse";

export const functionNames = Object.keys(TYPED_FUNCTIONS);

const MOST_PARAMETERS = 6;
/** These also bound the depth of the recursions over a formula, and the size of its derivatives. */
const [MOST_CHARACTERS, MOST_NESTED, MOST_LEVELS] = [300, 12, 20];

const depthOf = (node: FormulaNode): number => (node.kind === "call" ? 1 + Math.max(...node.operands.map(depthOf)) : 0);

export class UnknownFunction extends FormulaError {}

function nodesOf(node: FormulaNode): FormulaNode[] {
  return [node, ...(node.kind === "call" ? node.operands.flatMap(nodesOf) : [])];
}

export function namesIn(node: FormulaNode): string[] {
  const names = nodesOf(node).sort((first, second) => first.from - second.from);
  return [...new Set(names.flatMap((each) => (each.kind === "name" ? each.name : [])))];
}

function checkSize(text: string): void {
  if (text.length > MOST_CHARACTERS) {
    const message = `A formula has at most ${MOST_CHARACTERS} characters. Shorten this one.`;
    throw new FormulaError(message, { from: MOST_CHARACTERS, to: text.length });
  }
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth <= MOST_NESTED) continue;
    const message = `A formula's brackets go at most ${MOST_NESTED} deep. Simplify it.`;
    throw new FormulaError(message, { from: index, to: index + 1 });
  }
}

function objectionToName(name: string, earlier: readonly string[]): string | undefined {
  const twin = ["t", ...earlier].find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
  if (twin) return `In a formula, “${name}” must differ from “${twin}” by more than case. Write ${twin}, or rename it.`;
  if (functionNames.includes(name)) return `In a formula, ${name} is a function. Write ${name}(…).`;
  // Values are kept by name in plain objects, which have these names already.
  if (name in Object.prototype) return `A formula cannot have the name “${name}”. Rename this parameter.`;
  const count = new Set([...earlier, name].filter((each) => each !== "t")).size;
  if (count <= MOST_PARAMETERS) return undefined;
  return `A formula has at most six parameters, and “${name}” is a seventh. Put a number in place of one.`;
}

function checkCall(node: FormulaNode & { kind: "call" }): void {
  const { name, operands } = node;
  if ("+-*/^".includes(name)) return;
  if (!functionNames.includes(name)) throw new UnknownFunction(`The formula has no function “${name}”.`, node);
  if (operands.length > 1)
    throw new FormulaError(`In a formula, ${name} takes one value. Write decimals with a point.`, node);
}

/** The tree of a formula, and its parameters in order of appearance. */
export function readFormula(text: string): { tree: FormulaNode; names: string[] } {
  checkSize(text);
  const tree = parseFormula(text);
  if (depthOf(tree) > MOST_LEVELS) {
    const message = `A formula's operations go at most ${MOST_LEVELS} deep. Simplify it.`;
    throw new FormulaError(message, { from: 0, to: text.length });
  }
  const seen: string[] = [];
  for (const node of nodesOf(tree)) {
    if (node.kind === "call") checkCall(node);
    if (node.kind === "number" && node.value === Infinity)
      throw new FormulaError("This number in the formula is too large. Use a smaller one.", node);
    if (node.kind !== "name") continue;
    const objection = objectionToName(node.name, seen);
    if (objection) throw new FormulaError(objection, node);
    seen.push(node.name);
  }
  const whole = { from: 0, to: text.length };
  const names = namesIn(tree).filter((name) => name !== "t");
  if (!seen.includes("t"))
    throw new FormulaError("The formula has no t. Write the cumulative hazard at age t, such as a*t^b.", whole);
  if (names.length === 0)
    throw new FormulaError("The formula has no parameter. Put a name in place of a number, as in a*t^b.", whole);
  return { tree, names };
}
