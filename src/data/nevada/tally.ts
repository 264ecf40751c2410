import { DataError } from "../data-error";
import type { ReadOptions } from "../reading";
import { cite } from "../../wording";
import { type Cell, type Chart, type Heading, isNothing, isNumeric, isSummary, type SaleRow } from "./chart";
import { type CountReader, countReader, wholeCount } from "./counts";

/** A period of sale with its numbers read. */
export interface Sale {
  readonly name: Heading;
  readonly line: number;
  readonly sold: number;
  readonly returns: readonly (Cell & { readonly count: number })[];
}

export interface Tally {
  readonly sales: readonly Sale[];
  /** The rows of totals and the like, which were passed over. */
  readonly summaries: readonly Heading[];
  /** What a column of totals shows the cells to be. */
  readonly totalsShow?: "each-period" | "running-totals";
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
export const returned = ({ returns }: Sale): number => sum(returns.map(({ count }) => count));

/** Reads the counts of a chart, and sets its totals aside. */
export function tally(name: string, chart: Chart, { decimal }: ReadOptions): Tally {
  const labelled = chart.rows.filter((row) => !isSummaryRow(row));
  const read = countReader(name, { ...chart, rows: labelled }, decimal);
  const rows = labelled.filter((row) => !isUnlabelledTotal(row, labelled, read));
  const sales = rows.map((row): Sale => {
    const lot = cite(row.name.text);
    if (row.name.text === "") {
      throw new DataError(
        name,
        "These numbers have no period of sale. Name it, or write “Total” if they are one.",
        row.sold,
      );
    }
    const returns = row.returns.map((cell, at) => ({
      ...cell,
      count: wholeCount(name, read, cell, `The returns of ${lot} under ${cite(chart.returns[at].text)}`),
    }));
    if (isNothing(row.sold) && returns.some(({ count }) => count > 0)) {
      throw new DataError(name, `${lot} has returns but no sales. Fill in the number sold.`, row.sold);
    }
    const sold = wholeCount(name, read, row.sold, `The sales of ${lot}`);
    return { name: row.name, line: row.sold.line, sold, returns };
  });

  let totalsShow: Tally["totalsShow"];
  chart.others.forEach((heading, at) => {
    const cells = rows.map(({ others }) => others[at]);
    const equals = (expected: (sale: Sale) => number): boolean =>
      sales.every((sale, row) => read(cells[row]) === expected(sale));
    if (equals(returned) || equals((sale) => sale.sold - returned(sale))) totalsShow = "each-period";
    else if (isSummary(heading.text)) {
      if (equals(({ returns }) => Math.max(...returns.map(({ count }) => count)))) totalsShow ??= "running-totals";
    } else if (heading.touchesReturns && !/^(year|jahr)\b|price|cost|revenue|^(no\.?|#)?$/i.test(heading.text)) {
      const isCounts = cells.every((cell) => isNothing(cell) || (isNumeric(cell) && Number.isInteger(read(cell))));
      if (!isCounts || cells.every(isNothing)) return;
      const advice = `${cite(heading.text)} holds counts, but it is not a period of return, and the sales are in ${cite(chart.salesHeading.text)}. Name it like ${cite(chart.returns[0].text)}, or remove it.`;
      throw new DataError(name, advice, { line: heading.line });
    }
  });
  return { sales, summaries: chart.rows.filter((row) => !rows.includes(row)).map((row) => row.name), totalsShow };
}

function isSummaryRow({ name, sold, others }: SaleRow): boolean {
  if (name.label) return false;
  if (name.text === "") return [sold, ...others].some(({ text }) => !text.includes("%") && isSummary(text));
  return isSummary(name.text) || (isNothing(sold) && /^(returns|returned|failures|claims)\b/i.test(name.text));
}

function isUnlabelledTotal(row: SaleRow, rows: readonly SaleRow[], read: CountReader): boolean {
  if (row.name.text !== "") return false;
  const rest = rows.filter((other) => other !== row);
  return row.returns.every((cell, at) => read(cell) === sum(rest.map(({ returns }) => read(returns[at]))));
}
