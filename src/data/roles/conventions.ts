// The names and codes of other programs, which mean something only together.
import type { Role } from "../layout/headers";
import { type Meaning, normalizeCode } from "../layout/status-words";
import type { Table } from "../table";
import { parseNumber } from "../table/numbers";

export interface Convention {
  /** These take the place of what the headers would say alone. */
  readonly roles: ReadonlyMap<number, readonly Role[]>;
  readonly status?: { readonly column: number; readonly codes: ReadonlyMap<string, Meaning> };
  /** The second age is read only for a failure within an interval. */
  readonly isFirstAgeAlone?: boolean;
}

const SURPYVAL_CODES = new Map<string, Meaning>([
  ["-1", "left"],
  ["0", "failure"],
  ["1", "suspension"],
  ["2", "interval"],
]);

const SURV_INTERVAL_CODES = new Map<string, Meaning>([
  ["0", "suspension"],
  ["1", "failure"],
  ["2", "left"],
  ["3", "interval"],
]);

type Find = (name: RegExp) => number | undefined;

export function conventionOf(table: Table): Convention | undefined {
  const find: Find = (name) => {
    const column = table.header?.findIndex((header) => name.test(header)) ?? -1;
    return column < 0 ? undefined : column;
  };
  return surPyval(table, find) ?? surv(table, find);
}

function rolesAt(...pairs: [number | undefined, Role[]][]): Convention["roles"] {
  return new Map(pairs.filter((pair): pair is [number, Role[]] => pair[0] !== undefined));
}

/** SurPyval: `x`, or `xl` and `xr`, beside the censoring flag `c`, the count `n`, or the truncation ages `tl` and `tr`. */
function surPyval(table: Table, find: Find): Convention | undefined {
  const names = ["x", "xl", "c", "n", "tl", "tr"];
  // Two capitals, as in “X, C”, could be anything.
  const flags = names.filter((name) => find(new RegExp(`^${name}$`, "i")) !== undefined).length > 2 ? "i" : "";
  const [age, lower, flag, count, entry, limit] = names.map((name) => find(new RegExp(`^${name}$`, flags)));
  if ((age ?? lower) === undefined || (flag ?? count ?? entry ?? limit) === undefined) return undefined;
  // R calls a column of row names x, too.
  const hasOtherTime = find(/^(time|t|hours|duration)$/i) !== undefined;
  if (hasOtherTime) return undefined;
  const roles = rolesAt([age, ["time"]], [entry, ["entry"]], [limit, ["rightTruncation"]]);
  if (flag === undefined) return { roles };
  const codes = new Set<string>();
  table.forEachRow((cells) => codes.size <= SURPYVAL_CODES.size && codes.add(cells[flag]));
  const plain = [...codes].map(normalizeCode);
  const isOneAndTwo = plain.every((code) => code === "1" || code === "2") && lower === undefined;
  if (isOneAndTwo || !plain.every((code) => SURPYVAL_CODES.has(code))) return { roles };
  return { roles, status: { column: flag, codes: SURPYVAL_CODES } };
}

/** R's `Surv(time, time2, event)`. Its counting form and its two interval forms share these names, and the cells tell them apart. */
function surv(table: Table, find: Find): Convention | undefined {
  const [first, second, event] = [/^time[._ ]?1?$/i, /^time[._ ]?2$/i, /^(event|status)$/i].map(find);
  if (first === undefined || second === undefined) return undefined;
  const bounds = rolesAt([first, ["start", "bound"]], [second, ["end"]]);
  const [spanning, single] = [new Set<string>(), new Set<string>()];
  let isOrdered = true as boolean;
  table.forEachRow((cells) => {
    const [from, to] = [first, second].map((column) => parseNumber(cells[column].replace(",", ".")));
    const codes = to > from ? spanning : single;
    if (to < from && event === undefined) isOrdered = false;
    if (codes.size <= SURV_INTERVAL_CODES.size) codes.add(event === undefined ? "" : normalizeCode(cells[event]));
  });
  // With no status and no open or equal ends, these may be the lives of two groups.
  if (event === undefined) return isOrdered && single.size > 0 ? { roles: bounds } : undefined;

  const codes = [...new Set([...spanning, ...single])];
  const spansOnlyIntervals = [...spanning].every((code) => code === "3");
  const isOneAndTwo = codes.every((code) => code === "1" || code === "2");
  if (spansOnlyIntervals && !isOneAndTwo && codes.every((code) => SURV_INTERVAL_CODES.has(code))) {
    return { roles: bounds, status: { column: event, codes: SURV_INTERVAL_CODES }, isFirstAgeAlone: true };
  }
  if (single.size === 0 && codes.length === 2) return { roles: rolesAt([first, ["entry"]], [second, ["time"]]) };
  return { roles: rolesAt([first, ["start"]], [second, ["end"]]) };
}
