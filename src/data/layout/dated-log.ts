import { isMissing } from "./cells";
import type { Columns } from "./columns";
import { DAY } from "./date-parser";
import type { Layout } from "./layout";
import { foldName } from "./names";
import { headedTimes } from "./times";
import { dated, dateReader } from "./two-dates";

function dateColumn(columns: Columns): number | undefined {
  if (columns.get("log") === undefined || headedTimes(columns).length > 0) return undefined;
  const dates = dated(columns);
  return dates.length === 1 ? dates[0] : undefined;
}

/** A log with a date on each row, and no ages. They are the days since each unit's first row. */
export const datedLog: Layout = {
  keys: [],
  hasStatus: true,
  fits: (columns) => dateColumn(columns) !== undefined,
  open(columns) {
    const [column] = dated(columns);
    columns.reserve(column);
    const { read: readDate, asRead } = dateReader(columns, [column]);
    const naming = [columns.get("log"), columns.get("by")].flatMap((named) => named ?? []);
    const unitOf = (cells: readonly string[]): string => JSON.stringify(naming.map((named) => foldName(cells[named])));
    const firstDates = new Map<string, number>();
    columns.table.forEachRow((cells, line) => {
      if (isMissing(cells[column])) return;
      const unit = unitOf(cells);
      firstDates.set(unit, Math.min(readDate(cells[column], column, line), firstDates.get(unit) ?? Infinity));
    });
    return {
      unit: "days",
      read(cells, line, status, rows) {
        const date = isMissing(cells[column]) ? NaN : readDate(cells[column], column, line);
        rows.addAge((date - (firstDates.get(unitOf(cells)) ?? NaN)) / DAY, status ?? "failure");
      },
      explain: () => [
        `Ages are the days since each unit's first date in ${columns.label(column)}${asRead}, when it is taken to be new.`,
        ...(columns.get("status") === undefined ? ["Every unit failed at its last date."] : []),
      ],
    };
  },
};
