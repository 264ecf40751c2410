import { filled, isComment, isRule } from "../table/cells";
import type { Row } from "../table/records";
import { type Label, plainWords, readLabels } from "./labels";

export interface Cell {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export interface Heading extends Cell {
  readonly label?: Label;
}

/** A period of sale, with a cell for each of the chart's `returns` and `others`. */
export interface SaleRow {
  readonly name: Heading;
  readonly sold: Cell;
  readonly returns: readonly Cell[];
  readonly others: readonly Cell[];
}

/** A Nevada chart with its sales down the side, whichever way it was kept. Cells keep their places in the file. */
export interface Chart {
  readonly isTurned: boolean;
  readonly periodHeading: Cell;
  readonly salesHeading: Cell;
  readonly returns: readonly Heading[];
  /** The columns that are not read. One that touches the returns may be a period with a slip in its name. */
  readonly others: readonly (Cell & { readonly touchesReturns: boolean })[];
  readonly rows: readonly SaleRow[];
}

const SALES = /sold|sales?\b|ship|deliver|dispatch|verkauf|absatz|geliefert|vente|vendu|venta|vendid|vendit/;
const QUANTITY =
  /quantit|qty|units|volume|produc(ed|tion)|built|install|population|size|menge|stuck|anzahl|^(n|count|number)$/;
const NOT_SALES = /return|fail|claim|surviv|remain|cum|%|percent|rate|price|cost|revenue|value|[$€£]/;
const SUMMARY =
  /total|\bsum|gesamt|\ball\b|\bcum|\bkum|%|percent|\bpct|\brate|ratio|ppm|average|\bavg|\bmean|surviv|remain|in service|at risk|ytd/;
const NOTHING = /^([-–—−.·x]*|n\/?a)$/i;
const LONGEST_TITLE = 30;

export const isSummary = (text: string): boolean => SUMMARY.test(plainWords(text));
/** A blank, a dash or the like. */
export const isNothing = ({ text }: Cell): boolean => NOTHING.test(text);
export const isNumeric = ({ text }: Cell): boolean => /^[-−(]?\d[\d.,'’\s]*(e[+-]?\d+)?\)?$/i.test(text);
const namesSales = ({ text }: Cell): boolean => SALES.test(plainWords(text));

/** The ways in which the rows can be seen as a chart: as they stand, then turned. Unless one is expected, a heading must speak of sales or units. */
export function findCharts(rows: readonly Row[], isExpected: boolean): Chart[] {
  const kept = rows.filter(({ cells }) => !isComment(cells) && !(isRule(cells) && !/\d/.test(cells.join(""))));
  const width = kept.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  if (width < 3) return [];
  const cellsOf = ({ cells, line }: Row): Cell[] =>
    Array.from({ length: width }, (_, column) => ({ text: cells[column] ?? "", line, column }));
  const untitled = kept.slice(kept.findIndex(({ cells }) => new Set(filled(cells)).size > 1)).map(cellsOf);
  const turned = Array.from({ length: width }, (_, column) => untitled.map((cells) => cells[column]));
  return [findIn(kept.map(cellsOf), false, isExpected), findIn(turned, true, isExpected)].filter(
    (chart) => chart !== undefined,
  );
}

function findIn(grid: readonly Cell[][], isTurned: boolean, isExpected: boolean): Chart | undefined {
  for (let top = 0; top < Math.min(LONGEST_TITLE, grid.length - 1); top++) {
    // Under a heading of two rows, the names of the first columns may stand in the upper one.
    const header = grid[top].map((cell, at) =>
      cell.text === "" && top > 0 ? { ...cell, text: grid[top - 1][at].text } : cell,
    );
    const words = header.filter((cell) => !isNumeric(cell) && !isNothing(cell));
    if (!words.some((cell) => isExpected || namesSales(cell) || QUANTITY.test(plainWords(cell.text)))) continue;
    const chart = chartUnder(header, grid.slice(top + 1), isTurned);
    if (chart) return chart;
    if (grid[top].filter(isNumeric).length > 2 && top > 0 && grid[top - 1].filter(isNumeric).length > 2) break;
  }
  return undefined;
}

function chartUnder(header: readonly Cell[], below: readonly Cell[][], isTurned: boolean): Chart | undefined {
  const labels = readLabels(header.map(({ text }) => text));
  const places = header.map((_, at) => at);
  const periods = places.filter((at) => labels[at] !== undefined);
  if (periods.length < 2) return undefined;
  const rest = places.filter((at) => labels[at] === undefined);
  const body = below.filter((cells) => cells.some(({ text }) => /\d/.test(text)));
  const isMostly = (count: number): boolean => count * 2 >= body.length && count > 0;

  const names = rest.map((at) => {
    const read = readLabels(body.map((cells) => cells[at].text));
    return {
      at,
      read,
      rank: rankAsPeriods(
        header[at],
        read,
        body.map((cells) => cells[at]),
      ),
    };
  });
  const [period] = names.filter(({ rank }) => rank > 0).sort((one, other) => other.rank - one.rank);
  if (!period) return undefined;
  const counts = rest.filter(
    (at) =>
      at !== period.at &&
      !isNumeric(header[at]) &&
      isMostly(body.filter((cells) => isNumeric(cells[at])).length) &&
      !NOT_SALES.test(plainWords(header[at].text)) &&
      !/^(year|jahr)\b/i.test(header[at].text),
  );
  const sales = [
    counts.filter((at) => namesSales(header[at])),
    counts.filter((at) => QUANTITY.test(plainWords(header[at].text))),
    counts.filter((at) => at < periods[0] && header[at].text !== "" && !isSummary(header[at].text)),
  ].find((found) => found.length > 0);
  if (!sales) return undefined;

  const others = rest.filter((at) => at !== period.at && at !== sales[0]);
  const [first, last] = [periods[0], periods[periods.length - 1]];
  return {
    isTurned,
    periodHeading: header[period.at],
    salesHeading: header[sales[0]],
    returns: periods.map((at) => ({ ...header[at], label: labels[at] })),
    others: others.map((at) => ({
      ...header[at],
      touchesReturns: sales.includes(at) || (at >= first - 1 && at <= last + 1),
    })),
    rows: body
      .map((cells, row) => ({
        name: { ...cells[period.at], label: period.read[row] },
        sold: cells[sales[0]],
        returns: periods.map((at) => cells[at]),
        others: others.map((at) => cells[at]),
      }))
      .filter(({ sold, returns }) => [sold, ...returns].some(({ text }) => /^[-−(]?\d/.test(text))),
  };
}

/** How well a column would serve as the periods of sale. At 0 it would not. */
function rankAsPeriods(heading: Cell, labels: readonly (Label | undefined)[], cells: readonly Cell[]): number {
  const isMostly = (count: number): boolean => count * 2 >= cells.length && count > 0;
  if (!isMostly(cells.filter(({ text }) => text !== "" && !text.includes("%")).length)) return 0;
  const variety = new Set(cells.map(({ text }) => text)).size / (cells.length + 1);
  if (isMostly(labels.filter((label, row) => label && !isNumeric(cells[row])).length)) return 4 + variety;
  const words = plainWords(heading.text);
  const namesPeriod = /period|month|week|year|quarter|date|\b(lot|batch|cohort|in)\b|monat|jahr|woche|mois/.test(words);
  if (isMostly(labels.filter(Boolean).length) && !isSummary(words)) {
    if (namesPeriod && !/quantit|qty|units/.test(words)) return 3 + variety;
    if (!SALES.test(words) && !QUANTITY.test(words) && !NOT_SALES.test(words)) return 2 + variety;
  }
  return isMostly(cells.filter((cell) => !isNumeric(cell) && !isNothing(cell)).length) ? 1 + variety : 0;
}

/** Whether a chart is so plainly one that it needs no key. */
export function isPlainlyChart({ salesHeading, periodHeading, returns, rows }: Chart): boolean {
  const lots = rows.filter(({ name }) => !isSummary(name.text));
  const cells = lots.flatMap((lot) => lot.returns).filter((cell) => !isNothing(cell));
  if (
    lots.length < 2 ||
    cells.filter(({ text }) => /^\d+([.,]0+|([.,'’\s]\d{3})*|([.,]\d+)?e\+\d+)$/i.test(text)).length * 2 <= cells.length
  ) {
    return false;
  }
  const isDated = lots.filter(({ name }) => name.label).length * 2 > lots.length;
  const isAboutSales = namesSales(salesHeading) || namesSales(periodHeading);
  const isAboutReturns = returns.every(({ text }) => /return|claim|\bmis\b/i.test(text));
  if (isDated && isAboutSales && (isAboutReturns || returns.every(({ label }) => label?.kind !== "number")))
    return true;
  if (!isAboutSales && !(isDated && QUANTITY.test(plainWords(salesHeading.text)))) {
    if (!isDated || returns.some(({ label }) => label?.kind === "number")) return false;
  }
  // Each lot is seen for less time than the one before.
  const isEmpty = (cell: Cell): boolean => isNothing(cell) || cell.text === "0";
  const spans = [
    lots.map((lot) => lot.returns.findLastIndex((cell) => !isEmpty(cell)) + 1),
    lots.map((lot) => lot.returns.toReversed().findLastIndex((cell) => !isEmpty(cell)) + 1),
  ];
  return spans.some((lengths) => {
    const steps = lengths.slice(1).map((length, row) => Math.sign(length - lengths[row]));
    const [falls, rises] = [-1, 1].map((sign) => steps.filter((step) => step === sign).length);
    return Math.max(falls, rises) >= Math.max(isAboutSales ? 1 : 2, 3 * Math.min(falls, rises));
  });
}
