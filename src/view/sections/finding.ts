// The sentences that people quote: the life, the hazard's shape, and what the two rest on.
import type { Finding, Fit, FitResult } from "../../analysis/result";
import { paragraph, type Paragraph, type Section } from "../document";
import {
  ageIntervalText,
  asShare,
  estimateText,
  givenAge,
  intervalText,
  lifeName,
  lifeText,
  percent,
  rounded,
  roundedQuantity,
  titleWithUnit,
} from "../numbers";
import { findingFor, firstSelection } from "../selection";
import { decisionWords, leastReliabilityWords, MOST_AGES_SAID, reliabilityWords } from "./decisions";
import { effectWords } from "../stress/effects";
import { partsWords } from "./parts";
import {
  ageBounds,
  agePhrase,
  atUse,
  capitalised,
  estimatedAge,
  isFarBeyond,
  ofGroup,
  oldestWords,
  sentences,
  shareBounds,
  sharePhrase,
} from "./phrases";
import { returnsSentence, returnsWords } from "../warranty/finding";
import { type Setting, settingOf } from "./setting";
import { hasRivals, hasSeveralMethods, hazardWords, intervalName, methodTitle, modelTitle } from "./fit-words";
import { listed, withUnit } from "../../wording";
import { answerColumns } from "./tables";

/** B10, or the first life that was asked for in its place. */
export function headlineLife<Life extends { readonly fraction: number }>({
  life,
}: {
  readonly life?: readonly Life[];
}): Life | undefined {
  return life?.find(({ fraction }) => fraction === 0.1) ?? life?.[0];
}

/** Lowers only the first capital, as the others are people's names. */
const inSentence = (title: string) => title[0].toLowerCase() + title.slice(1);

const shownShapes: Record<Finding["hazardShape"], string> = {
  increasing: "The hazard rises with age: units wear out.",
  decreasing: "The hazard falls with age: failures come early.",
  bathtub: "The hazard is a bathtub: early failures, then wear-out.",
  hump: "The hazard rises with age, then falls.",
  wavy: "The hazard turns more than once, as when some units are weaker than the rest.",
  constant: "The hazard is constant.",
  unclear: "These data cannot tell whether the hazard rises or falls with age.",
};

function shapeSentence({ hazardShape, assumedShape }: Finding, title: string): string {
  if (!assumedShape) return shownShapes[hazardShape];
  return hazardShape === "unclear"
    ? `Failures at one age cannot tell the hazard's shape, so these figures assume one: that of the ${title} fit.`
    : `This assumes, and does not show, ${hazardWords[hazardShape]}.`;
}

/** The share failed by the oldest age seen, which the data do support. */
function seenWords(reached: NonNullable<Finding["failedByOldest"]>, setting: Setting): string {
  const age = (value: number) => agePhrase(givenAge(Number(value.toPrecision(4))), setting);
  const among = reached.from > 0 ? ` of the units that reach ${age(reached.from)}` : "";
  return `${capitalised(sharePhrase(reached))}${among} fail by ${age(reached.time)}, ${oldestWords(setting)}${shareBounds(reached, setting)}.`;
}

function lifeSentence(finding: Finding, setting: Setting): string {
  const life = headlineLife(finding);
  if (!life) return "";
  const [name, share, bounds] = [lifeName(life.fraction), percent(life.fraction), ageBounds(life, setting)];
  const reached = finding.failedByOldest;
  const levelsOff = `The fit levels off before ${share} have failed, so it has no ${name}`;
  const earliest = typeof life.lower === "number" ? bounds : "";
  if (life.projected && reached && (life.estimate ?? Infinity) > reached.time) {
    const seen = seenWords(reached, setting);
    if (life.estimate === null) return `${seen} ${levelsOff}${earliest}, but that is only a projection.`;
    const age = isFarBeyond(life.estimate, setting)
      ? "far beyond these data"
      : withUnit(roundedQuantity(life).estimate, setting.unit);
    return `${seen} ${name} is only a projection: ${age}${bounds}.`;
  }
  if (life.estimate === null) return `${levelsOff}${earliest}.`;
  const stated = `${share} fail by ${estimatedAge(life, setting)}${bounds}`;
  const unseen = setting.use ? "with so little wear" : "so young";
  return life.projected ? `${stated}, which is only a projection: no unit was watched ${unseen}.` : `${stated}.`;
}

/** Past this many, plausible models are counted. */
const MOST_NAMED = 4;

function basisSentence(result: FitResult, finding: Finding, fit: Fit): string {
  const asked = result.fits.filter(({ standIn }) => !standIn);
  const method = hasSeveralMethods(asked) ? `, by ${inSentence(methodTitle(result, fit))}` : "";
  const model = `${hasRivals(result, fit) ? "Preferred model" : "Model"}: ${modelTitle(result, fit)}${method}.`;
  const { interval, plausible } = finding;
  if (interval === undefined) return model;
  if (interval !== "plausible-models") {
    return `${model} The bounds are this fit's own ${intervalName(result.level, fit)}, and take the model as right.`;
  }
  if (plausible.length === 1) {
    return `${model} No other model that was fitted is plausible. The finding's bounds are wider than this fit's own, the more so with few failures.`;
  }
  return plausible.length > MOST_NAMED
    ? `${model} The bounds allow for all ${plausible.length} plausible models.`
    : `${model} The bounds allow for each plausible model: ${listed(plausible)}.`;
}

