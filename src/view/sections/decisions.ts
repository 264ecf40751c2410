// The answers that were asked for, in the sentences that a planner acts on.
import type { Answers, Finding, Fit, Forecast } from "../../analysis/result";
import { asTyped, givenAge, percent, roundedQuantity } from "../numbers";
import { countWords } from "./counts";
import { ageBounds, agePhrase, capitalised, estimatedAge, shareBounds, sharePhrase } from "./phrases";
import type { Setting } from "./setting";
import { counted, withUnit } from "../../wording";

/** Past this many, ages are left to their table. */
export const MOST_AGES_SAID = 3;

/** Beside a finding whose bounds allow for every plausible model, those of one fit must say that they do not. */
const provisoOf = ({ finding, isPreferred }: Setting) =>
  isPreferred && finding?.interval === "plausible-models" ? ", if this model is right" : "";

export function reliabilityWords(ages: NonNullable<Finding["reliability"]>, setting: Setting): string[] {
  return ages.slice(0, MOST_AGES_SAID).map((at) => {
    const age = agePhrase(givenAge(at.time), setting);
    if (at.estimate === null) return `The reliability at ${age} could not be computed.`;
    const stated = `${capitalised(sharePhrase(at))} still work at ${age}${shareBounds(at, setting)}`;
    return at.projected ? `${stated}, which is only a projection.` : `${stated}.`;
  });
}

/** For a fit to data with no failures. */
export function leastReliabilityWords({ reliability = [] }: Fit, setting: Setting): string[] {
  return reliability.slice(0, MOST_AGES_SAID).map(({ time, lower }) => {
    const least = roundedQuantity({ estimate: null, lower: lower ?? 0, upper: 1, share: true }).lower;
    return `With that confidence, at least ${least} still work at ${agePhrase(givenAge(time), setting)}.`;
  });
}

function replacementWords({ replacement, replacementAge, canFail }: Partial<Answers>, setting: Setting): string[] {
  if (!replacement || !replacementAge) return [];
  const { costRatio, saving } = replacement;
  const lead = `With a failure costing ${asTyped(costRatio)} times a planned replacement`;
  const shown = setting.finding?.hazardShape;
  const undecided = "These data do not show wear-out, so they cannot tell whether planned replacement pays.";
  if (replacementAge.estimate === null) {
    const reason = canFail ? " Under this model, a unit that has lasted may be one that never fails." : "";
    return [
      shown === "unclear"
        ? `${undecided} ${lead}, none does under this fit.${reason}`
        : `${lead}, no replacement age pays: run to failure.${reason}`,
    ];
  }
  const age = estimatedAge(replacementAge, setting) + ageBounds(replacementAge, setting, provisoOf(setting));
  if (shown === "unclear" || shown === "decreasing")
    return [`${undecided} ${lead}, the best time under this fit would be ${age}.`];
  const share = saving !== null && (saving < 0.001 ? "under 0.1%" : `about ${sharePhrase({ estimate: saving })}`);
  const saves = share ? ` That saves ${share} of the cost of running to failure.` : "";
  const projected = replacementAge.estimate > (setting.oldest ?? Infinity) ? ", which is only a projection" : "";
  return [`${lead}, replace at ${age}${projected}.${saves}`];
}

function forecastWords(forecast: Forecast, setting: Setting): string {
  const { horizon, running, spares, estimate, upper } = forecast;
  const span = `the next ${withUnit(givenAge(horizon), setting.unit ?? (horizon === 1 ? "unit of time" : "units of time"))}`;
  if (running === 0) return "No unit is still running, so there are no failures to forecast.";
  if (estimate === null) return `The failures in ${span} could not be forecast.`;
  const expected = countWords(forecast, setting, "failure");
  const basis = typeof upper === "number" ? "even if units fail as fast as the data allow" : "if that number is exact";
  const chance = setting.level ? ` with ${percent(setting.level)} probability` : "";
  return (
    `In ${span}, expect ${expected} among the ${counted(running, "unit")} still running. ` +
    (spares === undefined ? "" : `${counted(spares, "spare")} will do${chance}, ${basis}.`)
  );
}

export type Decided = Partial<Answers> & { readonly forecast?: readonly Forecast[] };

/** A paragraph's text for each forecast, and for the replacement age. */
export function decisionWords(given: Decided, setting: Setting): string[] {
  const forecasts = new Set(given.forecast?.map((forecast) => forecastWords(forecast, setting)));
  return [...forecasts, ...replacementWords(given, setting)];
}
