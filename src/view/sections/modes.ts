// Which mode to fix first, the life of the whole unit, and the table of modes. The result has its modes as groups.
import type { AllModes, Finding, FitResult } from "../../analysis/result";
import { labelsOf, type WholeUnit } from "../by-mode";
import type { Paragraph, Section, TableColumn } from "../document";
import { ageIntervalText, estimateText, givenAge, intervalText, lifeName, lifeText, meanText } from "../numbers";
import { percent, rounded, roundedQuantity, titleWithUnit, withUnit } from "../numbers";
import { findingFor, type Selection } from "../selection";
import { asReliability } from "./answer-tables";
import { usePhrase } from "./conditions";
import { decisionWords, reliabilityWords } from "./decisions";
import { headlineLife } from "./finding";
import { ageBounds, agePhrase, atUse, estimatedAge, isFarBeyond, oldestWords } from "./phrases";
import type { Setting } from "./setting";
import { withoutEmptyColumns } from "./tables";
import { listed, whole } from "../../wording";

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
  const paragraph = (role: Paragraph["role"], text: string): Paragraph => ({
    kind: "paragraph",
    role,
    text: group === undefined ? text : `${group}: ${text}`,
  });
  if (!answers) return [paragraph("finding", "A mode has no estimate, so the whole unit has none: see the note.")];
  const setting = settingFor(result, unit);
  const ages = (answers.reliability ?? []).map((at) => (at.time > oldest ? { ...at, projected: true as const } : at));
  const asked = [reliabilityWords(ages, setting).join(" "), ...decisionWords(answers, setting)].filter(Boolean);
  const strays = result.notes.filter(
    ({ code, group: label = "" }) => code === "poor-fit" && labelsOf(unit).includes(label),
  );
  const doubt =
    strays.length > 0 ? ` But the fit strays from the data for ${listed(strays.map(({ mode = "" }) => mode))}.` : "";
  return [
    paragraph("finding", `${atUse(priorityWords(answers, setting), setting)} ${lifeWords(answers, setting)}${doubt}`),
    ...asked.map((text) => paragraph("asked", atUse(text, setting))),
    ...(answers.interval ? [paragraph("check", basisWords(result, unit))] : []),
  ];
}

const courses: Record<Finding["hazardShape"], string> = {
  increasing: "rises",
  decreasing: "falls",
  bathtub: "bathtub",
  hump: "rises, then falls",
  wavy: "turns more than once",
  constant: "constant",
  unclear: "cannot tell",
};

function courseText({ hazardShape, assumedShape }: Finding): string {
  return assumedShape === "by-request" ? `${courses[hazardShape]} (assumed)` : courses[hazardShape];
}

function wholePercent(share: number): string {
  if (share < 0.005) return "under 1%";
  return share >= 10 ? `${rounded(100 * share, 2)}%` : `${Math.round(100 * share)}%`;
}

const chanceText = (chance: number) => (chance >= 0.995 ? "over 99%" : wholePercent(chance));

/** A row chooses the mode that is shown in full, if only `shown` is. */
export function modeTable(
  result: FitResult,
  units: readonly WholeUnit[],
  selection: Selection,
  shown?: number,
): Section {
  const rows = units.flatMap((unit) =>
    unit.modes.map(({ mode, failures }, place) => {
      const label = labelsOf(unit)[place];
      const chosen = selection.find((index) => result.fits[index].group === label);
      const finding = chosen === undefined ? undefined : findingFor(result, result.fits[chosen]);
      const removal = unit.answers?.modes.find((each) => each.mode === mode);
      const [alone, now, without] = [finding, unit.answers, removal?.without].map((each) => headlineLife(each ?? {}));
      const age = (life: typeof alone) => {
        if (!life || life.estimate === null) return life ? "never" : "";
        if (isFarBeyond(life.estimate, unit)) return "far beyond the data";
        return roundedQuantity(life).estimate + (life.estimate > unit.oldest ? " (projected)" : "");
      };
      const hasGain = without?.estimate && !isFarBeyond(without.estimate, unit);
      const cells = [
        label,
        whole(failures),
        removal ? chanceText(removal.chance) : "",
        age(without),
        hasGain && now?.estimate ? wholePercent((without.estimate ?? 0) / now.estimate - 1) : "",
        finding ? courseText(finding) : "",
        finding?.model ?? "none",
        age(alone),
      ];
      const choice =
        shown === undefined || chosen === undefined ? undefined : { fit: chosen, selected: chosen === shown };
      return { cells, about: { mode }, choice };
    }),
  );
  const name = lifeName(result.findings.map(headlineLife).find(Boolean)?.fraction ?? 0.1);
  const columns: TableColumn[] = [
    { title: "Mode", style: "name" },
    { title: "Failures", style: "number" },
    { title: "Final share", style: "number" },
    { title: titleWithUnit(`${name} without it`, result.data.unit), style: "number" },
    { title: "Gain", style: "number" },
    { title: "Hazard", style: "name" },
    { title: "Model", style: "name" },
    { title: `Its ${name}`, style: "number" },
  ];
  return {
    kind: "tables",
    tables: [withoutEmptyColumns({ name: "modes", label: "The failure modes", columns, rows })],
  };
}

/** Every answer for the whole unit, as it is and without each mode. */
export function unitAnswers({ data, level }: FitResult, { answers, group }: WholeUnit): Section[] {
  if (!answers) return [];
  const ageRows = (lives: Pick<AllModes, "life" | "mean">, suffix: string) => [
    ...lives.life.map((life) => [
      titleWithUnit(lifeName(life.fraction) + suffix, data.unit),
      lifeText(life),
      ageIntervalText(life),
    ]),
    [titleWithUnit(`Mean life${suffix}`, data.unit), meanText(lives.mean), ageIntervalText(lives.mean)],
  ];
  const reliabilities = (answers.reliability ?? []).map((at) => [
    `Reliability at ${withUnit(givenAge(at.time), data.unit)}`,
    estimateText(asReliability(at)),
    intervalText(asReliability(at)),
  ]);
  const table = (name: string, title: string, rows: string[][]) => {
    const label = group === undefined ? title : `${group}: ${title}`;
    const columns: TableColumn[] = [
      { title: label, style: "name" },
      { title: "Estimate", style: "number" },
      { title: `${percent(level)} interval`, style: "name" },
    ];
    return withoutEmptyColumns({ name, label, columns, rows: rows.map((cells) => ({ cells })) });
  };
  const removals = answers.modes.flatMap(({ mode, without }) => ageRows(without, ` without ${mode}`));
  const tables = [
    table("all-modes", "With all modes", [...ageRows(answers, ""), ...reliabilities]),
    ...(answers.modes.length > 1 ? [table("without-mode", "With one designed out", removals)] : []),
  ];
  return [{ kind: "tables", tables }];
}
