// Reads a table whose rows are the repairs of systems, and the ends of watching them.
import type { Note } from "../../engine/life-data";
import { DataError } from "../data-error";
import { groupColumns } from "../group-columns";
import { countReader } from "../layout/cells";
import type { Columns } from "../layout/columns";
import { MOST_GROUPS } from "../layout/survey";
import { commonUnit } from "../layout/units";
import { previewOf } from "../preview";
import type { Reading, StressOptions } from "../reading";
import { weighing } from "../roles/evidence";
import { cite } from "../../wording";
import { pickClock, type Clock } from "./clock";
import { pickEvents, type EventReader } from "./events";
import { asLifeData } from "./life-data";
import { repairsAtZero, watchingNotes } from "./notes";
import { closeLog, type LoggedEvent, type SystemLog } from "./system-log";

interface Fleet {
  readonly name?: string;
  readonly logs: Map<string, SystemLog>;
}

const COUNT_OF_REPAIRS = /^((no\.?|number) of )?(repairs|failures|replacements|events)$/i;

const folded = (cell: string): string => cell.normalize().toLowerCase().replace(/\s+/g, " ");

function refuseOtherKeys(columns: Columns, { stress }: StressOptions): void {
  const { warranty, layout } = columns.options;
  const named = (["failure-mode", "renewal", "log", "entry", "start", "failures", "suspensions"] as const).find(
    (key) => columns.get(key) !== undefined,
  );
  const key =
    named ?? (stress && "stress") ?? (layout && "layout") ?? (warranty === undefined ? undefined : "warranty");
  const cure =
    key === "stress" || key === "failure-mode" ? "Remove it. To compare kinds of system, use “by”." : "Remove one.";
  if (key) columns.refuse(key, `“${key}” does not go with “system”. ${cure}`);
  const late = columns.isOpen("entry") ? weighing(columns, "entry", "clear") : [];
  if (late.length === 0) return;
  const advice = `${columns.labels(late, "or")} seems to say when watching began, but with “system” it must begin at age zero. Count ages from then, and give “entry: none”.`;
  columns.refuse("entry", advice);
}

/** The repairs of several systems, read as one's, would look many times as frequent. */
function unnamedSystemNotes(columns: Columns): Note[] {
  if (columns.get("system") !== undefined) return [];
  const naming = columns.having("unitName").filter((column) => {
    const { values, hasRepeats } = columns.profile(column);
    return values.length > 1 && hasRepeats;
  });
  const message = `The rows are read as one system, but ${columns.labels(naming, "or")} seems to name several. If so, give that column as “system”.`;
  return naming.length > 0 ? [{ code: "possible-systems", message }] : [];
}

function gather(columns: Columns, clock: Clock, events: EventReader): Fleet[] {
  const { table } = columns;
  const [system, by, counts] = (["system", "by", "count"] as const).map((key) => columns.get(key));
  const readCount = counts === undefined ? undefined : countReader(table, counts);
  const fleets = new Map<string, Fleet>();
  table.forEachRow((cells, line) => {
    const refuse = (advice: string): never => {
      throw new DataError(table.name, advice, { line });
    };
    const name =
      system === undefined ? "" : cells[system] || refuse("The system's name is missing. Fill it in on every row.");
    const group = by === undefined ? undefined : cells[by] || "(blank)";
    const fleet = fleets.get(folded(group ?? "")) ?? { name: group, logs: new Map<string, SystemLog>() };
    if (fleets.set(folded(group ?? ""), fleet).size > MOST_GROUPS)
      columns.refuse("by", `There are more than ${MOST_GROUPS} groups. Give “by” a column with fewer values.`);
    const log = fleet.logs.get(folded(name)) ?? { subject: name ? `System ${cite(name)}` : "The system", events: [] };
    fleet.logs.set(folded(name), log);

    const written = cells[clock.column].replace(/^>\s*(?=.)|(?<=.)\s*\+$/, "");
    const [status, isMarked] = [events.read(cells, line), written !== cells[clock.column]];
    if (isMarked && status === "repair")
      refuse("The time is marked as the end of watching, but the status says otherwise. Change one.");
    const stated = status ?? (isMarked ? "end" : "repair");
    const count =
      readCount && counts !== undefined && (stated === "repair" || cells[counts]) ? readCount(cells[counts], line) : 1;
    if (stated === "end" && count > 1)
      refuse("An end of watching has a count above 1. Give each system its own name and row.");
    const kind: LoggedEvent["kind"] = stated === "repair" && count === 0 ? "seen" : stated;
    const before = clock.kind === "gaps" ? (log.events.findLast((event) => event.kind === "repair")?.time ?? 0) : 0;
    const time = before + clock.read(written, clock.column, line);
    const beside = (["start", "end"] as const).flatMap((edge): LoggedEvent[] => {
      const column = edge === "start" ? clock.installed : clock.until;
      const at = column === undefined ? NaN : clock.read(cells[column], column, line);
      return column === undefined || Number.isNaN(at)
        ? []
        : [{ kind: edge, time: at, written: cells[column], count: 0, line }];
    });
    // A system that was never repaired has a row with no time, and its end beside it.
    if (Number.isNaN(time) && (status === "repair" || !beside.some((event) => event.kind === "end")))
      refuse(
        `${columns.label(clock.column)} is empty, and leaving the row out would change the system's history. Give its time.`,
      );
    log.events.push(...beside, ...(Number.isNaN(time) ? [] : [{ kind, time, written, count, line }]));
  });
  return [...fleets.values()];
}

