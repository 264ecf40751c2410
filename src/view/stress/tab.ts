// The tab of a fit under stress: its effects, the conditions of the test, and the tests of what it assumes.
import type { Fit, FitResult, LikelihoodRatio, StressInUse } from "../../analysis/result";
import { paragraph, type Paragraph, type ResultTable, type Section, type TableColumn } from "../document";
import type { Tab } from "../layout";
import { givenAge, pWords, significant, titleWithUnit } from "../numbers";
import { quantityColumns } from "../sections/answer-tables";
import { nameAndUnit, useInFull, valuesAt } from "./conditions";
import { mayBeNone, quoted } from "./effects";
import { numberColumns, withoutEmptyColumns } from "../sections/tables";
import { counted, whole } from "../../wording";

function effectTable(result: FitResult, fit: Fit, stresses: readonly StressInUse[]): ResultTable {
  const { columns, cells } = quantityColumns(result, fit);
  const rows = (fit.effects ?? []).map((effect) => {
    const { subject, meaning, quantity } = quoted(effect, stresses);
    const remark = mayBeNone(effect) ? `${meaning}; may be no effect` : meaning;
    return { cells: [subject, effect.law, ...cells(quantity), remark] };
  });
  const names = ["Stress", "Law"].map((title): TableColumn => ({ title, style: "name" }));
  return {
    name: "effects",
    label: "The effect of each stress",
    columns: [...names, ...columns("Effect"), { title: "Meaning", style: "remark" }],
    rows,
  };
}

function conditionTable(result: FitResult, fit: Fit, stresses: readonly StressInUse[]): ResultTable {
  const { columns, cells } = quantityColumns(result, fit);
  const rows = (fit.conditions ?? []).map((condition) => ({
    cells: [
      ...valuesAt(stresses, condition).map((value) => (typeof value === "string" ? value : givenAge(value))),
      ...[condition.units, condition.failures].map(whole),
      ...cells(condition.acceleration),
    ],
  }));
  const values = stresses.map((stress): TableColumn => {
    const { name, unit } = nameAndUnit(stress);
    return { title: titleWithUnit(name, unit), style: stress.law === "levels" ? "name" : "number" };
  });
  const counts = numberColumns("Units", "Failures");
  return {
    name: "conditions",
    label: "The conditions of the test",
    columns: [...values, ...counts, ...columns("Acceleration")],
    rows,
  };
}

function evidence({ statistic, degrees, p }: LikelihoodRatio): string {
  return `(χ² = ${significant(statistic)} on ${counted(degrees, "degree")} of freedom, ${pWords(p)})`;
}

/** A verdict follows the fit's note, so that the two never disagree. */
function testWords({ stressTests, notes, conditions = [] }: Fit, stresses: readonly StressInUse[]): string[] {
  if (conditions.length === 0) {
    return ["The stresses take too many values to list the conditions, or to test the shape and the law at each."];
  }
  const { commonShape, law } = stressTests ?? {};
  const isNoted = (wanted: string) => notes.some(({ code }) => code === wanted);
  const assumed = stresses.length > 1 ? "the laws" : "the law";
  const shapeVerdict = isNoted("shapes-differ")
    ? "The shape differs between the conditions by more than chance"
    : "These data do not show that the shape differs between the conditions";
  const lawVerdict = isNoted("law-doubtful")
    ? `Life at the conditions strays from ${assumed} by more than chance`
    : `These data do not show that life at the conditions strays from ${assumed}`;
  const hasLaw = stresses.length > 1 || stresses[0].law !== "levels";
  return [
    commonShape
      ? `${shapeVerdict} ${evidence(commonShape)}.`
      : "Whether the shape is the same at every condition is not tested. That takes a free shape, and enough failures at two conditions to fit each alone.",
    ...(law ? [`${lawVerdict} ${evidence(law)}.`] : hasLaw ? [`Whether life follows ${assumed} is not tested.`] : []),
  ];
}

export function stressTab(result: FitResult, fit: Fit): Tab | undefined {
  const { stresses } = result;
  if (!stresses || !fit.effects) return undefined;
  const content = (): Section[] => [
    ...[effectTable, conditionTable]
      .map((table) => table(result, fit, stresses))
      .filter(({ rows }) => rows.length > 0)
      .map((table): Section => ({ kind: "tables", tables: [withoutEmptyColumns(table)] })),
    ...testWords(fit, stresses).map((text) => paragraph("answer", text)),
  ];
  return { name: "stress", title: "Stress", content };
}

/** Heads a fit's answers or parameters, which would otherwise pass for those of the test. */
export const atUseAside = ({ stresses }: FitResult): Paragraph[] =>
  stresses ? [paragraph("aside", `At use (${useInFull(stresses)}):`)] : [];
