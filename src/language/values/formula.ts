import { FormulaError, functionNames, modelFrom, TYPED, UnknownFunction } from "../../engine/catalogue";
import { cite, suggest } from "../suggest";
import type { Report, Token } from "../syntax";
import { isQuoted, slice } from "../tokens";
import type { ValueType } from "./value-type";

function reportUnknownFunction(name: Token, message: string, report: Report): void {
  // One or two letters before a bracket are a parameter more often than a slip.
  const meant = name.text.length > 2 || /^l/i.test(name.text) ? suggest(name.text, functionNames) : undefined;
  const advice = meant ? `Did you mean ${cite(meant)}?` : `Write * to multiply, or use ${functionNames.join(", ")}.`;
  report(name, `${message} ${advice}`, meant);
}

export const typedFormula: ValueType<string> = {
  placeholder: "FORMULA",
  read(value, { report }) {
    const formula = isQuoted(value.text) ? slice(value, 1, value.text.length - 1) : value;
    try {
      modelFrom({ model: TYPED, formula: formula.text });
      return formula.text;
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const place = slice(formula, error.at.from, error.at.to);
      if (error instanceof UnknownFunction) reportUnknownFunction(place, error.message, report);
      else report(place, error.message);
      return undefined;
    }
  },
};
