import type { Note } from "../../engine/life-data";
import { cite } from "../../wording";
import { lastAge, type AgeSpan } from "./age-span";
import { foldName } from "./names";

/** What one row says of a unit. */
export interface Sighting extends AgeSpan {
  readonly units: number;
  readonly entry: number;
  readonly group?: string;
  readonly line: number;
}

interface History {
  readonly name: string;
  readonly oldest: Sighting;
  readonly youngestAge: number;
  readonly entry: number;
  /** The greatest age at which a row has it working, or -1. */
  readonly lastWorking: number;
  readonly firstFailure: number;
}

/** Keeps the oldest row of each unit in a log, whatever the order of the rows. */
export class UnitLog {
  readonly notes: Note[] = [];
  /** By the unit's name, and then by its group. */
  private readonly histories = new Map<string, Map<string, History>>();
  private readonly untimed = new Map<string, { name: string; line: number; hasFailed: boolean }>();

  add(name: string, row: Sighting): void {
    const hasFailed = row.end < Infinity;
    const history: History = {
      name,
      oldest: row,
      youngestAge: lastAge(row),
      entry: row.entry,
      lastWorking: hasFailed ? -1 : row.start,
      firstFailure: hasFailed ? row.end : Infinity,
    };
    const [unit, group] = [foldName(name), foldName(row.group ?? "")];
    const groups = this.histories.get(unit) ?? new Map<string, History>();
    const known = groups.get(group);
    this.histories.set(unit, groups.set(group, known ? join(known, history) : history));
  }

  addUntimed(name: string, line: number, hasFailed: boolean): void {
    if (hasFailed || !this.untimed.has(foldName(name))) this.untimed.set(foldName(name), { name, line, hasFailed });
  }

  /** The lines of the units that have no time on any row. */
  linesWithoutTime(): number[] {
    return [...this.untimed].filter(([key]) => !this.histories.has(key)).map(([, { line }]) => line);
  }

  /** A failure with no time, which would turn its unit into a survivor. */
  lostFailure(): { name: string; line: number } | undefined {
    return [...this.untimed].find(
      ([key, { hasFailed }]) =>
        hasFailed && [...(this.histories.get(key)?.values() ?? [])].some(({ oldest }) => oldest.end === Infinity),
    )?.[1];
  }

  /** One row for each unit. */
  finish(): Sighting[] {
    const namesakes = [...this.histories.values()].map((groups) => [...groups.values()]);
    // A name that has one age in two groups shows that each group names its own units. Otherwise units have moved.
    const areNamedByGroup = namesakes.some(overlap);
    const units = areNamedByGroup ? namesakes.flat() : namesakes.map((histories) => histories.reduce(join));
    const moved = areNamedByGroup ? [] : namesakes.filter(({ length }) => length > 1).map(([first]) => first);
    this.note("log-changes-group", moved, "in more than one group. Each counts in the group of its oldest row.");
    this.note(
      "log-earlier-failures",
      units.filter(({ oldest, firstFailure, lastWorking }) => lastWorking >= 0 && firstFailure < lastAge(oldest)),
      "marked as failed before the oldest row, which alone counts. For the life to the first failure, remove the later rows.",
    );
    return units.map(({ oldest, entry, lastWorking }) => {
      const wasSeenWithin = oldest.start < lastWorking && lastWorking < oldest.end;
      return { ...oldest, entry, start: wasSeenWithin ? lastWorking : oldest.start };
    });
  }

  private note(code: string, units: readonly History[], predicate: string): void {
    if (units.length === 0) return;
    const name = cite(units[0].name);
    const subject = units.length === 1 ? `The unit ${name} is` : `${units.length} units, such as ${name}, are`;
    this.notes.push({ code, message: `${subject} ${predicate}` });
  }
}

/** At one age, a failure outranks a row that has the unit working. */
function join(one: History, other: History): History {
  const lead = lastAge(other.oldest) - lastAge(one.oldest);
  return {
    name: one.name,
    oldest: lead > 0 || (lead === 0 && other.oldest.end < one.oldest.end) ? other.oldest : one.oldest,
    youngestAge: Math.min(one.youngestAge, other.youngestAge),
    entry: Math.min(one.entry, other.entry),
    lastWorking: Math.max(one.lastWorking, other.lastWorking),
    firstFailure: Math.min(one.firstFailure, other.firstFailure),
  };
}

function overlap(histories: readonly History[]): boolean {
  const sorted = histories.toSorted((one, other) => one.youngestAge - other.youngestAge);
  return sorted.some((history, at) => at > 0 && history.youngestAge <= lastAge(sorted[at - 1].oldest));
}
