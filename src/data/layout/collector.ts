import type { LifeData, Note } from "../../engine/life-data";
import { DataError } from "../data-error";
import { cite } from "../../wording";
import { ageReader, type CellReader, countReader } from "./cells";
import type { Columns } from "./columns";
import { GrowingColumn } from "./growing-column";
import type { LeftOut } from "./left-out";
import { lastAge, type AgeSpan } from "./age-span";
import { BLANK_GROUP, foldName, TOO_MANY_GROUPS } from "./names";
import type { Meaning } from "./status-words";
import { MOST_GROUPS } from "./survey";
import { type Sighting, UnitLog } from "./unit-log";

class GroupRows {
  readonly start = new GrowingColumn(Float64Array);
  readonly end = new GrowingColumn(Float64Array);
  readonly count = new GrowingColumn(Float64Array);
  readonly entry = new GrowingColumn(Float64Array);
  readonly position = new GrowingColumn(Float64Array);
  readonly line = new GrowingColumn(Uint32Array);
  hasLateEntry = false;

  constructor(readonly name?: string) {}
}

export interface CollectedGroup {
  readonly name?: string;
  readonly data: LifeData;
  /** The line of the table that each row came from. */
  readonly lines: Uint32Array;
  /** With `renewal`: for each row, the index of its position's name. */
  readonly positions: Float64Array;
}

/** Gathers what a layout reads, with the count, entry age, position and group that any row may have. */
export class Collector {
  /** The count of the current row. */
  units = 1;
  /** The group of what is added next. A layout sets it where no column names it. */
  group?: string;
  readonly positionNames = new Map<string, number>();
  private readonly groups = new Map<string, GroupRows>();
  private readonly spellings = new Map<string, GroupRows>();
  private readonly count?: { column: number; read: CellReader };
  private readonly entry?: { column: number; read: CellReader };
  private readonly by?: number;
  private readonly renewal?: number;
  private readonly log?: { column: number; units: UnitLog };
  private suspendedWithin = 0;
  private readonly ungrouped = new GroupRows();
  private cells: readonly string[] = [];
  private line = 0;

  constructor(
    private readonly columns: Columns,
    private readonly leftOut: LeftOut,
  ) {
    const [count, entry] = [columns.get("count"), columns.get("entry")];
    if (count !== undefined) this.count = { column: count, read: countReader(columns.table, count) };
    if (entry !== undefined) this.entry = { column: entry, read: ageReader(columns.table, entry) };
    this.by = columns.get("by");
    this.renewal = columns.get("renewal");
    const log = columns.get("log");
    if (log !== undefined) this.log = { column: log, units: new UnitLog() };
  }

  /** Moves to a row, and says whether it stands for any unit. */
  begin(cells: readonly string[], line: number): boolean {
    this.cells = cells;
    this.line = line;
    if (this.by !== undefined) this.group = cells[this.by];
    if (this.count) this.units = this.count.read(cells[this.count.column], line);
    return this.units > 0;
  }

  /** Adds units that have one age, which is NaN if it is missing. */
  addAge(age: number, meaning: Meaning, units = this.units): void {
    if (units === 0) return;
    if (Number.isNaN(age) && this.log) {
      const hasFailed = meaning !== "suspension" && this.columns.get("status") !== undefined;
      return this.log.units.addUntimed(this.unitName(this.log.column), this.line, hasFailed);
    }
    if (Number.isNaN(age)) return this.leftOut.add("missing-times", units, this.line);
    if (meaning === "interval")
      this.refuse("A failure within an interval needs two ages. Name their columns with “start” and “end”.");
    this.add(meaning === "left" ? 0 : age, meaning === "suspension" ? Infinity : age, units);
  }

  /** Adds failures at one age, or within an interval. */
  addFailedWithin({ start, end }: AgeSpan, units: number): void {
    if (units === 0 || !(start < end)) return this.addAge(end, "failure", units);
    // That units failed at some time after an age says only that they outlived it.
    this.add(start, end, units);
  }

