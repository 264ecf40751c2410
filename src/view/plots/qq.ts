import { percent, significant, titleWithUnit, withUnit } from "../numbers";
import { extent, layered, positions, seriesColour, tooltip } from "./parts";
import type { Plot, Subject } from "./plot";
import type { Theme } from "./theme";

const title = "Q-Q plot";

function pointsOf({ fit, observed, label }: Subject, unit: string | undefined) {
  const age = (value: number) => withUnit(significant(value), unit);
  return observed.points.flatMap(({ time, position }, index) => {
    const fitted = fit.display?.quantiles?.[index];
    if (typeof fitted !== "number") return [];
    const share = percent(Number(position.toPrecision(3)));
    const tip = `${share} had failed by ${age(time)}; ${label} expects that by ${age(fitted)}`;
    return [{ x: fitted, y: time, series: label, tip }];
  });
}

/** Both axes share a range. It is logarithmic when most points would otherwise crowd into the corner. */
function rangeOf(ages: readonly number[], [least, most]: readonly [number, number]) {
  const crowded = ages.filter((age) => age < most / 20).length > ages.length / 2;
  if (crowded && least > 0) return { from: least / 1.5, to: most * 1.5, log: true };
  const margin = 0.05 * (most - least || most || 1);
  return { from: least < 0 || least > most / 2 ? least - margin : 0, to: most + margin };
}

export const qq: Plot = (subjects, { data }) => {
  const points = subjects.flatMap((subject) => pointsOf(subject, data.unit));
  const ages = points.flatMap(({ x, y }) => [x, y]);
  const ends = extent(ages);
  if (!ends) return [{ title, caption: "There are no failures to plot." }];

  const range = rangeOf(ages, ends);
  const place = positions(
    { ...range, title: titleWithUnit("Fitted age", data.unit) },
    { ...range, title: titleWithUnit("Observed age", data.unit) },
  );
  const labels = subjects.map(({ label }) => label);
  const spec = (theme: Theme) =>
    layered(theme, [
      {
        data: { values: [range.from, range.to].map((age) => ({ x: age, y: age })) },
        mark: { type: "line", color: theme.neutral, strokeWidth: 1, strokeDash: [4, 3] },
        encoding: place,
      },
      {
        data: { values: points },
        mark: { type: "circle", size: points.length > 150 ? 16 : 36, opacity: 0.8 },
        encoding: { ...place, color: seriesColour(labels, theme.series), tooltip },
      },
    ]);
  const alternative = `Observed against fitted ages at failure for ${labels.join(", ")}, with the diagonal.`;
  return [
    {
      title,
      caption: "The nearer the failures lie to the diagonal, the better the fit.",
      chart: { alternative, spec },
    },
  ];
};
