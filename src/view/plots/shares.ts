import { doubtOf, doubtWords, rescaled } from "./bands";
import { conditionWords, shareTitle } from "./conditional";
import { curveTable } from "./curve-table";
import {
  ageAxis,
  atAge,
  curvePoints,
  curveSpec,
  emphasisWords,
  groupColour,
  linesOf,
  sentences,
  shareText,
  type Line,
  type PlotPoint,
} from "./curves";
import { positions, tooltip, type Layer } from "./parts";
import { oneForEachGroup, type Drawing, type Plot, type Subject } from "./plot";
import type { Theme } from "./theme";

/** A wide band may stretch the axis only this many times as far as the curves need. */
const MOST_WIDENING = 3;

const sides = {
  cdf: { title: "Share failed", of: (failed: number) => failed },
  reliability: { title: "Reliability", of: (failed: number) => 1 - failed },
};

function stepsOf({ observed: { steps, oldest, youngest }, label }: Subject, unit: string | undefined): PlotPoint[] {
  const last = steps?.at(-1);
  if (!steps || !last) return [];
  return [{ time: youngest, failed: 0 }, ...steps, { time: oldest, failed: last.failed }].map(({ time, failed }) => {
    const tip = `Observed: ${shareText(failed)} failed, ${shareText(1 - failed)} surviving ${atAge(time, unit)}`;
    return { x: time, y: failed, series: label, tip };
  });
}

/** The share failed or surviving, over the empirical steps of any subjects. */
export function shareDrawing(
  side: keyof typeof sides,
  lines: readonly Line[],
  unit: string | undefined,
  subjects: readonly Subject[] = [],
  level?: number,
  inIntervals = false,
): Drawing {
  const { title, of } = sides[side];
  const fitted = curvePoints(lines, "failed", unit);
  const observed = oneForEachGroup(subjects).flatMap((subject) => stepsOf(subject, unit));
  const band = doubtOf(subjects, level, "failed");
  const doubt = rescaled(band, of);
  // In field data few units have failed, and a full axis would flatten them.
  const most = [...fitted, ...observed].reduce((most, { y }) => Math.max(most, y), 0);
  const banded = Math.max(most, ...band.spans.map(({ upper }) => upper));
  const reach = Math.min(1, 1.08 * Math.min(banded, MOST_WIDENING * most) || 1);
  const [from, to] = [of(0), of(reach)].sort((one, other) => one - other);
  const [points, steps] = [fitted, observed].map((rows) => rows.map((row) => ({ ...row, y: of(row.y) })));
  const x = ageAxis(lines, unit);
  const y = { title: side === "cdf" ? "Failed" : "Surviving", from, to, format: ".4~%" };

  const stepLayers = (theme: Theme): Layer[] => [
    {
      data: { values: steps },
      mark: { type: "line", interpolate: "step-after", color: theme.neutral, strokeWidth: 1.25, clip: true },
      encoding: { ...positions(x, y), ...groupColour(theme, subjects) },
    },
    {
      data: { values: steps },
      mark: { type: "circle", size: 60, opacity: 0 },
      encoding: { ...positions(x, y), tooltip },
    },
  ];
  const meaning = `The share of units that ${side === "cdf" ? "have failed by" : "survive to"} each age.`;
  return {
    title,
    caption: sentences(
      meaning,
      steps.length > 0 &&
        (inIntervals ? "The steps are Turnbull’s estimate from the data." : "The steps are the data."),
      conditionWords(subjects, unit),
      emphasisWords(lines),
      ...doubtWords(doubt, x),
      banded > reach && `The band runs off the ${side === "cdf" ? "top" : "bottom"}.`,
    ),
    chart: {
      alternative: `${title} against age for ${lines.map(({ label }) => label).join("; ")}.`,
      spec: (theme) => curveSpec(theme, { lines, points, x, y, doubt }, steps.length > 0 ? stepLayers(theme) : []),
      numbers: () => curveTable([x.title, shareTitle(title, subjects, unit)], points, doubt),
    },
  };
}

const sharePlot =
  (side: keyof typeof sides): Plot =>
  (subjects, { data, level }) => {
    return [shareDrawing(side, linesOf(subjects), data.unit, subjects, level, data.inIntervals > 0)];
  };

export const cdf = sharePlot("cdf");
export const reliability = sharePlot("reliability");
