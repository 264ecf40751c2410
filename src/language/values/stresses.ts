// The keys `stress` and `use`, whose items each name a column.
import { STRESS_LAWS, type StressLaw } from "../../engine/catalogue";
import { cite } from "../suggest";
import type { Report, Token } from "../syntax";
import { slice, split, trim, unquote } from "../tokens";
import { readName } from "./names";
import type { ValueType } from "./value-type";

/** A header may have spaces, and a comma within its brackets. */
export const itemsOf = (value: Token): Token[] => split(value, /,(?![^([="]*[)\]])/);

/** The column and what follows its `=`, for each item. Undefined after a mistake. */
function readPairs(value: Token, form: string, report: Report): { column: string; right: Token }[] | undefined {
  const items = itemsOf(value);
  const seen = new Set<string>();
  const pairs = items.flatMap((item) => {
    const sides = split(item, /=/);
    if (sides.length !== 2) {
      const advice = sides.length > 2 ? " Put commas between columns, and quotes around a header that holds =." : "";
      report(item, `Write ${form}, in place of ${cite(item.text)}.${advice}`);
      return [];
    }
    const column = unquote(sides[0], report);
    if (column === undefined) return [];
    if (seen.has(column.toLowerCase())) report(sides[0], `${cite(column)} is named twice. Keep one.`);
    seen.add(column.toLowerCase());
    return { column, right: trim(slice(item, sides[1].start - item.start)) };
  });
  return pairs.length === items.length ? pairs : undefined;
}

export const stressLaws: ValueType<{ column: string; law: StressLaw }[]> = {
  placeholder: "COLUMN=LAW,…",
  names: "stress",
  isList: true,
  read: (value, { report }) =>
    readPairs(value, "a column and its law, such as Temp=arrhenius", report)?.flatMap(({ column, right }) => {
      const law = readName(right, "law", STRESS_LAWS, report) as StressLaw | undefined;
      return law === undefined ? [] : { column, law };
    }),
};

export const useConditions: ValueType<{ column: string; value: string }[]> = {
  placeholder: "COLUMN=VALUE,…",
  names: "condition",
  isList: true,
  read: (value, { report }) =>
    readPairs(value, "a column and its value, such as Temp=40", report)?.flatMap(({ column, right }) => {
      const text = unquote(right, report);
      return text === undefined ? [] : { column, value: text };
    }),
};
