import { countReader, isMissing } from "./cells";
import type { Columns } from "./columns";
import type { Layout } from "./layout";
import { foldName } from "./names";
import { estimates, findRiskColumns, type RiskColumns } from "./risk-columns";
import { balances, byAge, type Counted, entering, isPossible, lastSeen, leaving, type RiskRow } from "./risk-counts";
import { lastAge } from "./age-span";
import { hasSpans, pickSpans, type SpanReader } from "./spans";

/** With fewer steps than this, counts may balance by chance. */
const STEPS_TO_BE_SURE = 2;

/** The units at risk, or still running, at each age or in each interval, as in a life table. */
export const atRisk: Layout = {
  name: "at-risk",
  keys: ["time", "start", "end"],
  hasStatus: false,
  fits(columns) {
    const hasUnitRows = (["status", "entry", "log", "count"] as const).some((key) => columns.get(key) !== undefined);
    if (hasUnitRows || columns.hasCodes || !columns.isOpen("renewal")) return false;
    const found = findRiskColumns(columns, false);
    if (!found || !hasSpans(columns)) return false;
    if (columns.having("status").some((column) => column !== found.withdrawn)) return false;
    if (found.counted === "before" && found.failed !== undefined) return true;
    return isRunningTotal(columns, found);
  },
  open(columns) {
    const found = findRiskColumns(columns, true);
    if (!found || columns.get("count") !== undefined) {
      const advice = `Head the columns of counts “At risk” or “Survivors”, “Failures” and, if there is one, “Withdrawn”. They are found by these headers, and not by “count”.`;
      return columns.refuse("layout", advice);
    }
    const { stock, failed, withdrawn } = found;
    for (const column of [stock, failed, withdrawn]) if (column !== undefined) columns.reserve(column);
    for (const column of estimates(columns)) columns.reserve(column);
    const spans = pickSpans(columns);
    // A life table's other columns are worked out from these.
    for (const column of columns.free((other) => columns.kind(other) === "numbers")) columns.reserve(column);
    Object.assign(columns.chosen, { layout: "at-risk", count: "none" });

    let groups = readGroups(columns, found, spans);
    if (failed === undefined) groups = groups.map((rows) => failuresFromFalls(columns, found, rows));
    const counted = failed === undefined ? "after" : whenCounted(columns, found, groups);
    const byLine = new Map<number, { row: RiskRow; unseen: number }>();
    for (const rows of groups) {
      checkCounts(columns, found, rows, counted);
      lastSeen(rows, counted).forEach((unseen, at) => byLine.set(rows[at].line, { row: rows[at], unseen }));
    }
    return {
      unit: spans.unit,
      read(_cells, line, _status, rows) {
        const counts = byLine.get(line);
        if (!counts) return;
        const { row, unseen } = counts;
        rows.addFailedWithin(row, row.failed);
        rows.addSuspendedWithin(row, row.withdrawn);
        rows.addAge(lastAge(row), "suspension", unseen);
      },
      explain: () => [
        `${columns.label(stock)} counts the units ${counted === "before" ? "at risk before" : "still running after"} the failures at each age in ${spans.label}.`,
        failed === undefined
          ? "Each fall in that count is a failure between two ages."
          : `The failures are in ${columns.label(failed)}.`,
        ...(withdrawn === undefined ? [] : [`${columns.label(withdrawn)} counts suspensions.`]),
        "Other units are suspended at the last age at which they are counted.",
      ],
    };
  },
};

