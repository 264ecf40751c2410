import type { PassChance, PlanResult } from "../../analysis/result";
import type { ChartSize, Figure } from "../document";
import { titleWithUnit } from "../numbers";
import { curveTable } from "../plots/curve-table";
import { curveSpec, type CurveChart, type PlotPoint } from "../plots/curves";
import { extent, positions, tooltip, type Layer, type PlotAxis } from "../plots/parts";
import type { Theme } from "../plots/theme";
import { chanceText, durationText, planDuration } from "./words";
import { counted, withUnit } from "../../wording";

type Tipped = PlotPoint & { readonly tip: string };

const MARGIN = 1.1;

/** Every point of the curves has a tooltip, and those in `marked` have a dot. */
function chartOf(alternative: string, chart: CurveChart, marked: readonly Tipped[]): Figure["chart"] {
  const { x, y, points } = chart;
  const encoding = { ...positions(x, y), tooltip };
  const dots = (theme: Theme): Layer[] => [
    { data: { values: [...points] }, mark: { type: "circle", size: 90, opacity: 0 }, encoding },
    { data: { values: [...marked] }, mark: { type: "circle", size: 70, opacity: 1, color: theme.text }, encoding },
  ];
  return {
    alternative,
    spec: (theme: Theme, size?: ChartSize) => curveSpec(theme, size, chart, dots(theme)),
    numbers: () => curveTable([x.title, y.title], points),
  };
}

function axisAround(title: string, values: readonly number[]): PlotAxis {
  const [least, most] = extent(values) ?? [1, 1];
  return { title, from: least / MARGIN, to: most * MARGIN, log: true };
}

export function tradeFigure(plan: PlanResult): Figure {
  const { size, duration, failures, unit } = plan;
  const points = plan.display.tradeCurves.map((each): Tipped => {
    const series = counted(each.failures, "failure");
    const tip = `${counted(each.size, "unit")} for ${withUnit(durationText(each.duration), unit)}, with ${series} allowed`;
    return { x: each.size, y: each.duration, series, tip };
  });
  const tip = `This plan: ${counted(size, "unit")} for ${planDuration(plan)}`;
  const own = { x: size, y: duration, series: counted(failures, "failure"), tip };
  const lines = [...new Set(points.map(({ series }) => series))].map((label) => ({ label }));
  const all = [...points, own];
  const [sizes, durations] = [all.map(({ x }) => x), all.map(({ y }) => y)];
  const [x, y] = [axisAround("Units on test", sizes), axisAround(titleWithUnit("Time for each", unit), durations)];
  const alternative = "The time for each unit against the number of units, for each number of failures allowed.";
  return {
    name: "trade",
    title: "Units against time",
    caption: "Each line shows the goal. The dot is this plan.",
    chart: chartOf(alternative, { lines, points, x, y }, [own]),
  };
}

export function passFigure({ passChance, display }: PlanResult): Figure {
  const title = "Chance of passing";
  const pointOf = ({ ratio, chance }: PassChance): Tipped => {
    const tip = `${Number(ratio.toPrecision(3))} times the goal’s life passes ${chanceText(chance)} of the time`;
    return { x: ratio, y: chance, series: title, tip };
  };
  const points = display.passCurve.map(pointOf);
  const [from, to] = extent(points.map(({ x }) => x)) ?? [1, 1];
  const x: PlotAxis = { title: "True life, in multiples of the goal", from: from / MARGIN, to: to * MARGIN, log: true };
  const y: PlotAxis = { title, from: 0, to: 1, format: ".0%" };
  const alternative = "The chance of passing the test against the design’s true life.";
  return {
    name: "pass-chance",
    title,
    caption: "A design must beat the goal to be likely to pass.",
    chart: chartOf(alternative, { lines: [{ label: title }], points, x, y }, passChance.map(pointOf)),
  };
}