export function readRepairs(columns: Columns, fitKeys: StressOptions): Reading {
  const { table, options } = columns;
  refuseOtherKeys(columns, fitKeys);
  const clock = pickClock(columns);
  const isCount = (column: number) =>
    COUNT_OF_REPAIRS.test(table.header?.[column] ?? "") &&
    columns.kind(column) === "numbers" &&
    !columns.profile(column).isSequence;
  columns.pick(
    "count",
    "the number of repairs",
    () => weighing(columns, "count", "clear"),
    () => columns.free(isCount),
  );
  const events = pickEvents(columns);
  const unit = options.unit ?? (clock.kind === "dates" ? "days" : commonUnit(columns));
  const refuse = (advice: string, line: number): never => {
    throw new DataError(table.name, advice, { line });
  };
  const fleets = gather(columns, clock, events).map(({ name, logs }) => ({
    name,
    logs: [...logs.values()].map((log) => closeLog(log, clock.kind, options.censorAt, refuse)),
  }));
  const groups = fleets.flatMap(({ name, logs }) => {
    const histories = logs.flatMap(({ history }) => history ?? []);
    return histories.length > 0 ? { name, histories, data: asLifeData(histories) } : [];
  });
  if (groups.length === 0) throw new DataError(table.name, "There is no data. No system has an age above zero.");

  const logs = fleets.flatMap((fleet) => fleet.logs);
  const codes = events.conclude();
  const told = {
    system: "The systems are named",
    end: "The end of watching is",
    count: "The number of repairs is",
    by: "The groups are",
  };
  const unread = columns.free((column) =>
    columns.is(column, "status", "count", "end", "suspensions", "lastSeen", "installed"),
  );
  const message = `Nothing was read from ${columns.labels(unread, "or")}. If a status, a count, the start of service or the end of watching is there, name it with “status”, “count”, “installed” or “end”.`;
  return {
    groups,
    excluded: repairsAtZero(logs),
    notes: [
      ...table.notes,
      ...unnamedSystemNotes(columns),
      ...watchingNotes(logs),
      ...codes.notes,
      ...(unread.length > 0 ? [{ code: "unused-columns", message }] : []),
    ],
    explanation: [
      ...clock.sentences,
      ...codes.sentences,
      ...(["system", "end", "count", "by"] as const).flatMap((key) => {
        const column = columns.get(key);
        return column === undefined ? [] : `${told[key]} in ${columns.label(column)}.`;
      }),
      ...(options.censorAt === undefined ? [] : [`Watching stops at ${options.censorAt}${unit ? ` ${unit}` : ""}.`]),
      ...table.explanation,
    ],
    chosen: { ...table.chosen, ...columns.chosen },
    unit,
    preview: previewOf(columns),
    groupColumns: groupColumns(columns),
  };
}
