import type { Columns } from "./columns";
import { durationUnit } from "./durations";
import { measureOf, unitOf } from "./headers";

/** The unit of the columns of ages that have been taken. They must agree, since nothing is converted. */
export function commonUnit(columns: Columns, known?: string): string | undefined {
  const { table } = columns;
  const units = known === undefined ? [] : [known];
  for (const key of ["time", "end", "start", "failures", "suspensions", "entry"] as const) {
    const column = columns.get(key);
    const unit =
      column === undefined
        ? undefined
        : (durationUnit(columns, column) ?? table.numbers(column).unit ?? unitOf(table.header?.[column] ?? ""));
    if (unit === undefined) continue;
    const other = units.find((one) => measureOf(one) && measureOf(unit) && measureOf(one) !== measureOf(unit));
    if (other) columns.refuse(key, `The ages are in different units, ${other} and ${unit}. Convert them to one unit.`);
    units.push(unit);
  }
  return units.at(0);
}
