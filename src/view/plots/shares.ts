import { sentences } from "../sections/phrases";
import { ageAxis, timeScaleOf } from "./age-axis";
import { doubtOf, doubtWords, rescaled } from "./bands";
import { conditionCaption, conditionWords, shareTitle } from "./conditional";
import { curveTable } from "./curve-table";
import { curvePoints, curveSpec, emphasisWords, groupColour, linesOf, type Line, type PlotPoint } from "./curves";
import { suspensionTicks, tickWords } from "./marks";
import { positions, type Layer } from "./parts";
import { oneForEachGroup, plotSetting, type Drawing, type Plot, type PlotSetting, type Subject } from "./plot";
import { observedLabel, readout, shareFailed, shareSurviving } from "./readout";
import type { Theme } from "./theme";

/** A wide band may stretch the axis only this many times as far as the curves need. */
const MOST_WIDENING = 3;

const sides = {
  cdf: { title: "Share failed", measure: shareFailed, of: (failed: number) => failed },
  reliability: { title: "Reliability", measure: shareSurviving, of: (failed: number) => 1 - failed },
};

function stepsOf({ observed: { steps, oldest, youngest }, label }: Subject): PlotPoint[] {
  const last = steps?.at(-1);
  if (!steps || !last) return [];
  return [{ time: youngest, failed: 0 }, ...steps, { time: oldest, failed: last.failed }].map(({ time, failed }) => {
    return { x: time, y: failed, series: label };
  });
}

/** The share failed or surviving, over the empirical steps of any subjects. */
export function shareDrawing(
  side: keyof typeof sides,
  lines: readonly Line[],
  { unit, timeScale, subjects = [], level, inIntervals }: PlotSetting,
): Drawing {
  const { title, measure, of } = sides[side];
  const fitted = curvePoints(lines, "failed");
  const observed = oneForEachGroup(subjects).flatMap(stepsOf);
  const band = doubtOf(subjects, level, "failed");
  const doubt = rescaled(band, of);
  // In field data few units have failed, and a full axis would flatten them.
  const most = [...fitted, ...observed].reduce((most, { y }) => Math.max(most, y), 0);
  const banded = Math.max(most, ...band.spans.map(({ upper }) => upper));
  const reach = Math.min(1, 1.08 * Math.min(banded, MOST_WIDENING * most) || 1);
  const [from, to] = [of(0), of(reach)].sort((one, other) => one - other);
  const [points, steps] = [fitted, observed].map((rows) => rows.map((row) => ({ ...row, y: of(row.y) })));
  const x = ageAxis(lines, unit, timeScale, subjects);
  const y = { title: side === "cdf" ? "Failed" : "Surviving", from, to, format: ".4~%" };

  const stepLayers = (theme: Theme): Layer[] => [
    {
      data: { values: steps.map((step) => ({ ...step, x: Math.max(step.x, x.from) })) },
      mark: { type: "line", interpolate: "step-after", color: theme.neutral, strokeWidth: 1.25, clip: true },
      encoding: { ...positions(x, y), ...groupColour(theme, subjects) },
    },
  ];
  const observedAt = (age: number) =>
    oneForEachGroup(subjects).flatMap(({ label, observed: { group, oldest } }) => {
      const step = steps.findLast((each) => each.series === label && each.x <= age);
      return step && age <= oldest ? `${observedLabel(group)}: about ${measure.text(step.y)}` : [];
    });
  const meaning = side === "cdf" ? "The share failed by each age." : "The share that lasts to each age.";
  return {
    title,
    timeScale: timeScaleOf(x),
    caption: conditionCaption(subjects, unit) || sentences(meaning, steps.length > 0 && "Steps are the data."),
    detail: sentences(
      inIntervals && "The steps are Turnbull’s estimate from the data.",
      conditionWords(subjects, unit),
      emphasisWords(lines),
      ...doubtWords(doubt, x),
      tickWords(subjects),
    ),
    chart: {
      alternative: `${title} against age for ${lines.map(({ label }) => label).join("; ")}.`,
      spec: (theme, size) =>
        curveSpec(theme, size, { lines, points, x, y, doubt }, [
          ...(steps.length > 0 ? stepLayers(theme) : []),
          ...suspensionTicks(theme, subjects, x, unit),
        ]),
      readAt: readout({ name: y.title, measure, unit, points, doubt, observedAt }),
      numbers: () => curveTable([x.title, shareTitle(title, subjects, unit)], points, doubt),
    },
  };
}

const sharePlot =
  (side: keyof typeof sides): Plot =>
  (subjects, result, timeScale) => [shareDrawing(side, linesOf(subjects), plotSetting(subjects, result, timeScale))];

export const cdf = sharePlot("cdf");
export const reliability = sharePlot("reliability");
