import type { Note } from "../engine/life-data";
import { censorAt } from "./censor";
import { chooseColumns, columnKey, type Columns } from "./columns";
import { DataError } from "./data-error";
import { unitOf } from "./headers";
import { type Observations, readObservations } from "./observations";
import type { Reading, ReadOptions, Source } from "./reading";
import { StatusReader } from "./status";
import { columnLabel, type Table } from "./table";
import { readTable } from "./table/read-table";
import { list } from "./wording";

export { censorAt };
export type { Reading, ReadOptions, Source };

const PREVIEW_ROWS = 5;

/** Reads life data, or throws a DataError. It never guesses between two meanings. */
export async function readLifeData(source: Source, options: ReadOptions = {}): Promise<Reading> {
  const namesColumns = [options.time, options.status, options.count].some((name) => name !== undefined);
  const table = await readTable(source, { ...options, namesColumns });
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
