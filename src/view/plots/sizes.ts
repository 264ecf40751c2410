// Bias and error against the sample size.
import type { ModelFacts, Trial } from "../../analysis/result";
import type { ChartSize, Figure } from "../document";
import { significant } from "../numbers";
import { sentences } from "../sections/phrases";
import { freeOf, labelOf, methodsOf, sizesOf } from "../simulation/study";
import { curveTable } from "./curve-table";
import { curveSpec } from "./curves";
import { extent, positions, seriesColour, tooltip, type PlotAxis, type Layer } from "./parts";
import { framing } from "./region-spec";
import type { Theme } from "./theme";
import { listed } from "../../wording";

const MOST_TICKS = 6;
const titles = { bias: "Bias", mse: "Mean squared error" };

function pointsOf(trials: readonly Trial[], name: string, figure: "bias" | "mse" | "cramerRao") {
  return trials.flatMap(({ size, method, parameters }) => {
    const y = parameters[name][figure];
    // An error is drawn on a logarithmic axis.
    if (y === null || (figure !== "bias" && y <= 0)) return [];
    const series = figure === "cramerRao" ? "Cramér–Rao bound" : method;
    const error = figure === "cramerRao" ? null : parameters[name][`${figure}Error`];
    const tip = `${series}: ${significant(y)}${error === null ? "" : ` ± ${significant(error)}`} at n = ${size}`;
    return { x: size, y, series, tip };
  });
}

function figureOf(trials: readonly Trial[], model: ModelFacts, name: string, figure: "bias" | "mse"): Figure {
  const [methods, sizes, isBias] = [methodsOf(trials), sizesOf(trials), figure === "bias"];
  const title = `${titles[figure]} of ${labelOf(model, name)}`;
  const points = pointsOf(trials, name, figure);
  if (points.length === 0) return { name: figure, title, caption: "Too few runs gave an estimate." };
  const bound = isBias
    ? []
    : pointsOf(
        trials.filter(({ method }) => method === methods[0]),
        name,
        "cramerRao",
      );
  const heights = [...points, ...bound].map(({ y }) => y).concat(isBias ? [0] : []);
  const [from, to] = extent(heights) ?? [0, 1];
  const y = framing({ title: titles[figure], from, to, log: !isBias, format: ".4~g" }, heights, false, true);
  const ticks = sizes.length <= MOST_TICKS ? sizes : undefined;
  const x: PlotAxis = framing({ title: "Sample size n", from: 0, to: 1, ticks }, sizes, false, false);
  const guide = isBias ? [x.from, x.to].map((end) => ({ x: end, y: 0 })) : bound;
  const marks = (theme: Theme): Layer[] => {
    const place = positions(x, y);
    return [
      {
        data: { values: guide },
        mark: { type: "line", color: theme.neutral, strokeWidth: 1.25, strokeDash: [4, 3] },
        encoding: place,
      },
      { data: { values: bound }, mark: { type: "circle", size: 90, opacity: 0 }, encoding: { ...place, tooltip } },
      {
        data: { values: points },
        mark: { type: "circle", size: 36, opacity: 1 },
        encoding: { ...place, color: seriesColour(methods, theme.series), tooltip },
      },
    ];
  };
  const caption = sentences(
    isBias ? "The dashed line is no bias." : "Lower is better.",
    bound.length > 0 && "Dashed: the Cramér–Rao bound.",
  );
  const detail =
    bound.length > 0 ? "No unbiased method can beat the Cramér–Rao bound, but a biased one can." : undefined;
  const lines = methods.map((label) => ({ label }));
  const alternative = `${title} against the sample size for ${listed(methods)}.`;
  const spec = (theme: Theme, size?: ChartSize) => curveSpec(theme, size, { lines, points, x, y }, marks(theme));
  const numbers = () => curveTable([x.title, title], [...points, ...bound]);
  return { name: figure, title, caption, detail, chart: { alternative, spec, numbers } };
}

/** For the trials of one set of true values. One size makes no curve. */
export function sizeFigures(trials: readonly Trial[], model: ModelFacts): Figure[] {
  if (sizesOf(trials).length < 2) return [];
  return (["bias", "mse"] as const).flatMap((figure) =>
    freeOf(trials).map((name) => figureOf(trials, model, name, figure)),
  );
}
