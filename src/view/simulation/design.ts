import type { SimulationResult } from "../../analysis/result";
import { paragraph, type Paragraph } from "../document";
import { percent } from "../numbers";
import { titleOf } from "../sections/fit-words";
import { sentences } from "../sections/phrases";
import { assignments, bySituation, byTruth, groupedBy, labelOf, valuesOf } from "./study";
import { counted, listed, whole } from "../../wording";

/** What was drawn, and how it was fitted. */
export function design(result: SimulationResult): Paragraph {
  const { results, display, censorAt, fix, interval } = result;
  const truths = Object.keys(results[0].truth).map(
    (name) => `${labelOf(display.model, name)} = ${valuesOf(result, name).join(", ")}`,
  );
  const firsts = groupedBy(results, ({ size }) => size).map(([first]) => first);
  const runs = firsts.every(({ runs }) => runs === firsts[0].runs)
    ? `${counted(firsts[0].runs, "run")}${firsts.length > 1 ? " each" : ""}`
    : `${listed(firsts.map(({ runs }) => whole(runs)))} runs`;
  const text = sentences(
    `${titleOf(display.model)} at ${truths.join("; ")}.`,
    `Samples of n = ${listed(firsts.map(({ size }) => String(size)))}, with ${runs}.`,
    byTruth(results).length > 1 && `That is ${counted(bySituation(results).length, "situation")}.`,
    censorAt === undefined
      ? "No censoring."
      : `Each test stops at ${censorAt}, ${result.withReplacement ? "with" : "without"} replacement.`,
    Object.keys(fix).length > 0 && `The fits hold ${assignments(fix, display.model)}.`,
    interval && `Coverage is of ${percent(result.level)} ${interval === "wald" ? "Wald" : interval} intervals.`,
    `Seed ${result.seed}.`,
  );
  return paragraph("reading", text);
}
