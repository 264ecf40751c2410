import type { PlanResult } from "../../analysis/result";
import { paragraph, type ResultTable, type Section } from "../document";
import { plotsSection } from "../layout";
import { reliabilityText, titleWithUnit } from "../numbers";
import { notesSection } from "../sections/notes";
import { numberColumns } from "../sections/tables";
import { passFigure, tradeFigure } from "./figures";
import { chanceText, durationText, goalAge, instruction, planDuration, prospects } from "./words";
import { counted, whole } from "../../wording";

function tradeTable(plan: PlanResult): ResultTable {
  return {
    name: "plans",
    label: "Tests that show the same reliability",
    columns: numberColumns(
      "Failures allowed",
      `Units, at ${planDuration(plan)} each`,
      `Or ${titleWithUnit("time", plan.unit)}, with ${counted(plan.size, "unit")}`,
    ),
    rows: plan.alternatives.map(({ failures, size, duration }) => ({
      cells: [
        String(failures),
        size === null ? "too many" : whole(size),
        duration === null ? "no such test" : durationText(duration),
      ],
    })),
  };
}

function passTable(plan: PlanResult): ResultTable {
  return {
    name: "pass-chance",
    label: "The chance that a design passes",
    columns: numberColumns("True life", `Reliability at ${goalAge(plan)}`, "Chance of passing"),
    rows: plan.passChance.map(({ ratio, reliability, chance }) => ({
      cells: [`${ratio} × goal`, reliabilityText(reliability), chanceText(chance)],
    })),
  };
}

export function planLayout(plan: PlanResult): Section[] {
  return [
    paragraph("finding", instruction(plan)),
    paragraph("answer", prospects(plan)),
    ...notesSection(plan.notes),
    ...plotsSection([tradeFigure(plan), passFigure(plan)]),
    { kind: "heading", text: "Other tests that show the same", isMinor: true },
    { kind: "tables", tables: [tradeTable(plan)] },
    { kind: "heading", text: "Will a good design pass?", isMinor: true },
    { kind: "tables", tables: [passTable(plan)] },
  ];
}
