// Reads a table whose rows are the repairs of systems, and the ends of watching them.
import { DataError } from "../data-error";
import type { Columns } from "../layout/columns";
import { commonUnit } from "../layout/units";
import { previewOf } from "../preview";
import type { Reading, StressOptions } from "../reading";
import { weighing } from "../roles/evidence";
import { groupColumns } from "../roles/group-columns";
import { pickClock } from "./clock";
import { pickEvents } from "./events";
import { gatherFleets } from "./fleets";
import { asLifeData } from "./life-data";
import { repairsAtZero, sharedNameNotes, unnamedSystemNotes, unreadNotes, watchingNotes } from "./notes";
import { closeLog } from "./system-log";

const COUNT_OF_REPAIRS =
  /^((no\.?|number|#) ?(of )?)?(repairs|failures|replacements|events|breakdowns|outages|stoppages)$/i;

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

export function readRepairs(columns: Columns, fitKeys: StressOptions): Reading {
  const { table, options } = columns;
  refuseOtherKeys(columns, fitKeys);
  const clock = pickClock(columns);
  const isCount = (column: number) =>
    COUNT_OF_REPAIRS.test(columns.header(column)) &&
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
  const refuse = (advice: string, line: number): never => columns.refuseRow(line, advice);
  const gathered = gatherFleets(columns, clock, events);
  const fleets = gathered.map(({ name, logs }) => ({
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
  return {
    groups,
    excluded: repairsAtZero(logs),
    notes: [
      ...table.notes,
      ...unnamedSystemNotes(columns),
      ...sharedNameNotes(gathered),
      ...watchingNotes(logs),
      ...codes.notes,
      ...unreadNotes(columns),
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
