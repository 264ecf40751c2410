// What a fit's tables do not say, in plain sentences, which say so when a thing does not exist.
import type { Answers, Finding } from "../../analysis/result";
import { paragraph, type Paragraph } from "../document";
import { percent } from "../numbers";
import { type Decided, decisionWords } from "./decisions";
import { partAge, roundedShare } from "./parts";
import { ageBounds, capitalised, estimatedAge } from "./phrases";
import type { Setting } from "./setting";

type Shown = Finding["hazardShape"] | undefined;

const fallsEarly = (shape: Shown) => shape === "decreasing" || shape === "bathtub" || shape === "wavy";

function missingLifeWords({ life = [], mean, canFail }: Partial<Answers>): string[] {
  const unreached = life.filter(({ estimate }) => estimate === null).map(({ fraction }) => fraction);
  const most = canFail ? `, as it stops at ${roundedShare(canFail.estimate ?? NaN)}` : "";
  const never = unreached.length > 0 && `the share failed never reaches ${percent(Math.min(...unreached))}${most}`;
  const said = [never, mean?.estimate === null && "there is no finite mean life"].filter(Boolean).join("; ");
  return said ? [`${capitalised(said)}.`] : [];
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
      : `${lowest} at ${estimatedAge(hazardMinimum, setting)}${ageBounds(hazardMinimum, setting)}.`,
    burnIn.estimate === null
      ? `There is no best burn-in time${mean?.estimate === null ? ", as there is no finite mean life to lengthen" : ""}.`
      : `Burn-in to ${estimatedAge(burnIn, setting)}${ageBounds(burnIn, setting)} leaves survivors the longest mean life.`,
  ];
}

/** What was not asked for shares a paragraph. Each decision has its own, unless it stands under the finding. */
export function answers(given: Decided, setting: Setting): Paragraph[] {
  const texts = [
    [...missingLifeWords(given), ...earlyLifeWords(given, setting)].join(" "),
    ...(setting.isPreferred ? [] : decisionWords(given, setting)),
  ];
  return texts.filter(Boolean).map((text) => paragraph("answer", text));
}
