import type { Contour, ModelFacts, RegionAxis, RegionPlot } from "../../analysis/result";
import { fromLog10, percent, significant } from "../numbers";
import { listed } from "../sections/wording";
import { dashes, extent, layered, positions, tooltip, type Axis } from "./parts";
import type { Plot } from "./plot";
import type { Theme } from "./theme";

const MARGIN = 0.06;

function symbolOf({ parameters }: ModelFacts, parameter: string): string {
  return parameters.find(({ name }) => name === parameter)?.symbol ?? parameter;
}

/** Frames the contours with a margin, but not past a cut in them or below a bound at zero. */
function rangeOf(plot: RegionPlot, side: "x" | "y"): Pick<Axis, "from" | "to"> {
  const { scale, from, to } = plot[side];
  const points = [plot.estimate, ...plot.contours.flatMap(({ areas }) => areas.flat())];
  const [least, most] = extent(points.map(([x, y]) => (side === "x" ? x : y))) ?? [from, to];
  if (least === most) return { from, to };
  const beyond = (end: number, other: number) =>
    scale === "log" ? end * Math.exp(MARGIN * (Math.log(end) - Math.log(other))) : end + MARGIN * (end - other);
  const isCut = plot.contours.some(({ clipped }) => clipped);
  const floor = isCut ? from : scale === "linear" && from >= 0 ? 0 : -Infinity;
  return { from: Math.max(beyond(least, most), floor), to: Math.min(beyond(most, least), isCut ? to : Infinity) };
}

function axisOf(plot: RegionPlot, side: "x" | "y", model: ModelFacts): Axis {
  const { parameter, scale } = plot[side];
  const symbol = symbolOf(model, parameter);
  const named = symbol === parameter ? symbol : `${symbol} (${parameter})`;
  return { title: scale === "log10" ? `log₁₀ ${named}` : named, ...rangeOf(plot, side), log: scale === "log" };
}

function rowsOf(contours: readonly Contour[], part: "outline" | "areas") {
  return contours.toReversed().flatMap((contour, rank) => {
    const level = percent(contour.level);
    const tip = `${level} confidence region${contour.closed ? "" : ", open"}`;
    return contour[part].flatMap((path, piece) =>
      path.map(([x, y], order) => ({ x, y, order, level, tip, path: `${rank} ${piece}` })),
    );
  });
}

function estimateWords({ x, y, estimate }: RegionPlot, model: ModelFacts): string {
  const value = ({ parameter, scale }: RegionAxis, at: number) =>
    `${symbolOf(model, parameter)} = ${scale === "log10" ? fromLog10(at) : significant(at)}`;
  return `${value(x, estimate[0])}, ${value(y, estimate[1])}`;
}

function captionOf({ contours, profiled }: RegionPlot, model: ModelFacts): string {
  const levels = (chosen: readonly Contour[]) => listed(chosen.map(({ level }) => percent(level)));
  const open = contours.filter(({ closed }) => !closed);
  const clipped = contours.filter(({ closed, clipped }) => closed && clipped);
  const sentences = [
    "Pairs of values that the data allow; the dot is the estimate.",
    profiled && `The third parameter, ${symbolOf(model, profiled)}, is at its best for each pair.`,
    open.length > 0 && `The region is open at ${levels(open)}: it runs on without end.`,
    clipped.length > 0 && `At ${levels(clipped)} it closes beyond the axes.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function specOf(plot: RegionPlot, model: ModelFacts, theme: Theme, color: string) {
  const place = positions(axisOf(plot, "x", model), axisOf(plot, "y", model));
  const paths = {
    ...place,
    detail: { field: "path" },
    order: { field: "order", type: "quantitative" },
    tooltip,
  } as const;
  const levels = plot.contours.map(({ level }) => percent(level));
  const [x, y] = plot.estimate;
  return layered(theme, [
    {
      data: { values: rowsOf(plot.contours, "areas") },
      mark: { type: "line", fill: color, fillOpacity: 0.12, strokeWidth: 0, clip: true },
      encoding: paths,
    },
    {
      data: { values: rowsOf(plot.contours, "outline") },
      mark: { type: "line", color, strokeWidth: 1.5, strokeJoin: "round", clip: true },
      encoding: {
        ...paths,
        strokeDash: {
          field: "level",
          type: "nominal",
          scale: { domain: levels, range: dashes },
          legend: { title: null, columns: levels.length, symbolStrokeColor: color, symbolSize: 400, clipHeight: 12 },
        },
      },
    },
    {
      data: { values: [{ x, y, tip: `Estimate: ${estimateWords(plot, model)}` }] },
      mark: { type: "circle", size: 50, color: theme.text, opacity: 1 },
      encoding: { ...place, tooltip },
    },
  ]);
}

export const region: Plot = (subjects, { display }) =>
  subjects.flatMap(({ fit, label, rival }, index) => {
    if (rival) return [];
    const whose = subjects.some((other) => other.rival) ? label : fit.group;
    const title = whose === undefined ? "Confidence region" : `Confidence region: ${whose}`;
    const plot = fit.display?.region;
    if (!plot) return { title, caption: fit.display?.noRegion ?? "This fit has no confidence region." };

    const model = display.models[fit.model];
    const alternative = `Likelihood contours around the estimate, ${estimateWords(plot, model)}.`;
    const spec = (theme: Theme) => specOf(plot, model, theme, theme.series[index % theme.series.length]);
    return { title, caption: captionOf(plot, model), chart: { alternative, spec } };
  });
