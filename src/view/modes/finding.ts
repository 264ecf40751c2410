// Which mode to fix first, and the life of the whole unit. The result has its modes as groups.
import type { AllModes, Finding, FitResult } from "../../analysis/result";
import { labelsOf, type WholeUnit } from "./as-groups";
import { paragraph, type Paragraph } from "../document";
import { givenAge, lifeName, percent } from "../numbers";
import { usePhrase } from "../stress/conditions";
import { decisionWords, reliabilityWords } from "../sections/decisions";
import { headlineLife } from "../sections/finding";
import { ageBounds, agePhrase, atUse, estimatedAge, ofGroup, oldestWords } from "../sections/phrases";
import type { Setting } from "../sections/setting";
import { listed } from "../../wording";

/** The reader's name for failures with no cause. */
const UNKNOWN = "unknown";

const findingsOf = ({ findings }: FitResult, unit: WholeUnit): Finding[] =>
  findings.filter(({ group = "" }) => labelsOf(unit).includes(group));

function settingFor(result: FitResult, unit: WholeUnit): Setting {
  // Replacing a unit can pay only if the data show that some mode's hazard rises.
  const rises = findingsOf(result, unit).some(
    ({ hazardShape }) => !["unclear", "decreasing", "constant"].includes(hazardShape),
  );
  const finding = { hazardShape: rises ? "increasing" : "unclear" } as const;
  return { unit: result.data.unit, level: result.level, use: usePhrase(result.stresses), oldest: unit.oldest, finding };
}

function priorityWords({ fixFirst: { mode, by, fraction, rivals }, modes }: AllModes, setting: Setting): string {
  if (modes.length === 1) return `Every failure is of one mode, ${mode}.`;
  const oldest = agePhrase(givenAge(Number(setting.oldest?.toPrecision(4))), setting);
  if (rivals.length > 0) {
    const aim = by === "life" ? `lengthen ${lifeName(fraction)} most` : `save most units by ${oldest}`;
    return `These data cannot tell which mode to fix first: removing ${listed([mode, ...rivals], "or")} could ${aim}.`;
  }
  const lead = mode === UNKNOWN ? "First find what causes the unknown failures" : `Fix ${mode} first`;
  const life = headlineLife(modes.find((each) => each.mode === mode)?.without ?? {});
  if (by === "oldest-age" || !life) return `${lead}: it is the greatest risk up to ${oldest}, ${oldestWords(setting)}.`;
  return `${lead}: without it, ${percent(fraction)} would fail by ${estimatedAge(life, setting)}${ageBounds(life, setting)}.`;
}

function lifeWords(answers: AllModes, setting: Setting): string {
  const life = headlineLife(answers);
  if (!life) return "";
  const share = percent(life.fraction);
  if (life.estimate === null) return `With all modes, the fits level off before ${share} have failed.`;
  const stated = `With all modes, ${share} fail by ${estimatedAge(life, setting)}${ageBounds(life, setting)}`;
  return life.estimate > (setting.oldest ?? Infinity) ? `${stated}, which is only a projection.` : `${stated}.`;
}

/** The bounds of the whole unit do not range over models, as those of a mode's own finding do. */
function basisWords(result: FitResult, unit: WholeUnit): string {
  const doubted = findingsOf(result, unit).flatMap(({ mode = "", plausible }) => (plausible.length > 1 ? mode : []));
  const basis = "The whole unit's bounds take each mode's model as right.";
  return doubted.length === 0
    ? basis
    : `${basis} Other models are plausible for ${listed(doubted)}, and would widen them.`;
}

export function unitFinding(result: FitResult, unit: WholeUnit): Paragraph[] {
  const { answers, group, oldest } = unit;
  const named = (role: Paragraph["role"], text: string) => paragraph(role, ofGroup(group, text));
  if (!answers) return [named("finding", "A mode has no estimate, so the whole unit has none: see the note.")];
  const setting = settingFor(result, unit);
  const ages = (answers.reliability ?? []).map((at) => (at.time > oldest ? { ...at, projected: true as const } : at));
  const asked = [reliabilityWords(ages, setting).join(" "), ...decisionWords(answers, setting)].filter(Boolean);
  const strays = result.notes.filter(
    ({ code, group: label = "" }) => code === "poor-fit" && labelsOf(unit).includes(label),
  );
  const doubt =
    strays.length > 0 ? ` But the fit strays from the data for ${listed(strays.map(({ mode = "" }) => mode))}.` : "";
  return [
    named("finding", `${atUse(priorityWords(answers, setting), setting)} ${lifeWords(answers, setting)}${doubt}`),
    ...asked.map((text) => named("asked", atUse(text, setting))),
    ...(answers.interval ? [named("check", basisWords(result, unit))] : []),
  ];
}
