// Reads a formula into a tree, by recursive descent. Nothing in it is ever run as code.

/** Offsets in the text: of the first character, and just past the last. */
interface Extent {
  readonly from: number;
  readonly to: number;
}

export type FormulaNode = Extent &
  (
    | { readonly kind: "number"; readonly value: number }
    | { readonly kind: "name"; readonly name: string }
    /** An operator is a call too, and a lone minus has one operand. */
    | { readonly kind: "call"; readonly name: string; readonly operands: readonly FormulaNode[] }
  );

export class FormulaError extends Error {
  override readonly name = "FormulaError";

  constructor(
    message: string,
    readonly at: Extent,
  ) {
    super(message);
  }
}

const TOKEN = /(?<digits>(\d+\.?\d*|\.\d+)(e[+-]?\d+)?)|(?<word>\p{L}[\p{L}\p{N}_]*)|\S/giu;

export function parseFormula(text: string): FormulaNode {
  const tokens = [...text.matchAll(TOKEN)];
  let next = 0;
  const extent = (index: number): Extent => {
    const token = tokens[Math.min(index, tokens.length - 1)];
    return token ? { from: token.index, to: token.index + token[0].length } : { from: 0, to: 0 };
  };
  const accept = (...symbols: string[]): string | undefined =>
    symbols.includes(tokens[next]?.[0]) ? tokens[next++][0] : undefined;
  const operation = (name: string, ...operands: FormulaNode[]): FormulaNode => ({
    kind: "call",
    name,
    operands,
    from: operands[0].from,
    to: operands[operands.length - 1].to,
  });
  const unexpected = (): never => {
    const [found] = tokens[next];
    const { digits, word } = tokens[next].groups ?? {};
    if (digits || word || found === "(")
      throw new FormulaError(`The formula needs an operator before “${found}”. Write * to multiply.`, extent(next));
    if (found === ")") throw new FormulaError("This bracket in the formula closes nothing. Remove it.", extent(next));
    throw new FormulaError(
      `A formula cannot have “${found}” here. Use + - * / ^, round brackets, and a point for decimals.`,
      extent(next),
    );
  };
  const close = (opening: number): void => {
    if (accept(")")) return;
    if (next < tokens.length) unexpected();
    throw new FormulaError("This bracket in the formula is never closed. Add a ) for it.", extent(opening));
  };

  const operand = (): FormulaNode => {
    const start = next++;
    const { digits, word } = tokens[start]?.groups ?? {};
    if (digits) return { kind: "number", value: Number(digits), ...extent(start) };
    if (word && !accept("(")) return { kind: "name", name: word, ...extent(start) };
    if (word) {
      const operands = [terms()];
      while (accept(",")) operands.push(terms());
      close(start + 1);
      return { kind: "call", name: word, operands, ...extent(start) };
    }
    if (tokens[start]?.[0] !== "(") {
      const hint = tokens[start]?.[0] === "*" ? " A power is written with ^." : "";
      throw new FormulaError(
        `The formula needs a number, a name or a bracket ${start < tokens.length ? "here" : "after this"}.${hint}`,
        extent(start),
      );
    }
    const inner = terms();
    close(start);
    return inner;
  };
  /** A power binds more tightly than a minus before it, and groups to the right. */
  const factor = (): FormulaNode => {
    const sign = accept("-", "+");
    if (sign) return operation(sign, factor());
    const base = operand();
    return accept("^") ? operation("^", base, factor()) : base;
  };
  const chain = (part: () => FormulaNode, ...symbols: string[]): FormulaNode => {
    let left = part();
    for (let symbol; (symbol = accept(...symbols));) left = operation(symbol, left, part());
    return left;
  };
  const terms = (): FormulaNode => chain(() => chain(factor, "*", "/"), "+", "-");

  const tree = terms();
  return next < tokens.length ? unexpected() : tree;
}
