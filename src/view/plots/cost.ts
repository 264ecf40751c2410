import type { Answers, CostCurve } from "../../analysis/result";
import type { ChartSize, Figure } from "../document";
import { perUnit, significant, titleWithUnit } from "../numbers";
import { sentences } from "../sections/phrases";
import { curveTable } from "./curve-table";
import { atAge, curveSpec } from "./curves";
import { extent, positions, seriesColour, tooltip, type Layer } from "./parts";
import { rate, readout } from "./readout";
import type { Theme } from "./theme";

export interface Policy extends Pick<Answers, "replacement" | "replacementAge"> {
  readonly label: string;
  readonly curve?: CostCurve;
  /** The index of its colour in the other plots. */
  readonly index: number;
}

/** The cost is infinite at age zero, so the axis ends at this multiple of the dearest policy worth comparing. */
const HEADROOM = 1.6;

/** None when no cost was asked for. */
export function costFigures(all: readonly Policy[], unit: string | undefined): Figure[] {
  const policies = all.filter(({ curve }) => curve);
  const points = policies.flatMap(({ label, curve }) =>
    (curve?.time ?? []).flatMap((x, index) => {
      const y = curve?.cost[index];
      if (typeof y !== "number") return [];
      return { x, y, series: label };
    }),
  );
  if (points.length === 0) return [];

  const best = policies.flatMap(({ label, replacement, replacementAge }) => {
    const [x, y] = [replacementAge?.estimate, replacement?.cost];
    if (typeof x !== "number" || typeof y !== "number") return [];
    return { x, y, series: label, tip: `${label}: the least cost is ${significant(y)}, ${atAge(x, unit)}` };
  });
  const unplanned = policies.flatMap(({ label, replacement }) => {
    const y = replacement?.runToFailure;
    return typeof y === "number"
      ? { y, series: label, tip: `${label}: running to failure costs ${significant(y)}` }
      : [];
  });
  const least = policies.map(({ label }) => extent(points.filter(({ series }) => series === label).map(({ y }) => y)));
  const dearest = Math.max(...unplanned.map(({ y }) => y), ...least.map((ends) => ends?.[0] ?? 0));
  const x = {
    title: titleWithUnit("Replacement age", unit),
    from: 0,
    to: extent([...points, ...best].map(({ x }) => x))?.[1] ?? 1,
  };
  const y = {
    title: titleWithUnit("Cost", perUnit(unit)),
    from: 0,
    to: HEADROOM * dearest || 1,
  };
  const labels = policies.map(({ label }) => label);
  const marks = (theme: Theme): Layer[] => {
    const [place, color] = [positions(x, y), seriesColour(labels, theme.series)];
    const rule: Layer = {
      data: { values: unplanned },
      mark: { type: "rule", strokeWidth: 1.25, strokeDash: [4, 3] },
      encoding: { y: place.y, color, tooltip },
    };
    const dot: Layer = {
      data: { values: best },
      mark: { type: "circle", size: 90, opacity: 1 },
      encoding: { ...place, color, tooltip },
    };
    return [...(unplanned.length > 0 ? [rule] : []), ...(best.length > 0 ? [dot] : [])];
  };
  const caption =
    best.length > 0 ? "The dot is the cheapest age to replace at." : "No age is cheaper than running to failure.";
  const detail = sentences(
    "A planned replacement costs 1.",
    unplanned.length > 0 && "The dashed line is the cost of running to failure.",
  );
  const alternative = `The cost per unit of time against the age of replacement for ${labels.join("; ")}.`;
  const spec = (theme: Theme, size?: ChartSize) => {
    const series = policies.slice(0, theme.series.length).map(({ index }) => theme.series[index % theme.series.length]);
    return curveSpec({ ...theme, series }, size, { lines: policies, points, x, y }, marks({ ...theme, series }));
  };
  const numbers = () => curveTable([x.title, y.title], points);
  const readAt = readout({ name: "Cost of replacing", measure: rate, unit, points });
  return [{ name: "cost", title: "Cost of replacing", caption, detail, chart: { alternative, spec, readAt, numbers } }];
}
