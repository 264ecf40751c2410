import type { Group } from "../group";
import type { Observed } from "../result";

/** Ages are sorted into this many slots, so that most rows of a large file are passed over with one look. */
const SLOTS = 1 << 16;

/** Gives each exact failure the line of a row that failed at its age. Tied failures take their rows in the file's order. */
export function withFileLines(points: Observed["points"], { data, lines, sample }: Group): Observed["points"] {
  if (!lines) return points;
  const { reference } = sample.frame;
  const slotOf = (age: number) => ((age / reference) * SLOTS) & (SLOTS - 1);
  const isWanted = new Uint8Array(SLOTS);
  const byAge = new Map<number, { wanted: number; lines: number[] }>();
  for (const { time } of points) {
    isWanted[slotOf(time)] = 1;
    byAge.set(time, { wanted: (byAge.get(time)?.wanted ?? 0) + 1, lines: [] });
  }
  const { start, end, count } = data;
  for (let row = 0; row < start.length; row++) {
    if (start[row] !== end[row]) continue;
    // The points' ages were scaled and scaled back, so the row's must be rounded in the same way.
    const age = (start[row] / reference) * reference;
    const tied = isWanted[slotOf(age)] ? byAge.get(age) : undefined;
    if (!tied) continue;
    for (let unit = 0; unit < count[row] && tied.lines.length < tied.wanted; unit++) tied.lines.push(lines[row]);
  }
  return points.map((point) => ({ ...point, line: byAge.get(point.time)?.lines.shift() }));
}
