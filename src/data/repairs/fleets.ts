// Sorts the rows of a table into a log for each system, and the systems into groups.

import { cite } from "../../wording";
import { countReader } from "../layout/cells";
import type { Columns } from "../layout/columns";
import { BLANK_GROUP, foldName, TOO_MANY_GROUPS } from "../layout/names";
import { MOST_GROUPS } from "../layout/survey";
import type { Clock } from "./clock";
import type { EventReader } from "./events";
import type { LoggedEvent, SystemLog } from "./system-log";

export interface Fleet {
  readonly name?: string;
  readonly logs: Map<string, SystemLog>;
}

export function gatherFleets(columns: Columns, clock: Clock, events: EventReader): Fleet[] {
  const { table } = columns;
  const [system, by, counts] = (["system", "by", "count"] as const).map((key) => columns.get(key));
  const readCount = counts === undefined ? undefined : countReader(table, counts);
  const fleets = new Map<string, Fleet>();
  table.forEachRow((cells, line) => {
    const refuse = (advice: string): never => columns.refuseRow(line, advice);
    const name =
      system === undefined ? "" : cells[system] || refuse("The system's name is missing. Fill it in on every row.");
    const group = by === undefined ? undefined : cells[by] || BLANK_GROUP;
    const fleet = fleets.get(foldName(group ?? "")) ?? { name: group, logs: new Map<string, SystemLog>() };
    if (fleets.set(foldName(group ?? ""), fleet).size > MOST_GROUPS) columns.refuse("by", TOO_MANY_GROUPS);
    const log = fleet.logs.get(foldName(name)) ?? { subject: name ? `System ${cite(name)}` : "The system", events: [] };
    fleet.logs.set(foldName(name), log);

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
    if (clock.kind === "gaps" && time < (log.events.findLast((event) => event.kind === "seen")?.time ?? 0))
      refuse("This gap ends before the row above with a count of 0 does. Count each gap from the last repair.");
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
