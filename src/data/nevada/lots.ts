import type { LifeData } from "../../engine/life-data";
import { DataError } from "../data-error";
import type { Lot } from "../reading";
import { cite } from "../../wording";
import type { Heading } from "./chart";
import { returned, type Sale, sum } from "./tally";
import type { Timing } from "./timing";

/**
 * A return k periods after its sale is aged (k − 1, k], as in Minitab and JMP. If any comes back in the period of its
 * sale, sales count as at the middle of their periods, and it is aged (k − ½, k + ½].
 */
export function lotsOf(
  name: string,
  sales: readonly Sale[],
  headings: readonly Heading[],
  { lags, lastLags }: Timing,
): { lots: Lot[]; isFromMidPeriod: boolean } {
  const isFromMidPeriod = sales.some(({ returns }, row) =>
    returns.some(({ count }, column) => count > 0 && lags[row][column] === 0),
  );
  const [firstLag, half] = isFromMidPeriod ? [0, 0.5] : [1, 0];
  const lots = sales.map((sale, row): Lot => {
    const { line, sold } = sale;
    const lot = cite(sale.name.text);
    const early = sale.returns.findIndex(({ count }, column) => count > 0 && lags[row][column] < 0);
    if (early >= 0) {
      const advice = `Units sold in ${lot} came back in ${cite(headings[early].text)}, before their sale. Move each return under the period in which it came back, or correct the labels.`;
      throw new DataError(name, advice, { line: sale.returns[early].line });
    }
    const unknown = sale.returns.find(
      ({ text }, column) =>
        /^(x|n\/?a)/i.test(text) && lags[row][column] >= firstLag && lags[row][column] <= lastLags[row],
    );
    if (unknown) {
      const advice = `${lot} has ${cite(unknown.text)} for a period in which it was in use. Give its returns, or 0 if there were none.`;
      throw new DataError(name, advice, unknown);
    }
    if (returned(sale) > sold) {
      const advice = `${lot} has more returns (${returned(sale)}) than sales (${sold}). Correct the sales, or count each unit's first return only.`;
      throw new DataError(name, advice, { line });
    }
    const counts = new Map(sale.returns.map(({ count }, column) => [lags[row][column], count]));
    const returns = Array.from({ length: Math.max(0, lastLags[row] - firstLag + 1) }, (_, at) => {
      const lag = firstLag + at;
      return { from: Math.max(0, lag + half - 1), to: lag + half, count: counts.get(lag) ?? 0 };
    });
    return { name: sale.name.text, line, sold, age: lastLags[row] + half, returns };
  });
  return { lots: lots.filter(({ sold }) => sold > 0), isFromMidPeriod };
}

/** The lot as far as a warranty covers it. */
export function coveredPart(lot: Lot, warranty: number): Lot {
  const returns = lot.returns.filter(({ from }) => from < warranty);
  return { ...lot, returns: returns.map((period) => ({ ...period, to: Math.min(period.to, warranty) })) };
}

export const returnsOf = ({ returns }: Lot): number => sum(returns.map(({ count }) => count));

/** Returns are failures in intervals, and the rest of each lot is suspended. Sales to come are left out. */
export function lifeDataOf(lots: readonly Lot[], warranty: number): { data: LifeData; lines: Uint32Array } {
  const rows = lots
    .filter(({ age }) => age > 0)
    .flatMap((lot) =>
      [...lot.returns, { from: Math.min(lot.age, warranty), to: Infinity, count: lot.sold - returnsOf(lot) }]
        .filter(({ count }) => count > 0)
        .map((row) => ({ ...row, line: lot.line })),
    );
  const column = (field: "from" | "to" | "count"): Float64Array => Float64Array.from(rows, (row) => row[field]);
  return {
    data: { start: column("from"), end: column("to"), count: column("count") },
    lines: Uint32Array.from(rows, ({ line }) => line),
  };
}
