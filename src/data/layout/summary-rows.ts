import type { Note } from "../../engine/life-data";
import type { Table } from "../table";
import { cite } from "../wording";

const SUMMARY =
  /^((grand |sub)?totals?|sum|summe|gesamt|mean|average|avg|mittelwert|moyenne|promedio|median|std\.? ?dev\.?|standard deviation|mtbf|mttf|min(imum)?|max(imum)?|count):?$/i;

function summaryLabel(cells: readonly string[]): string | undefined {
  let column = 0;
  while (column < cells.length - 1 && cells[column] === "") column++;
  const label = cells[column];
  if (label.charCodeAt(0) <= 64 || !SUMMARY.test(label)) return undefined;
  // Max may be an operator, and “Average” a duty. A true summary leaves some cell empty.
  return cells.length <= 2 || cells.includes("") || /total|^sum|^gesamt/i.test(label) ? label : undefined;
}

/** Hides the totals and means that spreadsheets put among the units. The notes are complete after a pass over the rows. */
export function withoutSummaries(source: Table, isLabelData: boolean): { table: Table; notes(): Note[] } {
  if (isLabelData) return { table: source, notes: () => [] };
  let first: { label: string; line: number } | undefined;
  let rows = 0;
  const readers = new Map<number, ReturnType<Table["numbers"]>>();
  const table: Table = {
    ...source,
    sample: source.sample.filter((cells) => !summaryLabel(cells)),
    numbers(column) {
      const reader = readers.get(column) ?? source.numbers(column);
      readers.set(column, reader);
      return reader;
    },
    forEachRow(visit) {
      rows = 0;
      source.forEachRow((cells, line) => {
        const label = summaryLabel(cells);
        if (label === undefined) return visit(cells, line);
        first ??= { label, line };
        rows++;
      });
    },
  };
  const notes = (): Note[] => {
    if (!first) return [];
    const subject =
      rows === 1 ? "1 row was left out as a summary:" : `${rows} rows were left out as summaries, starting with`;
    return [
      {
        code: "summary-rows",
        message: `${subject} ${cite(first.label)} on line ${first.line}. If it is a unit, rename it.`,
      },
    ];
  };
  return { table, notes };
}
