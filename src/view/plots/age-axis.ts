import type { TimeScale } from "../document";
import { titleWithUnit } from "../numbers";
import type { Line } from "./curves";
import type { PlotAxis } from "./parts";
import type { Subject } from "./plot";

/** With no failure to start from, a log axis starts where this share has failed. */
const FIRST_SHARE = 1e-3;

function firstAge(lines: readonly Line[], subjects: readonly Subject[]): number {
  const failures = subjects.flatMap(({ observed }) => observed.points.at(0)?.time ?? []);
  if (failures.length > 0) return Math.min(...failures) / 1.5;
  return Math.min(
    ...lines.flatMap(
      ({ curves }) => curves?.time.find((age, index) => age > 0 && (curves.failed[index] ?? 0) >= FIRST_SHARE) ?? [],
    ),
  );
}

export function ageAxis(
  lines: readonly Line[],
  unit: string | undefined,
  timeScale?: TimeScale,
  subjects: readonly Subject[] = [],
): PlotAxis {
  const ends = lines.map(({ curves, framedTo = Infinity }) => Math.min(curves?.time.at(-1) ?? 0, framedTo));
  const axis = { title: titleWithUnit("Age", unit), from: 0, to: Math.max(0, ...ends) || 1 };
  if (timeScale !== "log") return axis;
  return { ...axis, from: Math.min(firstAge(lines, subjects), axis.to / 10), log: "always" };
}

export const timeScaleOf = ({ log }: Pick<PlotAxis, "log">): TimeScale => (log ? "log" : "linear");
