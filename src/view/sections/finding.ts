// The sentences that people quote: the life, the hazard's shape, and what the two rest on.
import type { Finding, Fit, FitResult, Quantity } from "../../analysis/result";
import type { Paragraph, Section } from "../document";
import {
  ageIntervalText,
  asTyped,
  estimateText,
  intervalText,
  lifeName,
  lifeText,
  percent,
  significant,
  titleWithUnit,
  withUnit,
} from "../numbers";
import { findingFor, firstSelection } from "../selection";
import { asReliability } from "./answer-tables";
import { partsWords, roundedShare, shareBounds } from "./parts";
import { settingOf } from "./setting";
import { hasRivals, hasSeveralMethods, hazardWords, intervalName, listed, methodTitle, modelTitle } from "./wording";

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

const shareWords = (share: Quantity, level: number) =>
  `${roundedShare(share.estimate ?? NaN)} fail${shareBounds(share, level)}`;

function lifeSentence({ level, data: { unit } }: FitResult, finding: Finding): string {
  const life = headlineLife(finding);
  if (!life) return "";
  const [name, share, age] = [lifeName(life.fraction), percent(life.fraction), withUnit(estimateText(life), unit)];
  const bounds = intervalText(life) && `${percent(level)} interval ${intervalText(life)}`;
  const reached = finding.failedByOldest;
  const earliest = typeof life.lower === "number" ? ` (${name}: ${bounds})` : "";
  const levelsOff = `the fit levels off before ${share} have failed, so it has no ${name}`;
  if (life.projected && reached && (life.estimate ?? Infinity) > reached.time) {
    const among = reached.from > 0 ? ` of the units that reach age ${significant(reached.from)},` : "";
    const lead = `By age ${withUnit(significant(reached.time), unit)}, the oldest in these data,${among} ${shareWords(reached, level)}`;
    if (life.estimate === null) return `${lead}; ${levelsOff}, but that is only a projection${earliest}.`;
    return `${lead}; ${name} is only a projection, to ${age}${bounds && ` (${bounds})`}.`;
  }
  if (life.estimate === null) return `With age, ${levelsOff}${earliest}.`;
  const stated = `${share} fail by age ${age} (${[name, bounds].filter(Boolean).join("; ")})`;
  return life.projected ? `${stated}, which is only a projection: no unit was watched so young.` : `${stated}.`;
}

function basisSentence(result: FitResult, finding: Finding, fit: Fit): string {
  const asked = result.fits.filter(({ standIn }) => !standIn);
  const method = hasSeveralMethods(asked) ? `, by ${inSentence(methodTitle(result, fit))}` : "";
  const model = `${hasRivals(result, fit) ? "Preferred model" : "Model"}: ${modelTitle(result, fit)}${method}.`;
  const { interval, plausible } = finding;
  if (interval === undefined) return model;
  if (interval !== "plausible-models") {
    return `${model} The bounds are this fit's own ${intervalName(result.level, fit)}, and take the model as right.`;
  }
  return plausible.length > 1
    ? `${model} The bounds range over every model that these data leave plausible: ${listed(plausible)}.`
    : `${model} No other model that was fitted is plausible beside it.`;
}

/** The other answers that were asked for, where their bounds are not those of any one fit. */
function acrossModels({ level, data: { unit } }: FitResult, finding: Finding): Section[] {
  if (finding.interval !== "plausible-models") return [];
  const remark = ({ projected }: { readonly projected?: true }) => (projected ? "a projection" : "");
  const lives = finding.life
    .filter((life) => life !== headlineLife(finding))
    .map((life) => [titleWithUnit(lifeName(life.fraction), unit), lifeText(life), ageIntervalText(life), remark(life)]);
  const reliabilities = (finding.reliability ?? []).map((at) => [
    `Reliability at ${withUnit(asTyped(at.time), unit)}`,
    estimateText(asReliability(at)),
    intervalText(asReliability(at)),
    remark(at),
  ]);
  const rows = [...lives, ...reliabilities].map((cells) => ({ cells }));
  const columns = [
    { title: "Over the plausible models", style: "name" },
    { title: "Estimate", style: "number" },
    { title: `${percent(level)} interval`, style: "name" },
    { title: "", style: "name" },
  ] as const;
  const table = { name: "finding", label: "Answers over the plausible models", columns, rows };
  return rows.length > 0 ? [{ kind: "tables", tables: [table] }] : [];
}

function withoutEstimate(result: FitResult, fit: Fit): string {
  const title = modelTitle(result, fit);
  if (fit.status === "bound-only") {
    const life = headlineLife(fit);
    const lead = `Nothing has failed, so ${title} gives bounds and no estimate.`;
    if (!life?.lower) return lead;
    const age = withUnit(significant(life.lower), result.data.unit);
    return `${lead} With ${percent(result.level)} confidence, at most ${percent(life.fraction)} fail by age ${age} (${lifeName(life.fraction)} is at least that).`;
  }
  if (fit.standIn) return `${title} has no maximum-likelihood estimate. Other methods are shown in its place.`;
  return hasRivals(result, fit) ? "No model has an estimate for these data." : `${title} has no estimate.`;
}

/** For each group. They do not change with the fit that is chosen. */
export function findings(result: FitResult): Section[] {
  return firstSelection(result).flatMap((index): Section[] => {
    const fit = result.fits[index];
    const finding = findingFor(result, fit);
    const lead = (text: string): Paragraph => ({
      kind: "paragraph",
      role: "finding",
      text: fit.group === undefined ? text : `${fit.group}: ${text}`,
    });
    if (!finding) return [lead(withoutEstimate(result, fit))];
    const strays = result.notes.some(({ code, group }) => code === "poor-fit" && group === fit.group);
    const sentences = [
      lifeSentence(result, finding),
      shapeSentence(finding, modelTitle(result, fit)),
      strays && "But the fit strays from the data: see the note.",
    ];
    const parts = partsWords(fit, settingOf(result, fit));
    return [
      lead(sentences.filter(Boolean).join(" ")),
      ...(parts ? [{ kind: "paragraph", role: "answer", text: `In the preferred fit, ${parts}` } as const] : []),
      { kind: "paragraph", role: "check", text: basisSentence(result, finding, fit) },
      ...acrossModels(result, finding),
    ];
  });
}
