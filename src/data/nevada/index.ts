import { DataError } from "../data-error";
import { COLUMN_KEYS, namedBy } from "../layout/columns";
import type { Reading, ReadOptions, StressOptions, WarrantyTable } from "../reading";
import type { Table } from "../table";
import type { Row } from "../table/records";
import { explainWarranty, lateReturnNotes } from "../warranty";
import { cite } from "../../wording";
import { areAges, timeByAges } from "./age-columns";
import { type Chart, findCharts, isPlainlyChart } from "./chart";
import { chartDateOrder } from "./date-order";
import { explainChart, previewChart } from "./describe";
import { coveredPart, lifeDataOf, lotsOf, returnsOf } from "./lots";
import { checkRunningTotals } from "./running-totals";
import { sum, tally } from "./tally";
import { timeByPeriods } from "./timing";

type Options = ReadOptions & StressOptions;

const COMING_PERIODS = 120;
const MOST_ROWS = 2000;

const columnKeyIn = (options: Options): string | undefined =>
  COLUMN_KEYS.find((key) => !/^none$/i.test(namedBy(options, key) ?? "none"));

/** Whether a table that starts with these rows is a Nevada chart. A key that names a column says that it is not. */
export function isNevadaChart(head: readonly Row[], options: Options): boolean {
  if (options.layout !== undefined) return options.layout === "nevada";
  return columnKeyIn(options) === undefined && findCharts(head, false).some(isPlainlyChart);
}

/** Reads a table of sales and returns by period, whose rows have been left as they stand. */
export function readNevadaChart(table: Table, options: Options): Reading {
  const { name } = table;
  refuseKeys(name, options);
  const rows: Row[] = [];
  table.forEachRow((cells, line) => {
    if (rows.push({ cells, line }) <= MOST_ROWS) return;
    throw new DataError(name, `A Nevada chart may have ${MOST_ROWS} rows. Give one for each period of sale.`, { line });
  });
  const chart = chooseChart(table, rows);
  const counted = tally(name, chart, options);
  const { sales } = counted;
  if (!sales.some(({ returns }) => returns.some(({ text }) => text !== ""))) {
    throw new DataError(
      name,
      "No returns are filled in. Write 0 where a period has passed with none.",
      chart.returns[0],
    );
  }
  const order = options.dates ?? chartDateOrder(name, [...sales.map((sale) => sale.name), ...chart.returns]);
  const byAge = areAges(name, sales, chart.returns);
  const timing = (byAge ? timeByAges : timeByPeriods)(name, sales, chart.returns, order);
  const [lags] = timing.lags;
  const inOrder = lags.map((_, column) => column).sort((one, other) => lags[one] - lags[other]);
  const titles = rows.filter(({ line }) => line < chart.periodHeading.line).flatMap(({ cells }) => cells);
  const runningNotes = checkRunningTotals(name, counted, inOrder, {
    isConfirmed: options.layout === "nevada",
    saysCumulative: [...titles, chart.periodHeading.text].some((text) => /(?<!non-?|not )\b[ck]umul/i.test(text)),
  });

  const warranty = options.warranty ?? Infinity;
  const { lots: whole, isFromMidPeriod } = lotsOf(name, sales, chart.returns, timing);
  const lots = whole.map((lot) => coveredPart(lot, warranty));
  const group = lifeDataOf(lots, warranty);
  if (group.lines.length === 0) {
    const advice = "There is no data: nothing was sold before the last period of returns. Check the labels.";
    throw new DataError(name, advice, chart.returns[0]);
  }
  const coming = Array.from({ length: COMING_PERIODS }, (_, at) => timing.nameAhead(at + 1) ?? []).flat();
  const warrantyTable: WarrantyTable = {
    lots,
    isFromMidPeriod,
    ...(timing.unit && { period: timing.unit }),
    ...(coming.length > 0 && { comingPeriods: coming }),
  };
  const unit = options.unit ?? (timing.unit && `${timing.unit}s`);
  const late = sum(whole.map(returnsOf)) - sum(lots.map(returnsOf));
  return {
    groups: [group],
    warrantyTable,
    excluded: 0,
    notes: [...table.notes, ...timing.notes, ...runningNotes, ...lateReturnNotes(late, warranty)],
    explanation: [
      ...explainChart(chart, warrantyTable, byAge, counted.summaries),
      ...explainWarranty(options.warranty, unit),
      ...table.explanation,
    ],
    chosen: { ...table.chosen, layout: "nevada" },
    ...(unit !== undefined && { unit }),
    preview: previewChart(chart, rows),
  };
}

function chooseChart({ name, separator }: Table, rows: readonly Row[]): Chart {
  const charts = findCharts(rows, true);
  const chart = charts.find(isPlainlyChart) ?? charts.at(0);
  if (!chart) {
    const advice =
      "This is not laid out as a Nevada chart. Give a column of the periods of sale, a column named “Sales”, and two or more columns of returns, each named by its period (2024-02) or age (Month 1).";
    throw new DataError(name, advice, { key: "layout" });
  }
  const below = rows.filter(({ line }) => line >= chart.periodHeading.line);
  const ragged = separator === " " && below.find(({ cells }) => cells.length !== below[0].cells.length);
  if (ragged) {
    const advice = "Spaces do not show which cells of this row are empty. Separate the columns with commas or tabs.";
    throw new DataError(name, advice, { line: ragged.line });
  }
  return chart;
}

function refuseKeys(name: string, options: Options): void {
  const { failureCodes, suspensionCodes, leftCodes, censorAt, stress } = options;
  const others = {
    "failure-codes": failureCodes,
    "suspension-codes": suspensionCodes,
    "left-codes": leftCodes,
    "censor-at": censorAt,
    stress,
  };
  const key = columnKeyIn(options) ?? Object.entries(others).find(([, value]) => value !== undefined)?.[0];
  if (key === undefined) return;
  const cure = key === "censor-at" ? "To stop counting at an age, give “warranty” in its place." : "Remove it.";
  throw new DataError(name, `${cite(key)} does not go with a Nevada chart. ${cure}`, { key });
}
