// A stress may carry its unit in every cell, as `85 °C` and `60%` do. Any unit will do, since `use` is in the same one.
import type { TemperatureUnit } from "../../engine/stress/laws";
import { cite } from "../../wording";
import { isMissing } from "../layout/cells";
import type { Columns } from "../layout/columns";
import { numbersWithin } from "../layout/numbers-within";
import { spellingOf } from "../table/spelling";
import { temperatureUnitOf } from "./temperature-unit";

const NUMBER_AND_UNIT = /^(.{0,30}\d)\s*([%°º˚℃℉\p{L}][^\d+]{0,15})$/u;

/** Letter case is kept, since it tells mV from MV. */
const foldUnit = (unit: string): string => unit.replace(/[º˚]/g, "°").normalize("NFKC").replace(/\s/g, "");

function split(cell: string): { number: string; unit: string } | undefined {
  const parts = NUMBER_AND_UNIT.exec(cell);
  return parts && spellingOf(parts[1]) ? { number: parts[1], unit: foldUnit(parts[2]) } : undefined;
}

/** The first cell with a unit, if most cells have one: among bare numbers, the `O` of `4O` is a slip. */
function modelCell({ table }: Columns, column: number): string | undefined {
  const cells = table.sample.map((row) => row[column]).filter((cell) => !isMissing(cell));
  const withUnits = cells.filter(split);
  return 2 * withUnits.length > cells.length ? withUnits[0] : undefined;
}

export const unitInCells = (columns: Columns, column: number): string | undefined =>
  split(modelCell(columns, column) ?? "")?.unit;

export function temperatureInCells(columns: Columns, column: number): TemperatureUnit | undefined {
  const unit = unitInCells(columns, column);
  return unit === undefined ? undefined : temperatureUnitOf(`(${unit})`);
}

/** Gives NaN for a cell that is no number, and refuses one in another unit. */
export function stressParser(columns: Columns, column: number): (cell: string, line: number) => number {
  const model = modelCell(columns, column);
  // The table knows some units itself, in their several spellings.
  if (model === undefined || spellingOf(model)) {
    const numbers = columns.table.numbers(column);
    return (cell) => numbers.parse(cell);
  }
  const unit = split(model)?.unit;
  const numbers = numbersWithin(columns, column, (cell) => [split(cell)?.number ?? ""]).numbers(column);
  return (cell, line) => {
    const parts = split(cell);
    if (parts && parts.unit === unit) return numbers.parse(parts.number);
    if (!parts && !spellingOf(cell)) return NaN;
    const advice = `${cite(cell)} in ${columns.label(column)} is not in the same unit as ${cite(model)}. Give the whole column one unit.`;
    return columns.refuseRow(line, advice);
  };
}
