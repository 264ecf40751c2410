import type { Note } from "../engine/life-data";
import { censorAt } from "./censor";
import { chooseColumns, columnKey, type Columns } from "./columns";
import { DataError } from "./data-error";
import { decode } from "./decode";
import { readDelimited } from "./delimited";
import { unitOf } from "./headers";
import { readNumberList } from "./number-list";
import { type Observations, readObservations } from "./observations";
import type { Reading, ReadOptions, Source } from "./reading";
import { StatusReader } from "./status";
import { columnLabel, type Table } from "./table";
import { list } from "./wording";

export { censorAt };
export type { Reading, ReadOptions, Source };

const PREVIEW_ROWS = 5;

/** Reads life data, or throws a DataError. It never guesses between two meanings. */
export async function readLifeData(source: Source, options: ReadOptions = {}): Promise<Reading> {
  const table = readTable(source, options);
  const columns = chooseColumns(table, options);
  const status =
    columns.status === undefined ? undefined : new StatusReader(table, columns.status, options.failureCodes);
  const observations = readObservations(table, columns, status);
  const { data, atZero } = observations;
  if (data.start.length === 0) {
    throw new DataError(source.name, "There is no data: every row has a time or a count of 0. Give times above 0.");
  }

  const codes = status?.conclude();
  const unit = options.unit ?? unitOf(table.header?.[columns.time] ?? "");
  const stop = options.censorAt;
  return {
    groups: [{ data: stop === undefined ? data : censorAt(data, stop) }],
    excluded: atZero.failures + atZero.suspensions,
    notes: [...zeroNotes(observations), ...columnNotes(table, columns), ...(codes?.notes ?? [])],
    explanation: [
      ...(codes ? [codes.sentence] : []),
      ...explainColumns(table, columns, observations),
      ...(stop === undefined ? [] : [`The test is stopped at ${stop}${unit ? ` ${unit}` : ""}.`]),
    ],
    chosen: chosenKeys(table, columns, options),
    ...(unit !== undefined && { unit }),
    preview: {
      header: table.sample[0].map(
        (_, column) => table.header?.[column] ?? (column === columns.time ? "time" : `column ${column + 1}`),
      ),
      rows: table.sample.slice(0, PREVIEW_ROWS).map((row) => [...row]),
    },
  };
}

function readTable(source: Source, { time, status, count }: ReadOptions): Table {
  const text = ("bytes" in source ? decode(source.name, source.bytes) : source.text).replace(/\r\n?/g, "\n");
  // Comments count only above the table: further down, a # may start a serial number or a spreadsheet's error.
  const rows = text.replace(/^(?:[ \t]*(?:#+(?: .*)?)?\n)+/, (comments) => comments.replace(/[^\n]/g, ""));
  const namesColumns = [time, status, count].some((name) => name !== undefined);
  const numbers = namesColumns ? undefined : readNumberList(source.name, rows, "inline" in source);
  return numbers ?? readDelimited(source.name, rows);
}

function explainColumns(table: Table, columns: Columns, { hasSuspensionMarks }: Observations): string[] {
  const sentences = hasSuspensionMarks ? ["A + marks a suspension."] : [];
  if (columns.unused.length > 0) sentences.push(`The times are in ${columnLabel(table, columns.time)}.`);
  if (columns.count !== undefined) sentences.push(`The number of units is in ${columnLabel(table, columns.count)}.`);
  return sentences;
}

function chosenKeys(table: Table, columns: Columns, { failureCodes }: ReadOptions): Reading["chosen"] {
  const chosen: Reading["chosen"] = {};
  if (!table.header && table.width === 1) return chosen;
  for (const key of ["time", "status", "count"] as const) {
    const column = columns[key];
    if (column !== undefined) chosen[key] = columnKey(table, column);
  }
  if (failureCodes) chosen["failure-codes"] = [...failureCodes];
  return chosen;
}

function zeroNotes({ atZero: { failures, suspensions } }: Observations): Note[] {
  const leftOut = (units: number, noun: string): string =>
    units === 1 ? `1 ${noun} at time 0 was left out` : `${units} ${noun}s at time 0 were left out`;
  const notes: Note[] = [];
  if (failures > 0) {
    const message = `${leftOut(failures, "failure")}. Report dead-on-arrival units apart, or give the true time of a very early failure.`;
    notes.push({ code: "failures-at-zero", message });
  }
  if (suspensions > 0) {
    const message = `${leftOut(suspensions, "suspension")}, since a unit that never ran says nothing about life.`;
    notes.push({ code: "suspensions-at-zero", message });
  }
  return notes;
}

function columnNotes(table: Table, { doubtful }: Columns): Note[] {
  if (doubtful.length === 0) return [];
  const labels = list(
    doubtful.map((column) => columnLabel(table, column)),
    "or",
  );
  const message = `Nothing was read from ${labels}. If a status or a count is there, name it with “status” or “count”.`;
  return [{ code: "unused-columns", message }];
}
