import { doubtOf, doubtWords } from "./bands";
import { curveTable } from "./curve-table";
import { ageAxis, curvePoints, curveSpec, emphasisWords, linesOf, rateTitle, sentences, type Line } from "./curves";
import { asCurves, partPoints, partWords } from "./part-lines";
import { extent } from "./parts";
import type { Drawing, Plot } from "./plot";

const rates = {
  density: { title: "Density", meaning: "Failures are most common where the curve is high." },
  hazard: { title: "Hazard", meaning: "The rate of failure among the units that have reached each age." },
};

/** A rate can be infinite at age zero, so this first share of the ages does not set the range. */
const EARLIEST = 0.02;
/** Nor does a hazard at ages that hardly any unit reaches. */
const MOST_FAILED = 0.99;

/** A density or a hazard, with no data to set its range. */
export function rateDrawing(
  part: keyof typeof rates,
  lines: readonly Line[],
  unit: string | undefined,
  doubt = doubtOf([]),
): Drawing {
  const { title, meaning } = rates[part];
  const points = curvePoints(lines, part, unit);
  if (points.length === 0) return { title, caption: `The ${part} has no values to plot.` };
  const x = ageAxis(lines, unit);
  const telling = lines.flatMap(({ curves }) =>
    (curves?.time ?? []).flatMap((time, index) => {
      const failed = curves?.failed[index] ?? 0;
      const isEarly = time < EARLIEST * x.to && failed < 0.5;
      return isEarly || time > x.to || failed > MOST_FAILED ? [] : (curves?.[part][index] ?? []);
    }),
  );
  const y = { title: rateTitle(title, unit), from: 0, to: 1.1 * (extent(telling)?.[1] || 1) };
  const parts = part === "hazard" ? partPoints(lines, part) : [];
  const runsOff = points.some((point) => point.y > y.to);
  return {
    title,
    caption: sentences(
      meaning,
      emphasisWords(lines),
      parts.length > 0 && partWords(lines, "hazard"),
      ...doubtWords(doubt, x),
      runsOff && "A line runs off the top.",
    ),
    chart: {
      alternative: `${title} against age for ${lines.map(({ label }) => label).join("; ")}.`,
      spec: (theme) => curveSpec(theme, { lines, points, x, y, doubt, parts }),
      numbers: () => curveTable([x.title, y.title], [...points, ...asCurves(parts)]),
    },
  };
}

export const density: Plot = (subjects, { data }) => [
  rateDrawing("density", linesOf(subjects), data.unit, doubtOf(subjects)),
];
