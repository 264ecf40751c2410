// The returns to come, and those of each lot so far.
import type { Lot } from "../../data/reading";
import { failedBy } from "../../engine/answers/measures";
import type { Distribution } from "../../engine/distribution";
import { chanceOfAtLeast } from "../../engine/numeric/count-law";
import type { FitContext } from "../fit-context";
import { failuresWithin, type Forecaster } from "../assemble/forecast";
import type { LotReturns, Returns } from "../result";

const USUAL_PERIODS = 12;
/** A year's worth, or as many years as a plan is made for. */
const PERIODS_AHEAD: Readonly<Record<string, number>> = { quarter: 4, year: 3 };
const MOST_PERIODS = 60;
const FALSE_ALARMS = 0.05;

function lotReturns(lots: readonly Lot[], distribution: Distribution, limit: number): LotReturns[] {
  const inService = lots.filter(({ age, sold }) => age > 0 && sold > 0).length;
  return lots.map(({ name, sold, age, returns }) => {
    const returned = returns.reduce((total, { count }) => total + count, 0);
    const expected = sold * distribution.failed(Math.min(age, limit));
    const p = chanceOfAtLeast(returned, expected, sold);
    return { lot: name, sold, age, returned, expected, p, odd: p < FALSE_ALARMS / inService };
  });
}

/** Nothing unless the data are a warranty table. */
export function assembleReturns({ request, group, observed }: FitContext, forecaster: Forecaster): Returns | undefined {
  if (!group.warranty?.table) return undefined;
  const { table, limit = Infinity } = group.warranty;
  const ages = table.lots.flatMap(({ age, sold }) => (sold > 0 && age < limit ? age : []));
  const wanted = request.forecast
    ? Math.max(...request.forecast)
    : (PERIODS_AHEAD[table.period ?? ""] ?? USUAL_PERIODS);
  const count = ages.length === 0 ? 0 : Math.ceil(Math.min(wanted, limit - Math.min(...ages), MOST_PERIODS));
  const within = (from: number, to: number) => failuresWithin(forecaster, group, [from, to], request.level);
  const farthest = Math.min(Math.max(...ages) + Math.max(count, wanted), limit);
  return {
    warranty: group.warranty.limit,
    period: table.period,
    periods: Array.from({ length: count }, (_, index) => ({
      period: index + 1,
      label: table.comingPeriods?.[index],
      ...within(index, index + 1),
    })),
    total: within(0, count),
    withinWarranty:
      limit < Infinity
        ? forecaster.quantity("the share returned", { ...failedBy(limit, 0), isForecast: true })
        : undefined,
    projected: farthest > observed.oldest * (1 + 1e-9) || undefined,
    lots: lotReturns(table.lots, forecaster.distribution, limit),
  };
}
