import type { Note } from "../../engine/life-data";
import { DataError } from "../data-error";
import type { Tally } from "./tally";

/** Counts that rise this many times and never fall are worth a note, and then a question. Wear alone can do it. */
const RISES = { noted: 6, asked: 10 };
const CURE = "If they are running totals, give each period's own returns instead.";

/** Guards against a chart of cumulative returns. `columns` puts a row's cells in the order of time. */
export function checkRunningTotals(
  name: string,
  { sales, totalsShow }: Tally,
  columns: readonly number[],
  { isConfirmed, saysCumulative }: { isConfirmed: boolean; saysCumulative: boolean },
): Note[] {
  const steps = sales.flatMap(({ returns }) => {
    const counts = columns.map((column) => returns[column]).filter(({ text }) => /\d/.test(text));
    const seen = counts.slice(0, counts.findLastIndex(({ count }) => count > 0) + 1);
    return seen.slice(1).map(({ count }, at) => (seen[at].count === 0 ? 0 : count - seen[at].count || 0.5));
  });
  const rises = steps.filter((step) => step > 0).length;
  if (totalsShow === "each-period" || rises === 0 || steps.some((step) => step < 0)) return [];
  const { line } = sales[0];
  if (totalsShow === "running-totals" || saysCumulative) {
    throw new DataError(name, "The returns are running totals. Give each period's own returns instead.", { line });
  }
  const fact = "No lot's returns ever fall from one period to the next.";
  if (rises >= RISES.asked && !isConfirmed) {
    const choices = [{ label: "Each cell holds the returns of that period alone", keys: { layout: "nevada" } }];
    const question = { prompt: `${fact} ${CURE}`, choices };
    throw new DataError(name, `${fact} ${CURE} If not, give “layout: nevada”.`, { key: "layout", line, question });
  }
  return rises >= RISES.noted ? [{ code: "possible-running-totals", message: `${fact} ${CURE}` }] : [];
}
