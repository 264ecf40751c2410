// A column with a time's header may still hold something else: a calendar year, or a term that was agreed.
import type { Choice, Columns } from "../layout/columns";
import { holdsYears, numbersIn } from "./cell-facts";

function pairChoice(columns: Columns, label: string, first: number, last: number): Choice {
  return {
    label: `${label} from ${columns.label(first)} to ${columns.label(last)}`,
    keys: { installed: columns.nameOf(first), removed: columns.nameOf(last) },
  };
}

/** The answer that ages lie between two columns of years or of dates, if there is such a pair. */
export function spanChoices(columns: Columns, among: readonly number[]): Choice[] {
  const years = among.filter((column) => holdsYears(columns, column));
  const pairs = years.flatMap((first) =>
    years
      .filter((last) => {
        const ends = numbersIn(columns, last);
        return last !== first && !numbersIn(columns, first).some((year, row) => year > ends[row]);
      })
      .map((last) => pairChoice(columns, "The years", first, last)),
  );
  const dates = among.filter((column) => columns.kind(column) === "dates");
  const last = dates.find((column) => columns.is(column, "removed")) ?? dates.at(1);
  const first = dates.find((column) => column !== last && !columns.is(column, "removed", "lastSeen"));
  return first === undefined || last === undefined ? pairs : [...pairs, pairChoice(columns, "The days", first, last)];
}

/** Asks before an unnamed column is taken as the times, if its cells speak against it. */
export function askAboutTime(columns: Columns, time: number): void {
  const problem = doubtAbout(columns, time);
  if (!problem) return;
  const spans = spanChoices(columns, [time, ...columns.free()]);
  const others = columns.free((column) => columns.kind(column) === "numbers" && !columns.is(column, "label"));
  const advice = `${columns.label(time)} ${problem}. If it holds ages, name it with “time”. If ages run between two dates or years, name those with “installed” and “removed”.`;
  columns.refuse("time", advice, {
    prompt: "Where are the ages?",
    choices: [...spans, ...[time, ...others].map((column) => columns.choice("time", column))],
  });
}

function doubtAbout(columns: Columns, time: number): string | undefined {
  const header = columns.header(time);
  if (holdsYears(columns, time)) {
    const hasSecondYear = columns.free((column) => holdsYears(columns, column)).length > 0;
    if (/year|jahr|ann[eé]e|a[ñn]o/i.test(header) || (hasSecondYear && !columns.is(time, "time")))
      return "seems to hold calendar years, which are not ages";
  }
  const ages = numbersIn(columns, time);
  const isFew = 3 * new Set(ages).size <= ages.length;
  if (isFew && columns.is(time, "setting")) return "seems to hold a term or a setting, and not how long each unit ran";
  const dates = columns.free((column) => columns.kind(column) === "dates");
  if (dates.length < 2 || new Set(ages).size > 4 || 2 * new Set(ages).size > ages.length) return undefined;
  const spans = new Set(columns.table.sample.map((cells) => dates.map((column) => cells[column]).join()));
  return spans.size >= 2 * new Set(ages).size
    ? "takes few values, as a term does, and there are two dates too"
    : undefined;
}
