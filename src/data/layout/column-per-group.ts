import { DataError } from "../data-error";
import { cite } from "../../wording";
import type { Choice, Columns } from "./columns";
import { measureOf, unitOf, wordsOf } from "./headers";
import type { Layout } from "./layout";
import { foldName } from "./names";
import { rangeReader } from "./spans";
import { headedTimes } from "./times";

const NAMES_ROWS =
  /^(|no|nr|n|obs|row|index|rank|id|serial|unit|item|sample|specimen|replicate|run)( no| nr| number| id)?$/;

/** The columns of numbers, but for one that numbers the rows. */
function timeColumns(columns: Columns): number[] {
  const { header } = columns.table;
  return columns.free((column) => {
    if (columns.kind(column) !== "numbers") return false;
    const { isSequence, values } = columns.profile(column);
    const numbersRows = column === 0 && isSequence && Number(values[0]) <= 1;
    return !numbersRows && !(header && NAMES_ROWS.test(wordsOf(header[column])));
  });
}

/** A column of statuses or counts could belong to any of the groups. */
function companions(columns: Columns): number[] {
  return columns
    .free((column) => columns.is(column, "status", "failedFlag", "suspendedFlag", "count"))
    .filter((column) => !columns.profile(column).isSequence);
}

/** This layout as an answer to “Which column holds the times?”, if the table could have it. */
export function columnPerGroupChoice(columns: Columns): Choice[] {
  const times = timeColumns(columns);
  const hasOtherKeys = (["by", "status", "count", "entry", "log"] as const).some(
    (key) => columns.get(key) !== undefined,
  );
  if (times.length < 2 || hasOtherKeys || companions(columns).length > 0) return [];
  return [{ label: "Each column is a group", detail: columns.labels(times, "and"), keys: { layout: "columns" } }];
}

/** Columns that end at different rows, with no header to say which is the time, are more like groups than measurements. */
function askIfRagged(columns: Columns): void {
  const { sample, header } = columns.table;
  if (!header || headedTimes(columns).length > 0) return;
  const choices = columnPerGroupChoice(columns);
  const times = choices.length > 0 ? timeColumns(columns) : [];
  const endsEarly = (column: number): boolean => {
    const end = sample.findIndex((row) => row[column] === "");
    return end > 0 && sample.slice(end).every((row) => row[column] === "");
  };
  const hasMarks = (column: number): boolean => sample.some((row) => row[column].endsWith("+"));
  if (!times.some(endsEarly) && times.filter(hasMarks).length < 2) return;
  const advice = `${columns.labels(times, "and")} may each hold the times of a group. If so, give “layout: columns”. If not, name the column of times with “time”.`;
  columns.refuse("time", advice, {
    prompt: "Which column holds the times?",
    choices: [...times.map((column) => columns.choice("time", column)), ...choices],
  });
}

/** A column of times for each group, under its name. It is never guessed: the columns could be any measurements. */
export const columnPerGroup: Layout = {
  name: "columns",
  keys: [],
  hasStatus: false,
  fits(columns) {
    askIfRagged(columns);
    return false;
  },
  open(columns) {
    const { table } = columns;
    for (const key of ["time", "start", "end", "failures", "suspensions", "count", "by"] as const) {
      if (columns.get(key) !== undefined)
        columns.refuse(key, `With “layout: columns”, every column holds the times of a group. Remove “${key}”.`);
    }
    const [companion] = companions(columns);
    if (companion !== undefined) {
      const advice = `With “layout: columns”, ${columns.label(companion)} could belong to any group. Mark suspensions with a +, or give each unit a row and name its group with “by”.`;
      columns.refuse("layout", advice);
    }
    const times = timeColumns(columns);
    if (times.length === 0) columns.refuse("layout", "No column holds times. Put each group's times under its name.");
    // Names such as “300 MPa” look like data, but the times below them have no such unit.
    const [top, next] = table.sample;
    const hasUnit = (cell = ""): boolean => /\d ?[\p{L}°%]+$/u.test(cell);
    const isTopNames = !table.header && times.every((column) => hasUnit(top[column]) && !hasUnit(next?.[column]));
    const groups = times.map((column) => {
      columns.reserve(column);
      const name = (isTopNames ? top : table.header)?.[column] || `Column ${column + 1}`;
      const spans = rangeReader(columns, column, isTopNames ? name : undefined);
      const headed = unitOf(table.header?.[column] ?? "");
      return { name, spans, unit: spans.unit ?? (headed && measureOf(headed) ? headed : undefined) };
    });
    const folded = groups.map(({ name }) => foldName(name));
    const twin = groups.find((_, at) => folded.indexOf(folded[at]) < at);
    if (twin) columns.refuse("layout", `Two columns are headed ${cite(twin.name)}. Give each group its own name.`);
    const units = groups.flatMap(({ unit }) => unit ?? []);
    const odd = units.find((unit) => measureOf(unit) !== measureOf(units[0]));
    if (odd) {
      throw new DataError(table.name, `The ages are in different units, ${units[0]} and ${odd}. Convert them to one.`);
    }
    Object.assign(columns.chosen, { layout: "columns", count: "none" });

    let isNames = isTopNames;
    return {
      unit: units.at(0),
      read(cells, line, _, rows) {
        for (const { name, spans } of isNames ? [] : groups) {
          const { start, end } = spans.read(cells, line);
          rows.group = name;
          if (!Number.isNaN(end)) rows.add(start, end);
        }
        isNames = false;
      },
      explain: () => [
        `${columns.labels(times, "and")} each hold the times of a group. A time is a failure unless it has a +.`,
        ...(table.header || isTopNames ? [] : ["The first row is read as times, and not as the groups' names."]),
      ],
    };
  },
};
