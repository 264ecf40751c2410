// The rows of one system, and the history that they make.
import type { History } from "../../engine/repairs/history";
import type { Clock } from "./clock";
import type { EventKind } from "./events";

export interface LoggedEvent {
  /** `seen` is a row with no repair, which shows only that the system was still watched. */
  readonly kind: EventKind | "seen";
  readonly time: number;
  /** The time as the table has it. */
  readonly written: string;
  readonly count: number;
  readonly line: number;
}

export interface SystemLog {
  /** As a sentence starts with it. */
  readonly subject: string;
  readonly events: LoggedEvent[];
}

export interface ClosedLog {
  /** Absent for a system that was watched for no time. */
  readonly history?: History;
  readonly repairsAtZero: number;
  /** Nothing said when it entered service, so its first date is age zero. */
  readonly startsAtFirstDate: boolean;
}

type Refuse = (advice: string, line: number) => never;

function onlyOne({ subject, events }: SystemLog, kind: "start" | "end", refuse: Refuse): LoggedEvent | undefined {
  const found = events.filter((event) => event.kind === kind);
  const other = found.find(({ time }) => time !== found[0].time);
  if (!other) return found.at(0);
  const [what, cure] =
    kind === "end"
      ? ["ends of watching", "Keep the last, and remove any row that is neither a repair nor the end."]
      : ["starts of service", "Keep one, or give each system its own name."];
  return refuse(
    `${subject} has two ${what}: ${other.written} here, and ${found[0].written} on line ${found[0].line}. ${cure}`,
    other.line,
  );
}

/** `stop` is the age at which watching ends for a system that has no earlier end. */
export function closeLog(log: SystemLog, clock: Clock["kind"], stop: number | undefined, refuse: Refuse): ClosedLog {
  const [start, end] = [onlyOne(log, "start", refuse), onlyOne(log, "end", refuse)];
  for (const { kind, time, written, line } of log.events) {
    const what = `${log.subject} ${kind === "repair" ? "is repaired" : "has a row"} at ${written}`;
    if (start && time < start.time)
      refuse(`${what}, before it entered service at ${start.written} (line ${start.line}). Correct one of them.`, line);
    if (end && time > end.time)
      refuse(
        `${what}, after watching ended at ${end.written} (line ${end.line}). Move the end to the last time at which it was seen, or correct this row.`,
        line,
      );
  }
  const events = log.events.toSorted((one, other) => one.time - other.time);
  const zero = start?.time ?? (clock === "dates" ? events[0].time : 0);
  const all = events.flatMap(({ kind, time, count }) => (kind === "repair" ? { age: time - zero, count } : []));
  const lastSeen = events.findLast(({ kind }) => kind === "end" || kind === "seen");
  const last = events[events.length - 1].time;
  const isClosed = lastSeen?.time === last;
  const watched = end ? Math.min(last - zero, stop ?? Infinity) : (stop ?? last - zero);
  const repairs = all.filter(({ age }) => age > 0 && age <= watched);
  return {
    history: watched > 0 ? { repairs, end: watched, endsAtRepair: !isClosed && stop === undefined } : undefined,
    repairsAtZero: all.reduce((sum, { age, count }) => sum + (age === 0 ? count : 0), 0),
    startsAtFirstDate: clock === "dates" && !start,
  };
}
