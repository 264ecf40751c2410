// The mean number of repairs of a system by each age: the data's steps and their robust bounds, under the fitted H.
import type { FitResult } from "../../analysis/result";
import { percent } from "../numbers";
import { repairsOf } from "../repairs/finding";
import { sentences } from "../sections/phrases";
import { ageAxis } from "./age-axis";
import { doubtOf } from "./bands";
import { curveTable } from "./curve-table";
import { curveSpec, emphasisWords, groupColour, linesOf } from "./curves";
import { suspensionTicks } from "./marks";
import { positions, type Layer } from "./parts";
import { oneForEachGroup, type Plot, type Subject } from "./plot";
import type { Theme } from "./theme";

const MOST_STEPS = 500;
const HEADROOM = 1.08;

function stepsOf(result: FitResult, { fit, observed, label }: Subject) {
  const all = repairsOf(result, fit.group)?.mcf ?? [];
  const stride = Math.ceil(all.length / MOST_STEPS);
  const kept = all.filter((_, index) => (all.length - 1 - index) % stride === 0);
  const held = kept.slice(-1).map((step) => ({ ...step, time: observed.oldest }));
  return [{ time: 0, estimate: 0, lower: 0, upper: 0 }, ...kept, ...held].map(({ time, estimate, lower, upper }) => ({
    x: time,
    y: estimate,
    lower: lower ?? estimate,
    upper: upper ?? estimate,
    series: label,
  }));
}

export const mcf: Plot = (subjects, result) => {
  const points = subjects.flatMap(({ fit: { display }, label }) =>
    (display?.repairs ?? []).flatMap((y, index) =>
      y === null ? [] : { x: display?.curves?.time[index] ?? 0, y, series: label },
    ),
  );
  if (points.length === 0) return [];
  const { unit } = result.data;
  const lines = linesOf(subjects);
  const steps = oneForEachGroup(subjects).flatMap((subject) => stepsOf(result, subject));
  const hasBounds = steps.some(({ lower, upper }) => lower < upper);
  const seen = steps.reduce((most, { upper }) => Math.max(most, upper), 0);
  const fitted = points.reduce((most, { y }) => Math.max(most, y), 0);
  const x = ageAxis(lines, unit);
  const y = { title: "Repairs per system", from: 0, to: HEADROOM * Math.max(seen, Math.min(fitted, 3 * seen)) };
  const observed = (theme: Theme): Layer[] => {
    const encoding = { ...positions(x, y), ...groupColour(theme, subjects) };
    const look = { interpolate: "step-after", color: theme.neutral, clip: true } as const;
    const bands = [...new Set(steps.map(({ series }) => series))].map((label, index, { length }): Layer => ({
      data: { values: steps.filter(({ series }) => series === label).map((step) => ({ ...step, y: step.lower })) },
      mark: {
        type: "area",
        ...look,
        opacity: 0.2,
        ...(length > 1 && { color: theme.series[index % theme.series.length] }),
      },
      encoding: { ...positions(x, y), y2: { field: "upper" } },
    }));
    return [
      ...(hasBounds ? bands : []),
      { data: { values: steps }, mark: { type: "line", ...look, strokeWidth: 1.25 }, encoding },
      ...suspensionTicks(theme, subjects, x, unit, { noun: "system" }),
    ];
  };
  return [
    {
      title: "Repairs so far",
      caption: "Steps are the data. Steeper is more frequent.",
      detail: sentences(
        "The steps are the mean cumulative function, and the curve is the fit.",
        hasBounds && `Shading is the steps' ${percent(result.level)} range, which holds even if systems differ.`,
        emphasisWords(lines),
        "Ticks on the axis are the ends of watching.",
      ),
      chart: {
        alternative: `The mean number of repairs of a system against age, observed and by ${lines.map(({ label }) => label).join("; ")}.`,
        spec: (theme, size) =>
          curveSpec(theme, size, { lines, points, x, y, doubt: doubtOf(subjects) }, observed(theme)),
        numbers: () => curveTable([x.title, y.title], points),
      },
    },
  ];
};
