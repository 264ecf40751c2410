// The modes of a unit together, each by its preferred fit. The result has its modes as groups.
import type { Fit, FitResult } from "../../analysis/result";
import { labelsOf, wholeUnits, type WholeUnit } from "../modes/as-groups";
import type { ChartSize, TimeScale } from "../document";
import { sentences } from "../sections/phrases";
import { ageAxis, timeScaleOf } from "./age-axis";
import { conditionCaption } from "./conditional";
import type { Policy } from "./cost";
import { curveTable } from "./curve-table";
import { curvePoints, rateTitle, type Line } from "./curves";
import { layered, positions, seriesColour, type Layer } from "./parts";
import type { Drawing, Subject } from "./plot";
import { probabilityDrawing } from "./probability";
import { rate, readout } from "./readout";
import type { Theme } from "./theme";

/** Series are told apart by their names, so the whole unit's must be no mode's. */
function wholeLabel({ modes }: WholeUnit): string {
  let label = "Together";
  while (modes.some(({ mode }) => mode === label)) label += " (all modes)";
  return label;
}

/** A falling hazard is infinite at age zero, so the axis is set by the ages after this share of it. */
const EARLY = 0.03;

const unitsOf = (result: FitResult, fits: readonly Fit[]): WholeUnit[] =>
  wholeUnits(result).filter((unit) => unit.curves && fits.some(({ group = "" }) => labelsOf(unit).includes(group)));

const modeLines = ({ modes }: WholeUnit): Line[] =>
  modes.map(({ mode, curves }) => ({ label: mode, curves, rival: true }));

const titled = (title: string, { group }: WholeUnit) => (group === undefined ? title : `${title}: ${group}`);

/** Each mode's failures, and then all of them. Other modes' failures would pass for suspensions, so only the whole has ticks. */
function dataOf(result: FitResult, unit: WholeUnit, shown: Fit): Subject[] {
  const fit = { ...shown, display: undefined };
  const modes = labelsOf(unit).flatMap((name, place) => {
    const observed = result.display.observed.find(({ group }) => group === name);
    return observed
      ? { fit, observed: { ...observed, suspensions: [] }, label: unit.modes[place].mode, rival: false }
      : [];
  });
  return [
    ...modes,
    { fit, observed: unit.observed ?? { ...modes[0].observed, points: [] }, label: wholeLabel(unit), rival: false },
  ];
}

function onOnePaper(result: FitResult, fits: readonly Fit[], timeScale?: TimeScale): Drawing[] {
  return unitsOf(result, fits).map((unit) => ({
    ...probabilityDrawing([...modeLines(unit), { label: wholeLabel(unit), curves: unit.curves }], {
      unit: result.data.unit,
      timeScale,
      subjects: dataOf(result, unit, fits[0]),
      inIntervals: result.data.inIntervals > 0,
    }),
    title: titled("Probability by mode", unit),
    caption: sentences(
      "On Weibull paper. Thin lines are single modes.",
      conditionCaption(dataOf(result, unit, fits[0]), result.data.unit),
    ),
  }));
}

function stackedHazards(result: FitResult, fits: readonly Fit[], timeScale?: TimeScale): Drawing[] {
  return unitsOf(result, fits).map((whole) => {
    const { unit } = result.data;
    // Under stress one mode's ages may reach far past those of the rest, to where no unit is left.
    const lines = modeLines(whole).map((line) => (result.stresses ? { ...line, framedTo: whole.oldest } : line));
    const labels = lines.map(({ label }) => label);
    const x = ageAxis(lines, unit, timeScale);
    const total = curvePoints([{ label: wholeLabel(whole), curves: whole.curves }], "hazard");
    const highest = Math.max(
      0,
      ...total.filter((point) => point.x >= EARLY * x.to && point.x <= x.to).map((point) => point.y),
    );
    const y = { title: rateTitle("Hazard", unit), from: 0, to: 1.08 * highest || 1 };
    const values = (whole.curves?.time ?? []).flatMap((age, index) => {
      let top = 0;
      return lines.flatMap(({ label, curves }) => {
        const floor = top;
        top = Math.min(floor + (curves?.hazard[index] ?? 0), y.to);
        return age >= x.from ? { x: age, y: top, floor, series: label } : [];
      });
    });
    const spec = (theme: Theme, size?: ChartSize) => {
      const place = positions(x, y);
      const color = seriesColour(labels, theme.series, "square");
      const bands: Layer = {
        data: { values },
        mark: { type: "area", opacity: 0.75, clip: true },
        encoding: { ...place, y2: { field: "floor" }, color },
      };
      return layered(theme, size, [bands], labels);
    };
    const points = [...curvePoints(lines, "hazard"), ...total];
    return {
      title: titled("Hazard by mode", whole),
      caption: "The thickest band is the likeliest cause at that age.",
      detail: sentences("The top edge is the hazard of the whole unit.", "Each mode is drawn by its preferred fit."),
      timeScale: timeScaleOf(x),
      chart: {
        alternative: `The hazards of ${labels.join("; ")} against age, stacked.`,
        spec,
        readAt: readout({ name: "Hazard", measure: rate, unit, points }),
        numbers: () => curveTable([x.title, y.title], points),
      },
    };
  });
}

export type ModePlotName = "modes" | "mode-hazards";

export const modePlots: Readonly<Record<string, { readonly title: string; readonly draw: typeof onOnePaper }>> = {
  modes: { title: "Probability by mode", draw: onOnePaper },
  "mode-hazards": { title: "Hazard by mode", draw: stackedHazards },
} satisfies Record<ModePlotName, unknown>;

export function unitPolicies(result: FitResult, fits: readonly Fit[]): Policy[] {
  return unitsOf(result, fits).map((unit) => ({
    ...unit.answers,
    label: wholeLabel(unit),
    index: unit.modes.length,
    curve: unit.cost,
  }));
}
