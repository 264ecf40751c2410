import { lastAge, type AgeSpan } from "./age-span";

/** A row of a table of units at risk. */
export interface RiskRow extends AgeSpan {
  readonly line: number;
  readonly stock: number;
  readonly failed: number;
  readonly withdrawn: number;
}

/** Whether the stock is counted before or after the row's own failures and withdrawals. */
export type Counted = "before" | "after";

export const entering = (row: RiskRow, counted: Counted): number =>
  counted === "before" ? row.stock : row.stock + row.failed + row.withdrawn;

export const leaving = (row: RiskRow, counted: Counted): number => entering(row, counted) - row.failed - row.withdrawn;

/** For each row of one group, the units that outlive it and are not in the next. Below 0 the counts cannot be true. */
export function lastSeen(rows: readonly RiskRow[], counted: Counted): number[] {
  return rows.map((row, at) => leaving(row, counted) - (at + 1 < rows.length ? entering(rows[at + 1], counted) : 0));
}

/** Whether the failures and withdrawals account for every fall in the stock. */
export function balances(groups: readonly RiskRow[][], counted: Counted): boolean {
  return groups.every((rows) =>
    lastSeen(rows, counted).every((units, at) => (at + 1 < rows.length ? units === 0 : units >= 0)),
  );
}

export function isPossible(groups: readonly RiskRow[][], counted: Counted): boolean {
  return groups.every((rows) => lastSeen(rows, counted).every((units) => units >= 0));
}

export function byAge(one: RiskRow, other: RiskRow): number {
  return lastAge(one) - lastAge(other) || one.start - other.start || other.stock - one.stock;
}
