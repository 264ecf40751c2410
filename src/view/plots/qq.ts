import { withUnit } from "../../wording";
import { percent, significant, titleWithUnit } from "../numbers";
import { sentences } from "../sections/phrases";
import { timeScaleOf } from "./age-axis";
import { conditionCaption, conditionWords } from "./conditional";
import { curveTable } from "./curve-table";
import { failureWords, suspensionTicks, tickWords } from "./marks";
import { diagonal, extent, layered, positions, seriesColour, tooltip } from "./parts";
import type { Chart, ChartSize, TimeScale } from "../document";
import type { Plot, Subject } from "./plot";
import type { Theme } from "./theme";

const title = "Q-Q plot";

function pointsOf({ fit, observed, label }: Subject, unit: string | undefined) {
  const age = (value: number) => withUnit(significant(value), unit);
  return observed.points.flatMap(({ time, position, line }, index) => {
    const fitted = fit.display?.quantiles?.[index];
    if (typeof fitted !== "number") return [];
    const share = percent(Number(position.toPrecision(3)));
    const tip = `${failureWords(time, line, unit, !!observed.tested)}\n${share} had failed by then; ${label} expects that by ${age(fitted)}`;
    return [{ x: fitted, y: time, series: label, tip }];
  });
}

function unreachedWords({ fit, label }: Subject): string {
  const count = fit.display?.quantiles?.filter((age) => age === null).length ?? 0;
  if (count === 0) return "";
  return `${label} never reaches the share failed of the last ${count === 1 ? "dot, which is" : `${count} dots, which are`} left out.`;
}

/** Both axes share a range. It is logarithmic when most points would otherwise crowd into the corner. */
function rangeOf(ages: readonly number[], [least, most]: readonly [number, number], timeScale?: TimeScale) {
  const crowded = ages.filter((age) => age < most / 20).length > ages.length / 2;
  if ((timeScale ? timeScale === "log" : crowded) && least > 0)
    return { from: least / 1.5, to: most * 1.5, log: "always" as const };
  const margin = 0.05 * (most - least || most || 1);
  return { from: least < 0 || least > most / 2 ? least - margin : 0, to: most + margin };
}

type Range = ReturnType<typeof rangeOf>;

/** Its subjects take their colours from the theme's, starting at `first`. */
function chartOf(subjects: readonly Subject[], range: Range, unit: string | undefined, first = 0): Chart {
  const points = subjects.flatMap((subject) => pointsOf(subject, unit));
  const seen = subjects[0].observed.tested ? "Age brought to use" : "Observed age";
  const titles = [titleWithUnit("Fitted age", unit), titleWithUnit(seen, unit)] as const;
  const place = positions({ ...range, title: titles[0] }, { ...range, title: titles[1] });
  const labels = subjects.map(({ label }) => label);
  const spec = (theme: Theme, size?: ChartSize) =>
    layered(
      theme,
      size,
      [
        diagonal(theme, place, range.from, range.to),
        ...suspensionTicks(theme, subjects, { ...range, title: titles[1] }, unit, { side: "y" }),
        {
          data: { values: points },
          mark: { type: "circle", size: points.length > 150 ? 16 : 36, opacity: 0.8 },
          encoding: { ...place, color: seriesColour(labels, theme.series.slice(first), "circle"), tooltip },
        },
      ],
      labels,
    );
  return {
    alternative: `Observed against fitted ages at failure for ${labels.join(", ")}, with the diagonal.`,
    spec,
    numbers: () => curveTable(titles, points),
  };
}

export const qq: Plot = (subjects, { data }, asked) => {
  const ages = subjects.flatMap((subject) => pointsOf(subject, data.unit)).flatMap(({ x, y }) => [x, y]);
  const ends = extent(ages);
  if (!ends) return [{ title, caption: "There are no failures to plot." }];

  const range = rangeOf(ages, ends, asked);
  const timeScale = timeScaleOf(range);
  const unreached = subjects.map(unreachedWords).filter(Boolean);
  const caption =
    conditionCaption(subjects, data.unit) ||
    (unreached.length > 0
      ? "The fit never reaches the last failures, which are left out."
      : "The nearer the dots lie to the line, the better the fit.");
  const detail = sentences(
    data.inIntervals > 0
      ? "The dots are Turnbull’s estimate from the data."
      : "Each dot is a failure: its age against the age that the fit expects.",
    conditionWords(subjects, data.unit),
    ...unreached,
    tickWords(subjects),
  );
  if (!subjects.some(({ rival }) => rival))
    return [{ title, caption, detail, timeScale, chart: chartOf(subjects, range, data.unit) }];
  // Rival fits share their failures, which would hide each other in one plot.
  return subjects.map((subject, index) => ({
    title: `${title}: ${subject.label}${subject.rival ? "" : " (chosen)"}`,
    caption: index === 0 ? caption : "",
    detail,
    timeScale,
    chart: chartOf([subject], range, data.unit, index),
  }));
};
