import { DataError } from "./data-error";
import { whole } from "../wording";

export const LIMITS = {
  rows: 5_000_000,
  columns: 1000,
  bytes: 500_000_000,
  unpackedBytes: 500_000_000,
  /** Every row of a sheet is read to the width of the widest, however few of its cells are filled. */
  sheetCells: 20_000_000,
} as const;

const advice: Record<keyof typeof LIMITS, (limit: number) => string> = {
  rows: (limit) => `It has more than ${whole(limit)} rows. Give equal times one row, with a count.`,
  columns: (limit) => `It has more than ${whole(limit)} columns. Keep only those that you need.`,
  bytes: (limit) => `It is larger than ${limit / 1e6} MB. Keep only the columns that you need.`,
  unpackedBytes: (limit) => `The workbook unpacks to more than ${limit / 1e6} MB. Save the sheet as CSV.`,
  sheetCells: (limit) => `A sheet spans more than ${whole(limit)} cells. Save the data alone as CSV.`,
};

export function checkLimit(name: string, limit: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[limit]) throw new DataError(name, advice[limit](LIMITS[limit]));
}
