import { sentences } from "../sections/phrases";
import { ageAxis, timeScaleOf } from "./age-axis";
import { doubtOf, doubtWords } from "./bands";
import { curveTable } from "./curve-table";
import { curvePoints, curveSpec, emphasisWords, linesOf, rateTitle, type Line } from "./curves";
import { suspensionTicks, tickWords } from "./marks";
import { asCurves, partPoints, partWords } from "./part-lines";
import { extent } from "./parts";
import { plotSetting, type Drawing, type Plot, type PlotSetting } from "./plot";
import { rate, readout } from "./readout";

const rates = {
  density: { title: "Density", meaning: "Failures are most common where the curve is high." },
  hazard: { title: "Hazard", meaning: "How fast the units that reach each age fail." },
};

/** A rate can be infinite at age zero, so this first share of the ages does not set the range. */
const EARLIEST = 0.02;
/** Nor does a hazard at ages that hardly any unit reaches. */
const MOST_FAILED = 0.99;

/** A density or a hazard, with no data to set its range. */
export function rateDrawing(
  part: keyof typeof rates,
  lines: readonly Line[],
  { unit, timeScale, subjects = [] }: PlotSetting,
): Drawing {
  const { title, meaning } = rates[part];
  const points = curvePoints(lines, part);
  if (points.length === 0) return { title, caption: `The ${part} has no values to plot.` };
  const x = ageAxis(lines, unit, timeScale, subjects);
  const doubt = doubtOf(subjects);
  const telling = lines.flatMap(({ curves }) =>
    (curves?.time ?? []).flatMap((time, index) => {
      const failed = curves?.failed[index] ?? 0;
      const isEarly = x.log ? time < x.from : time < EARLIEST * x.to && failed < 0.5;
      return isEarly || time > x.to || failed > MOST_FAILED ? [] : (curves?.[part][index] ?? []);
    }),
  );
  const y = { title: rateTitle(title, unit), from: 0, to: 1.1 * (extent(telling)?.[1] || 1) };
  const parts = part === "hazard" ? partPoints(lines, part) : [];
  return {
    title,
    timeScale: timeScaleOf(x),
    caption: meaning,
    detail: sentences(
      emphasisWords(lines),
      parts.length > 0 && partWords(lines, "hazard"),
      ...doubtWords(doubt, x),
      tickWords(subjects),
    ),
    chart: {
      alternative: `${title} against age for ${lines.map(({ label }) => label).join("; ")}.`,
      spec: (theme, size) =>
        curveSpec(theme, size, { lines, points, x, y, doubt, parts }, suspensionTicks(theme, subjects, x, unit)),
      readAt: readout({ name: title, measure: rate, unit, points: [...points, ...asCurves(parts)], doubt }),
      numbers: () => curveTable([x.title, y.title], [...points, ...asCurves(parts)]),
    },
  };
}

export const density: Plot = (subjects, result, timeScale) => [
  rateDrawing("density", linesOf(subjects), plotSetting(subjects, result, timeScale)),
];
