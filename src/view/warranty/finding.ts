// What a warranty table says, in sentences.
import type { FitResult, Forecast, Returns } from "../../analysis/result";
import { counted, listed, shorten } from "../../wording";
import { asTyped } from "../numbers";
import { countWords } from "../sections/counts";
import { capitalised, sentences, shareBounds, sharePhrase } from "../sections/phrases";
import type { Setting } from "../sections/setting";

const MOST_LOTS_NAMED = 3;

export const returnsIn = ({ findings }: FitResult): Returns | undefined => findings.at(0)?.returns;
export const periodName = ({ period = "period" }: Returns): string => period;

const periodWords = (periods: number, returns: Returns): string =>
  `${asTyped(periods)} ${periodName(returns)}${periods === 1 ? "" : "s"}`;

const inNext = (periods: number, returns: Returns): string =>
  `in the next ${periods === 1 ? periodName(returns) : periodWords(periods, returns)}`;

export function returnsSentence(returns: Returns, setting: Setting): string {
  const { periods, total, warranty, lots } = returns;
  const [first] = periods;
  if (periods.length === 0) return "Every unit is past its warranty, so no more returns are to come.";
  const next = `Expect ${countWords(first, setting, "return")} ${first.label ? `in ${first.label}` : inNext(1, returns)}`;
  const later = periods.length > 1 ? `, and ${countWords(total, setting)} ${inNext(periods.length, returns)}` : "";
  const odd = lots.filter((lot) => lot.odd).map(({ lot }) => shorten(lot));
  const named = odd.length > MOST_LOTS_NAMED ? counted(odd.length, "lot") : `the sales of ${listed(odd)}`;
  const doubt = odd.length > 0 ? ` But more came back from ${named} than chance allows.` : "";
  return `${next}${later}${warranty === undefined ? "" : ", within warranty"}.${doubt}`;
}

/** What stands under the first sentence: the other horizons that were asked for, and what the forecast covers. */
export function returnsWords(returns: Returns, asked: readonly Forecast[], setting: Setting): string {
  const { periods, warranty, withinWarranty, lots } = returns;
  const others = asked.filter(({ horizon }) => horizon !== 1 && horizon !== periods.length);
  const reach = Math.max(periods.length, ...asked.map(({ horizon }) => horizon));
  const toCome = lots.reduce((total, { age, sold }) => total + (age <= 0 && age + reach > 0 ? sold : 0), 0);
  return sentences(
    others.length > 0 &&
      `Expect ${listed(others.map((each) => `${countWords(each, setting)} ${inNext(each.horizon, returns)}`))}.`,
    withinWarranty &&
      `${capitalised(sharePhrase(withinWarranty))} of the units come back within the warranty of ${periodWords(warranty ?? 0, returns)}${shareBounds(withinWarranty, setting)}.`,
    periods.length > 0 &&
      (toCome > 0
        ? `The forecast includes ${counted(toCome, "unit")} still to be sold.`
        : "The forecast is only for the units sold so far."),
  );
}
