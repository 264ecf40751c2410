import { PREVIEW_ROWS } from "../preview";
import type { Preview, WarrantyTable } from "../reading";
import type { Row } from "../table/records";
import { cite, list } from "../../wording";
import type { Cell, Chart } from "./chart";

const named = ({ text, line, column }: Cell, isTurned: boolean): string =>
  text ? cite(text) : isTurned ? `line ${line}` : `column ${column + 1}`;

/** Sentences that say how a chart was read. */
export function explainChart(chart: Chart, table: WarrantyTable, byAge: boolean, summaries: readonly Cell[]): string[] {
  const { isTurned, periodHeading, salesHeading, returns, others, rows } = chart;
  const period = table.period ?? "period";
  const [first, last] = [returns[0], returns[returns.length - 1]].map(({ text }) => cite(text));
  const toCome = table.lots.filter(({ age }) => age <= 0).map(({ name }) => cite(name));
  const unread = [...summaries, ...others.filter((_, at) => rows.some((row) => row.others[at].text !== ""))];
  const unreadNames = [...new Set(unread.filter(({ text }) => text !== "").map(({ text }) => cite(text)))];
  return [
    `This is a warranty (Nevada) chart${isTurned ? ", turned on its side" : ""}. The ${period}s of sale are in ${named(periodHeading, isTurned)}, the sales in ${named(salesHeading, isTurned)}, and the returns by ${byAge ? "age" : period} in ${first} to ${last}.`,
    table.isFromMidPeriod
      ? `Some units came back in the ${period} of their sale, so ages run from its middle: a return in the next ${period} is aged between 0.5 and 1.5.`
      : `A return in the ${period} after its sale is aged between 0 and 1, the next between 1 and 2, and so on.`,
    ...(toCome.length > 0
      ? [
          `The sales of ${toCome.length > 2 ? `${toCome[0]} to ${toCome.at(-1)}` : list(toCome, "and")} have no age yet, and count only in a forecast.`,
        ]
      : []),
    ...(unreadNames.length > 0
      ? [`${list(unreadNames, "and")} ${unreadNames.length > 1 ? "are" : "is"} passed over.`]
      : []),
  ];
}

/** The chart's first rows, as they stand in the file. No key can name its columns. */
export function previewChart(chart: Chart, all: readonly Row[]): Preview {
  const { isTurned, periodHeading, salesHeading, returns, rows } = chart;
  const top = Math.min(periodHeading.line, salesHeading.line);
  const [header, ...body] = all.filter(({ line }) => line >= top).slice(0, PREVIEW_ROWS + 1);
  const read = isTurned
    ? [periodHeading, ...rows.map(({ name }) => name).filter(({ label }) => label)]
    : [periodHeading, salesHeading, ...returns];
  const columns = Array.from(
    { length: Math.max(header.cells.length, ...read.map(({ column }) => column + 1)) },
    (_, at) => at,
  );
  return {
    header: columns.map((column) => header.cells[column] || `column ${column + 1}`),
    rows: body.map(({ cells }) => columns.map((column) => cells[column] ?? "")),
    roles: columns.map((at) => (read.some(({ column }) => column === at) ? "by-header" : "passed-over")),
  };
}