  /** Adds suspensions at one age, or at the end of an interval. */
  addSuspendedWithin(span: AgeSpan, units = this.units): void {
    if (span.start < lastAge(span)) this.suspendedWithin += units;
    this.addAge(lastAge(span), "suspension", units);
  }

  add(start: number, end: number, units = this.units): void {
    const entry = this.entry ? this.entry.read(this.cells[this.entry.column], this.line) || 0 : 0;
    const row = { start, end, units, entry, group: this.group, line: this.line };
    if (this.log) this.log.units.add(this.unitName(this.log.column), row);
    else this.keep(row);
  }

  /** Complete once the rows are finished. */
  notes(): Note[] {
    const units = this.suspendedWithin;
    const message = `${units === 1 ? "1 suspension within an interval is" : `${units} suspensions within intervals are`} counted at the interval's end. If units left earlier, this makes life look longer: give their own ages.`;
    return [...(this.log?.units.notes ?? []), ...(units > 0 ? [{ code: "suspensions-in-intervals", message }] : [])];
  }

  finish(): CollectedGroup[] {
    if (this.log) this.keepOldest(this.log.units);
    return (this.group === undefined ? [this.ungrouped] : [...this.groups.values()]).map((group) => ({
      name: group.name,
      lines: group.line.finish(),
      positions: group.position.finish(),
      data: {
        start: group.start.finish(),
        end: group.end.finish(),
        count: group.count.finish(),
        ...(group.hasLateEntry && { entry: group.entry.finish() }),
      },
    }));
  }

  private keep(row: Sighting): void {
    const { start, end, units, entry, line } = row;
    const last = lastAge(row);
    this.line = line;
    if (entry > 0 && entry === last && end === Infinity) return this.leftOut.add("suspensions-at-entry", units, line);
    if (entry > 0 && entry >= last) {
      this.refuse(
        `The entry age, ${entry}, is not before the unit's last age, ${last}. Both count from when it was new: correct them, or remove the row.`,
      );
    }
    if (last === 0) return this.leftOut.add(end === 0 ? "failures-at-zero" : "suspensions-at-zero", units, line);
    const group = row.group === undefined ? this.ungrouped : this.groupOf(row.group);
    // A unit was alive when it entered, whenever it was last inspected.
    group.start.push(Math.max(start, entry));
    group.end.push(end);
    group.count.push(units);
    group.line.push(line);
    if (this.entry) group.entry.push(entry);
    if (entry > 0) group.hasLateEntry = true;
    if (this.renewal !== undefined) group.position.push(this.positionOf(this.cells[this.renewal]));
  }

  private keepOldest(log: UnitLog): void {
    const lost = log.lostFailure();
    if (lost) {
      this.line = lost.line;
      this.refuse(`The failure of ${cite(lost.name)} has no time, so the unit would count as still running. Give it.`);
    }
    for (const line of log.linesWithoutTime()) this.leftOut.add("missing-times", 1, line);
    for (const row of log.finish()) this.keep(row);
  }

  private unitName(column: number): string {
    return this.cells[column] || this.refuse("The unit's name is missing. In a log, fill it in on every row.");
  }

  /** A group goes by its first spelling. */
  private groupOf(cell: string): GroupRows {
    let group = this.spellings.get(cell);
    if (group) return group;
    const folded = foldName(cell);
    group = this.groups.get(folded) ?? new GroupRows(cell || BLANK_GROUP);
    this.groups.set(folded, group);
    this.spellings.set(cell, group);
    if (this.groups.size > MOST_GROUPS) this.refuse(TOO_MANY_GROUPS, "by");
    return group;
  }

  private positionOf(cell: string): number {
    if (cell === "") this.refuse("The position is missing. Fill it in on every row.");
    const name = foldName(cell).toUpperCase();
    const known = this.positionNames.get(name);
    return known ?? this.positionNames.set(name, this.positionNames.size).size - 1;
  }

  private refuse(advice: string, key?: string): never {
    throw new DataError(this.columns.table.name, advice, { key, line: this.line });
  }
}
