import { significant, titleWithUnit, withUnit } from "../numbers";
import { extent, layered, positions, seriesColour, tooltip, type Axis } from "./parts";
import type { Plot, Subject } from "./plot";
import type { Theme } from "./theme";

const title = "Hazard";

/** Hazards that differ by more than this factor are drawn on a log axis. */
const WIDE = 20;

const rateUnit = (unit: string | undefined) => (unit ? `1/${unit}` : "per unit of time");

function curveOf({ fit, label }: Subject, unit: string | undefined) {
  const curves = fit.display?.curves;
  return (curves?.time ?? []).flatMap((time, index) => {
    const rate = curves?.hazard[index];
    if (typeof rate !== "number") return [];
    const tip = `${label}: hazard ${significant(rate)} at age ${withUnit(significant(time), unit)}`;
    return [{ x: time, y: rate, series: label, tip }];
  });
}

function binsOf({ observed, label }: Subject, unit: string | undefined) {
  return observed.hazard.map(({ from, to, hazard }) => {
    const ages = `${significant(from)} to ${withUnit(significant(to), unit)}`;
    const tip = `Observed hazard ${significant(hazard)} from age ${ages}`;
    return { x: from, end: to, y: hazard, series: label, tip };
  });
}

/** The data set the range. A curve may widen it only so far, since it can run to zero or infinity at either end. */
export function hazardRange(observed: readonly number[], fitted: readonly number[]): Omit<Axis, "title"> {
  const positive = observed.filter((rate) => rate > 0);
  const [least, most] = extent(positive) ?? [0, fitted.toSorted((one, other) => one - other)[fitted.length >> 1] || 1];
  const [lowest, highest] = extent(fitted) ?? [least, most];
  const top = Math.min(Math.max(most, highest), 1.5 * most);
  if (least === 0 || most / least <= WIDE) return { from: 0, to: 1.08 * top };
  return { from: Math.max(Math.min(least, lowest), least / 3) / 1.5, to: 1.5 * top, log: true };
}

export const hazard: Plot = (subjects, { data }) => {
  const curve = subjects.flatMap((subject) => curveOf(subject, data.unit));
  const bins = subjects.flatMap((subject) => binsOf(subject, data.unit));
  const ages = extent([...curve.map(({ x }) => x), ...bins.map(({ end }) => end)]);
  if (!ages || curve.length === 0) return [{ title, caption: "The fitted hazard has no values to plot." }];

  const range = hazardRange(
    bins.map(({ y }) => y),
    curve.map(({ y }) => y),
  );
  const place = positions(
    { title: titleWithUnit("Age", data.unit), from: 0, to: ages[1] },
    { ...range, title: titleWithUnit("Hazard", rateUnit(data.unit)) },
  );
  // Browsers drop a path whose points lie very far outside the picture.
  const line = curve.map((point) => ({ ...point, y: Math.min(Math.max(point.y, range.from / 100), range.to * 100) }));
  const visible = curve.filter(({ y }) => y >= range.from && y <= range.to);
  const bars = bins.filter(({ y }) => y > 0).map((bin) => ({ ...bin, floor: range.from }));
  const labels = subjects.map(({ label }) => label);

  const spec = (theme: Theme) => {
    const color = seriesColour(labels, theme.series);
    const binned = { ...place, x2: { field: "end" }, tooltip, ...(subjects.length > 1 && { color }) };
    return layered(theme, [
      {
        data: { values: bars },
        mark: { type: "rect", color: theme.neutral, opacity: 0.18 / Math.sqrt(subjects.length) },
        encoding: { ...binned, y2: { field: "floor" } },
      },
      { data: { values: bars }, mark: { type: "rule", color: theme.neutral, strokeWidth: 1.25 }, encoding: binned },
      { data: { values: line }, mark: { type: "line", strokeWidth: 2.25, clip: true }, encoding: { ...place, color } },
      // A line has one tooltip for its whole length, so unseen points carry the values along it.
      { data: { values: visible }, mark: { type: "circle", size: 90, opacity: 0 }, encoding: { ...place, tooltip } },
    ]);
  };
  const caption = [
    "The line is the fit; bars are failures over time at risk.",
    range.log && "The scale is logarithmic.",
    curve.some(({ y }) => y > range.to) && "The line runs off the top.",
  ];
  const shapes = subjects.map(({ fit, label }) => (fit.hazardShape ? `${label} (${fit.hazardShape})` : label));
  const alternative = `Fitted hazard against age for ${shapes.join(", ")}, over the observed hazard.`;
  return [{ title, caption: caption.filter(Boolean).join(" "), chart: { alternative, spec } }];
};
