// Completes `stress` and `use`: a column before each `=`, and a law or a category after it.
import type { FitRequest } from "../request";
import type { Token } from "../syntax";
import { slice, trim, unquote } from "../tokens";
import { itemsOf } from "../values/stresses";
import { writePairPart } from "../write-block";
import { type Cursor, touches } from "./cursor";
import { lawTerms } from "./explain";
import type { DataColumn, Suggestion } from "./suggestion";

const LEFT_SIDE = /^("(?:[^"\\]|\\.)*"?)?[^=]*/;

const leftOf = (item: Token): Token => slice(item, 0, LEFT_SIDE.exec(item.text)?.[0].length);
const textOf = (token: Token): string => unquote(trim(token), () => {}) ?? "";

/** `Temp` also names the column `Temp (°C)`. */
const answersTo = (header: string, name: string): boolean =>
  [header, header.replace(/\s*[([][^()[\]]*[)\]]$/, "")].some((form) => form.toLowerCase() === name.toLowerCase());

/** `stresses` is given for `use`, which names only those. */
export function completeStress(
  value: Token,
  cursor: Cursor,
  columns: readonly DataColumn[],
  stresses?: FitRequest["stress"],
): Suggestion[] {
  const at = cursor.character - value.start;
  const items = itemsOf(value);
  const isOpenEnded = (each: Token): boolean =>
    each.end <= cursor.character && value.text.slice(each.end - value.start, at).trim() === "";
  const found = items.find((each) => touches(each, cursor) || isOpenEnded(each));
  const item = found
    ? slice(value, found.start - value.start, Math.max(found.end - value.start, at))
    : slice(value, at, at);
  const left = leftOf(item);
  const columnOf = (name: string): DataColumn | undefined =>
    columns.find((column) => answersTo(column.name, name)) ?? columns[Number(name) - 1];
  const quotable = (
    span: Token,
    text: string,
    ending = "",
  ): Pick<Suggestion, "label" | "span" | "text" | "filter"> => ({
    label: text,
    span,
    text: writePairPart(text) + ending,
    filter: span.text.startsWith('"') ? `"${text}"` : text,
  });

  if (cursor.character > left.end) {
    const right = slice(item, left.text.length + 1);
    const span = slice(right, Math.min(right.text.search(/\S|$/), cursor.character - right.start));
    if (!stresses)
      return lawTerms.map(({ name, title, explanation }) => ({
        kind: "value",
        label: name,
        text: name,
        span,
        detail: title,
        explanation,
      }));
    const column = columnOf(textOf(left));
    const isLevels = stresses.some((stress) => stress.law === "levels" && columnOf(stress.column) === column);
    return (isLevels ? (column?.values ?? []) : []).map((category) => ({ kind: "value", ...quotable(span, category) }));
  }
  const taken = items.filter((each) => each !== found).map((each) => textOf(leftOf(each)));
  const needsEquals = left.end === item.end;
  return (stresses?.map(({ column }) => column) ?? columns.map(({ name }) => name))
    .filter((name) => !taken.some((other) => answersTo(name, other)))
    .map((name) => ({
      kind: "column",
      detail: columnOf(name)?.examples.join(", "),
      leadsOn: needsEquals,
      ...quotable(left, name, needsEquals ? "=" : ""),
    }));
}
