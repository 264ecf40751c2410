import { withUnit } from "../../wording";
import type { Fit, FitResult, Quantity } from "../../analysis/result";
import type { Section } from "../document";
import { estimateText, givenAge, intervalText, perUnit, titleWithUnit } from "../numbers";
import { answerColumns, withoutEmptyColumns } from "../sections/tables";

/** One fit's answers, with its own intervals. */
export function repairTable({ data: { unit }, level }: FitResult, fit: Fit): Section[] {
  const { timeBetweenFailures: gap, expected = [], hazard = [], forecast = [] } = fit;
  if (!gap) return [];
  const age = (time: number) => withUnit(givenAge(time), unit);
  const row = (name: string, quantity: Quantity) => ({ cells: [name, estimateText(quantity), intervalText(quantity)] });
  const rows = [
    row(`${titleWithUnit("Time between failures", unit)} at age ${givenAge(gap.time)}`, gap),
    ...expected.map((each) => row(`Repairs of a system by ${age(each.time)}`, each)),
    ...hazard.map((each) => row(`Repairs ${perUnit(unit)} at ${age(each.time)}`, each)),
    ...forecast.map((each) => row(`Mean repairs of all systems in the next ${age(each.horizon)}`, each)),
  ];
  const columns = answerColumns("Answer", level);
  return [
    {
      kind: "tables",
      tables: [withoutEmptyColumns({ name: "repairs", label: "The repairs to expect", columns, rows })],
    },
  ];
}