/** The other answers that were asked for, where their bounds are not those of any one fit. */
function acrossModels({ level, data: { unit } }: FitResult, finding: Finding): Section[] {
  if (finding.interval !== "plausible-models") return [];
  const remark = ({ projected }: { readonly projected?: true }) => (projected ? "a projection" : "");
  const lives = finding.life
    .filter((life) => life !== headlineLife(finding))
    .map((life) => [titleWithUnit(lifeName(life.fraction), unit), lifeText(life), ageIntervalText(life), remark(life)]);
  const reliabilities = (finding.reliability ?? [])
    .slice(MOST_AGES_SAID)
    .map((at) => [
      `Reliability at ${withUnit(givenAge(at.time), unit)}`,
      estimateText(asShare(at)),
      intervalText(asShare(at)),
      remark(at),
    ]);
  const rows = [...lives, ...reliabilities].map((cells) => ({ cells }));
  const columns = [...answerColumns("Over the plausible models", level), { title: "", style: "name" }] as const;
  const table = { name: "finding", label: "Answers over the plausible models", columns, rows };
  return rows.length > 0 ? [{ kind: "tables", tables: [table] }] : [];
}

function withoutEstimate(result: FitResult, fit: Fit): string {
  const title = modelTitle(result, fit);
  if (fit.status === "bound-only") {
    const life = headlineLife(fit);
    const lead = `Nothing has failed, so ${title} gives bounds and no estimate.`;
    if (!life?.lower) return lead;
    const age = agePhrase(rounded(life.lower, 3, "down"), settingOf(result, fit));
    return `${lead} With ${percent(result.level)} confidence, at most ${percent(life.fraction)} fail by ${age}.`;
  }
  if (fit.standIn) return `${title} has no maximum-likelihood estimate. Other methods are shown in its place.`;
  return hasRivals(result, fit) ? "No model has an estimate for these data." : `${title} has no estimate.`;
}

/** The reliabilities, forecasts and replacement age that were asked for, which stand under the finding. */
function askedFor(fit: Fit, finding: Finding | undefined, setting: Setting): string[] {
  if (fit.status === "bound-only") return [leastReliabilityWords(fit, setting).join(" ")].filter(Boolean);
  if (!finding) return [];
  // The sentences on returns have the forecasts.
  const forecast = finding.returns ? [] : finding.forecast;
  return [
    reliabilityWords(finding.reliability ?? [], setting).join(" "),
    ...decisionWords({ ...fit, forecast }, setting),
  ].filter(Boolean);
}

const doubtsStress = ({ notes }: Fit) => notes.some(({ code }) => code === "shapes-differ" || code === "law-doubtful");

/** For each group. They do not change with the fit that is chosen. */
export function findings(result: FitResult): Section[] {
  return firstSelection(result).flatMap((index): Section[] => {
    const fit = result.fits[index];
    const finding = findingFor(result, fit);
    const setting = settingOf(result, fit);
    const name = fit.group !== undefined && fit.mode !== undefined ? `${fit.group} alone` : fit.group;
    const named = (role: Paragraph["role"], text: string) => paragraph(role, ofGroup(name, text));
    const asked = askedFor(fit, finding, setting).map((text) => named("asked", atUse(text, setting)));
    if (!finding) return [named("finding", withoutEstimate(result, fit)), ...asked];
    const strays = result.notes.some(({ code, group }) => code === "poor-fit" && group === fit.group);
    const { returns, forecast = [] } = finding;
    const [life, shape] = [
      atUse(lifeSentence(finding, setting), setting),
      shapeSentence(finding, modelTitle(result, fit)),
    ];
    const lead = sentences(
      returns ? returnsSentence(returns, setting) : `${life} ${shape}`,
      strays && "But the fit strays from the data: see the note.",
      !strays && doubtsStress(fit) && "But the test casts doubt on these figures: see the notes.",
    );
    const parts = partsWords(fit, setting);
    const effects = effectWords(finding.effects ?? [], result.stresses ?? [], setting);
    return [
      named("finding", lead),
      ...(returns
        ? [named("asked", `${returnsWords(returns, forecast, setting)} ${shape}`.trim()), named("answer", life)]
        : []),
      ...asked,
      ...(effects ? [named("asked", effects)] : []),
      ...(parts ? [paragraph("answer", `In the preferred fit, ${parts}`)] : []),
      paragraph("check", basisSentence(result, finding, fit)),
      ...acrossModels(result, finding),
    ];
  });
}
