import { titleWithUnit } from "../numbers";
import { sentences } from "../sections/phrases";
import { timeScaleOf } from "./age-axis";
import { doubtOf, doubtWords, rescaled } from "./bands";
import { conditionCaption, conditionWords, shareTitle } from "./conditional";
import { curveTable } from "./curve-table";
import {
  curvePoints,
  curveSpec,
  emphasisWords,
  groupColour,
  linesOf,
  shareText,
  type Line,
  type PlotPoint,
} from "./curves";
import { failureWords, suspensionTicks, tickWords } from "./marks";
import { asCurves, partPoints, partWords } from "./part-lines";
import { extent, positions, tooltip, type PlotAxis, type Layer } from "./parts";
import { oneForEachGroup, plotSetting, type Drawing, type Plot, type PlotSetting, type Subject } from "./plot";
import { readout, shareFailed } from "./readout";
import type { Theme } from "./theme";

const title = "Weibull probability plot";

/** The height on Weibull paper, on which a Weibull distribution is a straight line. */
const height = shareFailed.straighten;

const onPaper = <Point extends PlotPoint>(points: readonly Point[]) =>
  points.map((point) => ({ ...point, y: height(point.y) })).filter(({ x, y }) => x > 0 && Number.isFinite(y));

/** From the roundest, which keep their place when ticks would crowd. */
const tickShares = [
  0.1, 0.5, 0.9, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 0.999, 0.99, 0.05, 0.02, 0.2, 0.3, 0.7, 5e-3, 2e-3, 5e-4,
  2e-4,
];

export function percentAxis([least, most]: readonly [number, number], margin = 0.4): PlotAxis {
  const [from, to] = [least - margin, most + margin];
  const ticks: number[] = [];
  for (const tick of tickShares.map(height)) {
    const hasRoom = ticks.every((other) => Math.abs(other - tick) > (to - from) / 13);
    if (tick >= from && tick <= to && hasRoom) ticks.push(tick);
  }
  const labelExpr = "format(1 - exp(-exp(datum.value)), '.6~%')";
  return { title: "Failed", from, to, ticks: ticks.sort((one, other) => one - other), labelExpr };
}

function failuresOf({ observed, label }: Subject, unit: string | undefined) {
  return observed.points.map(({ time, position, line }) => {
    const tip = `${failureWords(time, line, unit, !!observed.tested)}\n${shareText(position)} had failed by then`;
    return { x: time, y: position, series: label, tip };
  });
}

export function probabilityDrawing(
  lines: readonly Line[],
  { unit, timeScale, subjects = [], level, inIntervals }: PlotSetting,
): Drawing {
  const shares = curvePoints(lines, "failed");
  const points = onPaper(shares);
  const partShares = partPoints(lines, "failed");
  const parts = onPaper(partShares);
  const failures = onPaper(oneForEachGroup(subjects).flatMap((subject) => failuresOf(subject, unit)));
  const framed = failures.length > 0 ? failures : points.filter(({ y }) => y > height(1e-3) && y < height(0.999));
  const [ages, heights] = [extent(framed.map(({ x }) => x)), extent(framed.map(({ y }) => y))];
  if (!ages || !heights) return { title, caption: "There are no failures to plot." };

  const last = Math.max(ages[1], ...subjects.map(({ observed }) => observed.oldest));
  const margin = Math.max(1.05, (last / ages[0]) ** 0.04);
  const span =
    timeScale === "linear"
      ? { from: 0, to: 1.04 * last }
      : { from: ages[0] / margin, to: last * margin, log: "always" as const };
  const x: PlotAxis = { title: titleWithUnit("Age", unit), ...span };
  const y = percentAxis(heights);
  const band = doubtOf(subjects, level, "failed");
  const doubt = rescaled(band, height);
  const dots = (theme: Theme): Layer => ({
    data: { values: failures },
    mark: { type: "circle", color: theme.neutral, size: failures.length > 150 ? 16 : 32, opacity: 0.85 },
    encoding: { ...positions(x, y), ...groupColour(theme, subjects), tooltip },
  });
  const condition = conditionWords(subjects, unit);
  const dotWords = inIntervals ? "Dots are estimated from the inspections." : "Dots are failures.";
  const straight = x.log && !inIntervals && "A Weibull is a straight line here.";
  return {
    title,
    timeScale: timeScaleOf(x),
    caption: conditionCaption(subjects, unit) || sentences(failures.length > 0 && dotWords, straight),
    detail: sentences(
      inIntervals && "The dots are Turnbull’s estimate from the data.",
      condition && `${condition} That bends even a Weibull’s line.`,
      emphasisWords(lines),
      partWords(lines, "failed"),
      ...doubtWords(band, x),
      tickWords(subjects),
    ),
    chart: {
      alternative: `The share failed against age on Weibull paper for ${lines.map(({ label }) => label).join("; ")}.`,
      spec: (theme, size) =>
        curveSpec(theme, size, { lines, points, x, y, doubt, parts }, [
          ...suspensionTicks(theme, subjects, x, unit),
          ...(failures.length > 0 ? [dots(theme)] : []),
        ]),
      readAt: readout({
        name: "Failed",
        measure: shareFailed,
        unit,
        points: [...shares, ...asCurves(partShares)],
        doubt: band,
      }),
      numbers: () =>
        curveTable([x.title, shareTitle("Share failed", subjects, unit)], [...shares, ...asCurves(partShares)], band),
    },
  };
}

export const probability: Plot = (subjects, result, timeScale) => [
  probabilityDrawing(linesOf(subjects), plotSetting(subjects, result, timeScale)),
];
