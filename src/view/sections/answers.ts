// The answers in plain sentences, which say so when a thing does not exist.
import type { Answers, Finding, Forecast, Quantity } from "../../analysis/result";
import type { Paragraph } from "../document";
import { asTyped, counted, estimateText, intervalText, percent, perUnit, significant, withUnit } from "../numbers";
import { asReliability } from "./answer-tables";
import { partAge, roundedShare } from "./parts";
import type { Setting } from "./setting";
import { listed } from "./wording";

/** Past this many, ages and lives are left to their tables. */
const MOST_SAID = 3;

function bounds(quantity: Quantity, { level }: Setting): string {
  const interval = intervalText(quantity);
  return interval && level ? ` (${percent(level)} interval ${interval})` : "";
}

const age = (quantity: Quantity, { unit }: Setting) => withUnit(estimateText(quantity), unit);

type Shown = Finding["hazardShape"] | undefined;

const fallsEarly = (shape: Shown) => shape === "decreasing" || shape === "bathtub" || shape === "wavy";

function lifeWords({ life = [], mean, canFail }: Partial<Answers>, setting: Setting): string[] {
  const asked = life.slice(0, MOST_SAID);
  const lives = asked
    .filter(({ estimate }) => estimate !== null)
    .map((each) => `${percent(each.fraction)} fail by age ${age(each, setting)}`);
  const unreached = asked.filter(({ estimate }) => estimate === null).map(({ fraction }) => fraction);
  const most = canFail ? `, as it stops at ${roundedShare(canFail.estimate ?? NaN)}` : "";
  const never = unreached.length > 0 && `the share failed never reaches ${percent(Math.min(...unreached))}${most}`;
  const average =
    mean && (mean.estimate === null ? "there is no finite mean life" : `the mean life is ${age(mean, setting)}`);
  const said = [listed(lives), never, average].filter(Boolean).join("; ");
  return said ? [`${said[0].toUpperCase()}${said.slice(1)}.`] : [];
}

function earlyLifeWords(given: Partial<Answers>, setting: Setting): string[] {
  const { hazardShape, hazardMinimum, burnIn, canFail, parts, mean } = given;
  if (!hazardMinimum || !burnIn) return [];
  const shown = setting.finding?.hazardShape ?? hazardShape;
  const weeded = parts?.[0].share ? `: 90% of them by ${partAge(parts[0], 0.9, setting)}` : "";
  const fallsSometime = fallsEarly(shown) || shown === "hump";
  if (canFail && (fallsSometime || shown === hazardShape)) {
    return [`Burn-in has no best length. The longer it is, the more it removes of the units that can fail${weeded}.`];
  }
  if (shown !== hazardShape) {
    if (weeded && fallsSometime) {
      return [`These data do not settle a best burn-in time. In this fit, burn-in removes the weaker units${weeded}.`];
    }
    if (shown === "hump")
      return ["The data show a hazard that rises, then falls. This fit does not, so take no burn-in time from it."];
    return fallsEarly(shown)
      ? ["The data show early failures, which this fit does not follow, so take no burn-in time from it."]
      : ["These data do not show early failures, so they give no ground for a burn-in."];
  }
  if (hazardShape === "hump") {
    return [
      "The hazard rises to a peak and then falls for ever, so it has no minimum, and there is no best burn-in time.",
    ];
  }
  if (hazardShape === "constant") return ["The hazard has no minimum, and burn-in gains nothing."];
  if (hazardShape === "increasing") return ["The hazard is lowest when new, so burn-in gains nothing."];
  if (hazardShape === "decreasing")
    return ["The hazard has no minimum, and there is no best burn-in time: the longer, the better the survivors."];
  const lowest = hazardShape === "wavy" ? "The hazard dips to a low" : "The hazard is lowest";
  return [
    hazardMinimum.estimate === null
      ? "The hazard has no minimum between its ends."
      : `${lowest} at age ${age(hazardMinimum, setting)}${bounds(hazardMinimum, setting)}.`,
    burnIn.estimate === null
      ? `There is no best burn-in time${mean?.estimate === null ? ", as there is no finite mean life to lengthen" : ""}.`
      : `Burn-in to age ${age(burnIn, setting)}${bounds(burnIn, setting)} leaves survivors the longest mean life.`,
  ];
}

function atWords({ reliability = [], hazard }: Partial<Answers>, { unit }: Setting): string[] {
  return reliability.slice(0, MOST_SAID).map((each, index) => {
    const rate = hazard?.[index].estimate;
    const hazardWords = typeof rate === "number" ? `${significant(rate)} ${perUnit(unit)}` : "not finite";
    const survival = estimateText(asReliability(each));
    return `At age ${withUnit(asTyped(each.time), unit)} the reliability is ${survival} and the hazard is ${hazardWords}.`;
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
  if (shown === "unclear" || shown === "decreasing") {
    return [
      `${undecided} ${lead}, this fit's best age would be ${age(replacementAge, setting)}${bounds(replacementAge, setting)}.`,
    ];
  }
  const share = saving !== null && (saving < 0.001 ? "under 0.1%" : percent(Number(saving.toPrecision(3))));
  const saves = share ? ` That saves ${share} of the cost of running to failure.` : "";
  return [`${lead}, replace at age ${age(replacementAge, setting)}${bounds(replacementAge, setting)}.${saves}`];
}

function forecastWords(forecast: Forecast, setting: Setting): string {
  const { horizon, running, spares, estimate, upper } = forecast;
  const span = `the next ${withUnit(asTyped(horizon), setting.unit ?? "units of time")}`;
  if (running === 0) return "No unit is still running, so there are no failures to forecast.";
  if (estimate === null) return `The failures in ${span} could not be forecast.`;
  const basis = typeof upper === "number" ? "at the upper bound" : "if that number is exact";
  const chance = setting.level ? ` with ${percent(setting.level)} probability` : "";
  return (
    `In ${span}, expect ${significant(estimate)} failures${bounds(forecast, setting)} among the ${counted(running, "unit")} still running. ` +
    `${counted(spares, "spare")} will do${chance}, ${basis}.`
  );
}

/** What was not asked for shares a paragraph. Each decision has its own. */
export function answers(
  given: Partial<Answers> & { readonly forecast?: readonly Forecast[] },
  setting: Setting,
): Paragraph[] {
  const texts = [
    [...lifeWords(given, setting), ...earlyLifeWords(given, setting)].join(" "),
    atWords(given, setting).join(" "),
    ...new Set(given.forecast?.map((forecast) => forecastWords(forecast, setting))),
    ...replacementWords(given, setting),
  ];
  return texts.filter(Boolean).map((text) => ({ kind: "paragraph", role: "answer", text }));
}
