import type { Columns } from "./columns";

const FILLER = "number|num|no|n|qty|count|total|of|the|at|in|on|still|start|beginning|end|before|after|to";
/** The words as a count is headed, such as “Pumps still running”, and not as in “Running speed”. */
const counting = (words: string): string =>
  `^((${FILLER}|\\w+s) )*(${words})( (${FILLER}|units|items|parts|risk|test|interval|period|week|month|year))*$`;

const AT_RISK = new RegExp(
  `\\b(at ?risk|n ?risk|risk set|unter risiko|a risque|en riesgo|a rischio)\\b|${counting("entering|exposed")}`,
);
const AT_START = /\b(start|beginning|before)\b/;
const SURVIVORS = new RegExp(
  `${counting("survivors?|surviving|survived|remaining|alive|running|working|operating|unfailed|in (service|use|test)|on test|lx|uberlebende|survivants|supervivientes")}|^(units|number|no) left$`,
);
const WITHDRAWN = /\b(withdrawn|withdrawals?|lost|removed|removals|censor\w*|suspen\w+|retired|wx)\b/;
const FAILED =
  /\b(fail\w*|deaths?|died|dead|dying|events?|returns|claims|observed|dx|ausfalle|defaillances|fall[oa]s|guasti)\b/;
const NOT_A_COUNT =
  /\b(rate|ratio|share|fraction|proportion|prob\w*|percent\w*|pct|effective|adjusted|hazard|mode|code|cost|id)\b/;
const ESTIMATE = /\b(err|error|ci|prob\w*|rate|hazard|expect\w*)\b|^(surv|survival)$/;
const CUMULATIVE = /\b(cum\w*|to date|so far|running total)\b/;

/** The columns of counts in a table of units at risk. */
export interface RiskColumns {
  /** The number of units under observation. */
  readonly stock: number;
  /** Whether its header says that a row's own failures are still in that number, or are not, or leaves it open. */
  readonly counted?: "before" | "after";
  readonly failed?: number;
  readonly isCumulative: boolean;
  readonly withdrawn?: number;
}

/** The columns that a program worked out from the counts. Some, such as R's `std.err`, read like the header of a time. */
export function estimates(columns: Columns): number[] {
  return columns.free((column) => ESTIMATE.test(columns.words(column)));
}

/** Finds the counts by their headers. With `isNamed`, the layout is known, and other columns of counts stand in. */
export function findRiskColumns(columns: Columns, isNamed: boolean): RiskColumns | undefined {
  const { header, sample } = columns.table;
  const words = (column: number): string => columns.words(column);
  const holdsCounts = (column: number): boolean =>
    columns.kind(column) === "numbers" &&
    !NOT_A_COUNT.test(words(column)) &&
    !header?.[column].includes("%") &&
    !sample.some((row) => /^0[.,]\d*[1-9]|%/.test(row[column]));
  const isAge = (column: number): boolean =>
    columns.is(column, "time", "start", "end") &&
    !AT_RISK.test(words(column)) &&
    !/^(number|no|n) /.test(words(column));
  let unplaced = columns.free((column) => !isAge(column));
  const place = (test: (column: number) => boolean): number | undefined => {
    const found = unplaced.find((column) => test(column) && holdsCounts(column));
    unplaced = unplaced.filter((column) => column !== found);
    return found;
  };
  const headed = (pattern: RegExp) => (column: number) => pattern.test(words(column));

  const atRisk = place(headed(AT_RISK));
  const survivors = atRisk === undefined ? place(headed(SURVIVORS)) : undefined;
  if (atRisk === undefined && survivors === undefined && !isNamed) return undefined;
  const isFailed = (column: number): boolean => columns.is(column, "failures") || FAILED.test(words(column));
  let failed =
    columns.get("failures") ?? place((column) => isFailed(column) && !headed(CUMULATIVE)(column)) ?? place(isFailed);
  // In lifelines' event table, “removed” is the sum of “observed” and “censored”.
  let withdrawn = columns.get("suspensions") ?? place(headed(/censor|suspen|withdraw/)) ?? place(headed(WITHDRAWN));
  let stock = atRisk ?? survivors;
  if (isNamed) {
    const hasAges = columns.get("time") !== undefined || columns.free(isAge).length > 0;
    const others = unplaced
      .filter((column) => holdsCounts(column) && !columns.is(column, "label"))
      .slice(hasAges ? 0 : 1);
    if (stock === undefined && others.length === 0) [stock, withdrawn] = [withdrawn, undefined];
    else if (stock === undefined && others.length === 1) stock = others[0];
    else if (stock !== undefined && others.length === 1) failed ??= others[0];
    // Any of these could be the failures, which would then be taken from the fall in the count.
    else if (failed === undefined && others.length > 1) return undefined;
  }
  if (stock === undefined) return undefined;
  const isAfter = /surviv|remaining|still|left|\b(end|after)\b/.test(words(stock));
  const counted = atRisk !== undefined || AT_START.test(words(stock)) ? "before" : isAfter ? "after" : undefined;
  return { stock, counted, failed, withdrawn, isCumulative: failed !== undefined && CUMULATIVE.test(words(failed)) };
}
