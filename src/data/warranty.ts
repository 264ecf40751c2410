import type { LifeData, Note } from "../engine/life-data";

interface Lined {
  readonly data: LifeData;
  readonly lines: Uint32Array;
}

/** Clips every age to the warranty. A failure after it is a suspension at its end, and a unit first seen after it is dropped. */
export function clipToWarranty({ data, lines }: Lined, warranty: number): Lined & { late: number } {
  const isSeen = (row: number): boolean => (data.entry?.[row] ?? 0) < warranty;
  const seen = (column: Float64Array): Float64Array => column.filter((_, row) => isSeen(row));
  const [start, end, count] = [data.start, data.end, data.count].map(seen);
  const isLate = (row: number): boolean => end[row] < Infinity && end[row] > warranty && start[row] >= warranty;
  return {
    data: {
      start: start.map((age) => Math.min(age, warranty)),
      end: end.map((age, row) => (age === Infinity || isLate(row) ? Infinity : Math.min(age, warranty))),
      count,
      ...(data.entry && { entry: seen(data.entry) }),
    },
    lines: lines.filter((_, row) => isSeen(row)),
    late: count.reduce((sum, units, row) => (isLate(row) ? sum + units : sum), 0),
  };
}

export function lateReturnNotes(late: number, warranty: number): Note[] {
  if (late === 0) return [];
  const [units, they] = late === 1 ? ["1 unit", "It counts"] : [`${late} units`, "They count"];
  const message = `${units} came back after the warranty ended at age ${warranty}. ${they} as having survived it, since few failures are reported once cover has ended.`;
  return [{ code: "returns-after-warranty", message }];
}

/** For a table of ages, whose intervals need not end where the warranty does. */
export function acrossWarrantyNotes(across: number, warranty: number): Note[] {
  if (across === 0) return [];
  const message = `${across === 1 ? "1 unit" : `${across} units`} failed in an interval across the warranty's end at age ${warranty}. Counting such failures as within it makes life look shorter.`;
  return [{ code: "intervals-across-warranty", message }];
}

export function explainWarranty(warranty: number | undefined, unit: string | undefined): string[] {
  return warranty === undefined
    ? []
    : [`Units are counted until the warranty ends at ${warranty}${unit ? ` ${unit}` : ""}.`];
}
