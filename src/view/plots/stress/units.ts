// What the plots of a test under stress share: the fits that they draw, a stress's axis, and the units as marks.
import type { Fit, FitResult, Observed, StressAxis, StressDisplay, StressInUse } from "../../../analysis/result";
import type { Tested, TestedUnit } from "../../../analysis/result";
import { givenAge, titleWithUnit } from "../../numbers";
import { nameAndUnit, valuePhrases } from "../../stress/conditions";
import { tooltip, type Layer, type PlotAxis, type positions } from "../parts";
import type { Drawing, Plot } from "../plot";
import { ageText } from "../readout";
import type { Theme } from "../theme";
import { counted } from "../../../wording";

export interface StressSubject {
  readonly result: FitResult;
  readonly stresses: readonly StressInUse[];
  readonly fit: Fit;
  readonly observed: Observed;
  readonly tested: Tested;
  readonly lines: StressDisplay;
}

/** Gives each chosen fit its own figures, since their conditions already take the colours. */
export const forEachFit =
  (draw: (subject: StressSubject) => Drawing[]): Plot =>
  (subjects, result) =>
    subjects.flatMap(({ fit, observed, rival }) => {
      const [{ stresses }, { tested }, lines] = [result, observed, fit.display?.stress];
      if (rival || !stresses || !tested || !lines) return [];
      return draw({ result, stresses, fit, observed, tested, lines }).map((drawing) =>
        fit.group === undefined ? drawing : { ...drawing, title: `${drawing.title}: ${fit.group}` },
      );
    });

export function stressAxis(stress: StressInUse, { from, to, ticks }: StressAxis): PlotAxis {
  const { name, unit } = nameAndUnit(stress);
  const margin = 0.06 * (to - from);
  const places = ticks.map(({ position }) => position);
  const labels = ticks.map(({ value }) => givenAge(value));
  const labelExpr = `${JSON.stringify(labels)}[indexof(${JSON.stringify(places)}, datum.value)]`;
  return { title: titleWithUnit(name, unit), from: from - margin, to: to + margin, ticks: places, labelExpr };
}

/** A unit as the file has it: at its real age and conditions. */
export function unitWords({ result: { data }, stresses, tested }: StressSubject, unit: TestedUnit): string {
  const { time, failed, between, count, line } = unit;
  const when = between
    ? `between ages ${ageText(between[0], undefined)} and ${ageText(between[1], data.unit)}`
    : `at age ${ageText(time, data.unit)}`;
  const values = unit.values.map((value, index) => tested.axes[index].categories?.[value] ?? value);
  const place = line === undefined ? "" : `Line ${line} of the file: `;
  return `${place}${counted(count, "unit")} ${failed ? "failed" : "still running"} ${when}\n${valuePhrases(stresses, values).join(", ")}`;
}

export interface UnitMark {
  readonly x: number | string;
  readonly y: number;
  readonly failed: boolean;
  readonly tip: string;
}

type Place = ReturnType<typeof positions>;
export type UnitPlace = Pick<Place, "y"> & { readonly x: Place["x"] | { field: string; type: "nominal" } };

/** A suspension points up, the way that its failure lies. */
export function unitLayers(theme: Theme, marks: readonly UnitMark[], place: UnitPlace): Layer[] {
  const isCrowded = marks.length > 150;
  return [false, true].flatMap((isFailure): Layer[] => {
    const values = marks.filter(({ failed }) => failed === isFailure);
    const mark = {
      type: "point",
      shape: isFailure ? "circle" : "triangle-up",
      filled: isFailure,
      color: theme.neutral,
      size: (isCrowded ? 12 : 28) * (isFailure ? 1 : 1.5),
      strokeWidth: isCrowded ? 0.75 : 1.25,
      opacity: isCrowded ? 0.55 : 0.85,
      clip: true,
    } as const;
    return values.length > 0 ? [{ data: { values }, mark, encoding: { ...place, tooltip } }] : [];
  });
}

export const markWords = ({ units }: Tested): string =>
  units.every(({ failed }) => failed) ? "Dots are failures." : "Dots failed; triangles still ran.";

export const samplingWords = ({ units, isThinned }: Tested): (string | false)[] => [
  units.some(({ between }) => between) && "A failure in an interval is drawn at its middle.",
  isThinned && "Only a sample of the units is drawn.",
];

/** Why a fit that has intervals has no band. */
export const bandlessWords = ({ interval }: Fit): string =>
  interval ? "Only the preferred fit has its range shaded." : "";

/** A bound that does not exist is drawn far outside a logarithmic axis. */
export function boundsOn({ from, to }: PlotAxis, lower: number | null, upper: number | null): [number, number] {
  return [Math.max(lower ?? 0, from / 100), Math.min(upper ?? Infinity, to * 100)];
}
