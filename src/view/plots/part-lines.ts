// The parts of a sum or a mixture, as dashed lines beside the whole.
import type { PartCurve } from "../../analysis/result";
import type { Line, PartPoint, PlotPoint } from "./curves";

type Quantity = "hazard" | "failed";

/** Rivals' parts would only crowd the plot. */
const partsOf = ({ rival, curves }: Line, quantity: Quantity): readonly PartCurve[] =>
  rival ? [] : (curves?.parts ?? []).filter((part) => part[quantity]);

export function partPoints(lines: readonly Line[], quantity: Quantity): PartPoint[] {
  return lines.flatMap((line) =>
    partsOf(line, quantity).flatMap((curve, order) => {
      const part = `${line.label}: ${curve.kind === "ceiling" ? "all that can fail" : `${curve.kind} ${order + 1}`}`;
      return (line.curves?.time ?? []).flatMap((x, index) => {
        const y = curve[quantity]?.[index];
        return typeof y === "number" ? [{ x, y, series: line.label, part }] : [];
      });
    }),
  );
}

/** For the table of a plot's numbers, where each part is a curve of its own. */
export const asCurves = (points: readonly PartPoint[]): PlotPoint[] =>
  points.map((point) => ({ ...point, series: point.part }));

const meanings: Record<Quantity, Partial<Record<PartCurve["kind"], string>>> = {
  hazard: {
    cause: "The dashed lines are the two causes, which add up to the hazard.",
    population: "The dashed lines are what each kind of unit adds to the hazard.",
  },
  failed: {
    cause: "Each dashed line is one cause acting alone.",
    population: "The dashed lines are what each kind of unit adds to the share failed.",
    ceiling: "The level dashed line is the share that can fail at all.",
  },
};

export function partWords(lines: readonly Line[], quantity: Quantity): string {
  const kinds = new Set(lines.flatMap((line) => partsOf(line, quantity).map(({ kind }) => kind)));
  return [...kinds].map((kind) => meanings[quantity][kind]).join(" ");
}