/** Survivors may be a running total, or the units taken off test at each age. Asks unless the counts show which. */
function isRunningTotal(columns: Columns, found: RiskColumns): boolean {
  const { stock, failed } = found;
  const isWhole = (cell: string): boolean => /^\d+([,. '’\u00a0\u202f]\d{3})*([.,]0+)?$/.test(cell);
  const { values, hasGaps } = columns.profile(stock);
  if (hasGaps || !values.every(isWhole) || values.every((cell) => /^[01]$/.test(cell))) return false;
  if (failed !== undefined && !columns.profile(failed).values.every(isWhole)) return false;

  const listed = readGroups(columns, found);
  const isFalling = (rows: readonly RiskRow[]): boolean =>
    rows.every((row, at) => at === 0 || row.stock <= rows[at - 1].stock);
  const groups = listed.map((rows) => (isFalling(rows) || !isOldestFirst(columns) ? rows : rows.toReversed()));
  const steps = groups.reduce((sum, rows) => sum + rows.length - 1, 0);
  if (steps === 0 || !groups.every(isFalling) || groups.every((rows) => rows[0].stock === rows.at(-1)?.stock))
    return false;
  const isBalanced = failed !== undefined && (balances(groups, "after") || balances(groups, "before"));
  if (isBalanced && steps >= STEPS_TO_BE_SURE) return true;
  if (!columns.isOpen("count")) return false;

  const label = columns.label(stock);
  const isTally = failed !== undefined && (found.withdrawn !== undefined || columns.is(stock, "suspensions"));
  const count = isTally || failed === undefined ? "none" : columns.nameOf(failed);
  const isAdded = isTally && found.withdrawn === undefined;
  const advice = `${label} falls from row to row, so it may count the units still running at each age. If so, give “layout: at-risk”. If ${isAdded ? "each row's units were taken off test at that age" : "not"}, give “count: ${count}”.`;
  return columns.refuse("layout", advice, {
    prompt: `What does ${label} count?`,
    choices: [
      { label: "All the units still running at that age", keys: { layout: "at-risk" } },
      { label: isAdded ? "The units taken off test at that age" : "Something else: leave it out", keys: { count } },
    ],
  });
}

function isOldestFirst(columns: Columns): boolean {
  const { sample } = columns.table;
  const column = columns.get("time") ?? columns.free((free) => columns.is(free, "time", "start")).at(0);
  const digits = (row: readonly string[]): string => (column === undefined ? "" : row[column]);
  return digits(sample[0]).localeCompare(digits(sample[sample.length - 1]), "en", { numeric: true }) > 0;
}

/** The rows of each group: by age, or as listed if the ages are not yet known. */
function readGroups(columns: Columns, found: RiskColumns, spans?: SpanReader): RiskRow[][] {
  const { table } = columns;
  const by = columns.get("by");
  const readStock = countReader(table, found.stock);
  const [readFailed, readWithdrawn] = [found.failed, found.withdrawn].map((column) => {
    if (column === undefined) return () => 0;
    const read = countReader(table, column);
    return (cells: readonly string[], line: number) => (isMissing(cells[column]) ? 0 : read(cells[column], line));
  });
  const groups = new Map<string, RiskRow[]>();
  table.forEachRow((cells, line) => {
    const span = spans?.read(cells, line) ?? { start: line, end: line };
    if (Number.isNaN(span.end)) refuseCounts(columns, line, "The age is missing, and the later counts depend on it.");
    const stock = readStock(cells[found.stock], line);
    const row = { ...span, line, stock, failed: readFailed(cells, line), withdrawn: readWithdrawn(cells, line) };
    const name = by === undefined ? "" : foldName(cells[by]);
    if (!groups.get(name)?.push(row)) groups.set(name, [row]);
  });
  return [...groups.values()].map((rows) =>
    rows
      .sort(byAge)
      .map((row, at) => (found.isCumulative && at > 0 ? { ...row, failed: row.failed - rows[at - 1].failed } : row)),
  );
}

/** With survivors alone, the units that are missing from a count failed since the one before. */
function failuresFromFalls(columns: Columns, { stock }: RiskColumns, rows: readonly RiskRow[]): RiskRow[] {
  return rows.map((row, at) => {
    if (row.start < row.end || (at === 0 && row.end > 0)) {
      const advice = `With no column of failures, ${columns.label(stock)} must be counted at single ages from 0. Add a row for age 0, or a column headed “Failures”.`;
      columns.refuseRow(row.line, advice);
    }
    if (at === 0) return row;
    const before = rows[at - 1];
    return { ...row, start: before.end, failed: Math.max(0, before.stock - row.stock - row.withdrawn) };
  });
}

/** Actuaries count “survivors” at the start of an interval, so counts that balance outweigh that word. */
function whenCounted(columns: Columns, { stock, counted }: RiskColumns, groups: readonly RiskRow[][]): Counted {
  if (counted === "before") return counted;
  for (const test of counted ? [balances] : [balances, isPossible]) {
    const fitting = (["before", "after"] as const).filter((when) => test(groups, when));
    if (fitting.length === 1) return fitting[0];
  }
  if (counted || !isPossible(groups, "after")) return "after";
  const advice = `${columns.label(stock)} could be counted before or after each row's failures. Head it “At risk” if before, or “Survivors” if after.`;
  return columns.refuse("layout", advice);
}

function checkCounts(columns: Columns, found: RiskColumns, rows: readonly RiskRow[], counted: Counted): void {
  rows.forEach((row, at) => {
    const { line } = row;
    const units = entering(row, counted);
    if (row.failed < 0) refuseCounts(columns, line, "The running total of failures falls.");
    if (leaving(row, counted) < 0)
      refuseCounts(columns, line, `${row.failed + row.withdrawn} units fail or leave, but only ${units} are at risk.`);
    if (at === 0) return;
    const before = rows[at - 1];
    if (row.start < before.end) refuseCounts(columns, line, `The interval overlaps that on line ${before.line}.`);
    const left = leaving(before, counted);
    if (units === left || (units < left && found.withdrawn === undefined)) return;
    const hint =
      units > left && columns.get("by") === undefined ? " If the table has groups, name them with “by”." : "";
    const problem = `This row accounts for ${units} units, but line ${before.line} leaves ${left} running.`;
    refuseCounts(columns, line, problem, hint);
  });
}

function refuseCounts(columns: Columns, line: number, problem: string, hint = ""): never {
  return columns.refuseRow(line, `${problem} Correct the row.${hint}`);
}
