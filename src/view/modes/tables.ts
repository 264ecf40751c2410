// The table of modes, and the answers for the whole unit. The result has its modes as groups.
import type { AllModes, Finding, FitResult } from "../../analysis/result";
import { labelsOf, type WholeUnit } from "./as-groups";
import type { Section, TableColumn } from "../document";
import {
  ageIntervalText,
  asShare,
  estimateText,
  givenAge,
  intervalText,
  lifeName,
  lifeText,
  meanText,
  rounded,
  roundedQuantity,
  titleWithUnit,
} from "../numbers";
import { findingFor, type Selection } from "../selection";
import { headlineLife } from "../sections/finding";
import { isFarBeyond, ofGroup } from "../sections/phrases";
import { answerColumns, withoutEmptyColumns } from "../sections/tables";
import { whole, withUnit } from "../../wording";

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
    estimateText(asShare(at)),
    intervalText(asShare(at)),
  ]);
  const table = (name: string, title: string, rows: string[][]) => {
    const label = ofGroup(group, title);
    const columns = answerColumns(label, level);
    return withoutEmptyColumns({ name, label, columns, rows: rows.map((cells) => ({ cells })) });
  };
  const removals = answers.modes.flatMap(({ mode, without }) => ageRows(without, ` without ${mode}`));
  const tables = [
    table("all-modes", "With all modes", [...ageRows(answers, ""), ...reliabilities]),
    ...(answers.modes.length > 1 ? [table("without-mode", "With one designed out", removals)] : []),
  ];
  return [{ kind: "tables", tables }];
}
