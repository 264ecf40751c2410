import { significant, withUnit } from "../numbers";
import { doubtOf, doubtWords } from "./bands";
import { curveTable } from "./curve-table";
import { ageAxis, curvePoints, curveSpec, emphasisWords, groupColour, linesOf, rateTitle, sentences } from "./curves";
import { asCurves, partPoints, partWords } from "./part-lines";
import { extent, positions, tooltip, type PlotAxis } from "./parts";
import { oneForEachGroup, type Plot, type Subject } from "./plot";
import type { Theme } from "./theme";

const title = "Hazard";

/** Hazards that differ by more than this factor are drawn on a log axis. */
const WIDE = 20;

function binsOf({ observed, label }: Subject, unit: string | undefined) {
  return observed.hazard.map(({ from: edge, to, hazard }) => {
    // No unit was at risk before the first entry.
    const from = Math.max(edge, observed.youngest);
    const ages = `${significant(from)} to ${withUnit(significant(to), unit)}`;
    const tip = `Observed hazard ${significant(hazard)} from age ${ages}`;
    return { x: from, end: to, y: hazard, series: label, tip };
  });
}

/** The data set the range. A curve may widen it only so far, since it can run to zero or infinity at either end. */
export function hazardRange(observed: readonly number[], fitted: readonly number[]): Omit<PlotAxis, "title"> {
  const positive = observed.filter((rate) => rate > 0);
  const [least, most] = extent(positive) ?? [0, fitted.toSorted((one, other) => one - other)[fitted.length >> 1] || 1];
  const [lowest, highest] = extent(fitted) ?? [least, most];
  const top = Math.min(Math.max(most, highest), 1.5 * most);
  if (least === 0 || most / least <= WIDE) return { from: 0, to: 1.08 * top };
  return { from: Math.max(Math.min(least, lowest), least / 3) / 1.5, to: 1.5 * top, log: true };
}

export const hazard: Plot = (subjects, { data, level }) => {
  const lines = linesOf(subjects);
  const points = curvePoints(lines, "hazard", data.unit);
  if (points.length === 0) return [{ title, caption: "The fitted hazard has no values to plot." }];

  const parts = partPoints(lines, "hazard");
  const groups = oneForEachGroup(subjects);
  const bins = groups.flatMap((subject) => binsOf(subject, data.unit));
  const doubt = doubtOf(subjects, level, "hazard");
  const range = hazardRange(
    bins.map(({ y }) => y),
    [...points.map(({ y }) => y), ...doubt.spans.map(({ upper }) => upper).filter(Number.isFinite)],
  );
  const ages = ageAxis(lines, data.unit);
  const x = { ...ages, to: Math.max(ages.to, ...bins.map(({ end }) => end)) };
  const y = { ...range, title: rateTitle(title, data.unit) };
  const bars = bins.filter((bin) => bin.y > 0).map((bin) => ({ ...bin, floor: range.from }));

  const spec = (theme: Theme) => {
    const binned = { ...positions(x, y), x2: { field: "end" }, tooltip, ...groupColour(theme, subjects) };
    return curveSpec(theme, { lines, points, x, y, doubt, parts }, [
      {
        data: { values: bars },
        mark: { type: "rect", color: theme.neutral, opacity: 0.18 / Math.sqrt(groups.length) },
        encoding: { ...binned, y2: { field: "floor" } },
      },
      { data: { values: bars }, mark: { type: "rule", color: theme.neutral, strokeWidth: 1.25 }, encoding: binned },
    ]);
  };
  const isLone = lines.length === 1;
  const caption = sentences(
    `${isLone ? "The line is the fit" : "Lines are the fits"}; bars are failures over time at risk.`,
    emphasisWords(lines),
    partWords(lines, "hazard"),
    ...doubtWords(doubt, x),
    range.log && "The scale is logarithmic.",
    points.some((point) => point.y > range.to) && `${isLone ? "The" : "A"} line runs off the top.`,
    doubt.spans.some(({ upper }) => upper === Infinity)
      ? "At some ages the band has no upper bound, and runs off the top."
      : doubt.spans.some(({ upper }) => upper > range.to) && "The band runs off the top.",
  );
  const shapes = subjects.map(({ fit, label }) => (fit.hazardShape ? `${label} (${fit.hazardShape})` : label));
  const alternative = `Fitted hazard against age for ${shapes.join(", ")}, over the observed hazard.`;
  const numbers = () => curveTable([x.title, y.title], [...points, ...asCurves(parts)], doubt);
  return [{ title, caption, chart: { alternative, spec, numbers } }];
};
