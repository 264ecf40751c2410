// Draws outlines in the plane of two parameters.
import type { Path } from "../../analysis/result";
import type { ChartSize } from "../document";
import { dashes, extent, layered, positions, tooltip, type PlotAxis, type Layer } from "./parts";
import type { Theme } from "./theme";

export interface Outline {
  /** Its name in the legend. */
  readonly label: string;
  readonly tip: string;
  readonly outline: readonly Path[];
  readonly areas: readonly Path[];
  /** Indices into the theme's colours and the dashes. Without a colour it is neutral. */
  readonly colour?: number;
  readonly dash: number;
}

export interface Marker {
  readonly x: number;
  readonly y: number;
  readonly tip: string;
  readonly colour?: number;
}

export interface RegionChart {
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  readonly outlines: readonly Outline[];
  readonly estimates: readonly Marker[];
  /** Other methods' estimates. */
  readonly others: readonly (Marker & { readonly method: string })[];
}

const MARGIN = 0.06;
const SHAPES = ["square", "triangle-up", "diamond", "cross", "triangle-down", "triangle-right", "triangle-left"];

/** Frames the values with a margin, but not past a cut in the contours or below a bound at zero. */
export function framing(axis: PlotAxis, values: readonly number[], isCut: boolean, isLogarithm: boolean): PlotAxis {
  const { from, to, log } = axis;
  const [least, most] = extent(values) ?? [from, to];
  if (least === most) return axis;
  const beyond = (end: number, other: number) =>
    log ? end * Math.exp(MARGIN * (Math.log(end) - Math.log(other))) : end + MARGIN * (end - other);
  const floor = isCut ? from : !log && !isLogarithm && from >= 0 ? 0 : -Infinity;
  return {
    ...axis,
    from: Math.max(beyond(least, most), floor),
    to: Math.min(beyond(most, least), isCut ? to : Infinity),
  };
}

function rowsOf(outlines: readonly Outline[], part: "outline" | "areas") {
  return outlines.flatMap(({ label, tip, [part]: paths }, rank) =>
    paths.flatMap((path, piece) =>
      path.map(([x, y], order) => ({ x, y, order, label, tip, path: `${rank} ${piece}` })),
    ),
  );
}

export function regionSpec(
  theme: Theme,
  size: ChartSize | undefined,
  { x, y, outlines, estimates, others }: RegionChart,
) {
  const place = positions(x, y);
  const paths = {
    ...place,
    detail: { field: "path" },
    order: { field: "order", type: "quantitative" },
    tooltip,
  } as const;
  const paint = (colour: number | undefined, plain: string) =>
    colour === undefined ? plain : theme.series[colour % theme.series.length];
  const labels = outlines.map(({ label }) => label);
  const byLabel = <Value>(of: (outline: Outline) => Value) => ({
    field: "label",
    type: "nominal" as const,
    scale: { domain: labels, range: outlines.map(of) },
  });
  const colours = byLabel(({ colour }) => paint(colour, theme.neutral));
  const legend = { title: null, symbolType: "stroke", symbolSize: 300, symbolStrokeWidth: 2, clipHeight: 12 };
  const methods = others.map(({ method }) => method);
  const otherMarks: Layer = {
    data: { values: [...others] },
    mark: { type: "point", size: 45, strokeWidth: 1.25, color: theme.text, opacity: 1 },
    encoding: {
      ...place,
      tooltip,
      shape: {
        field: "method",
        type: "nominal",
        scale: { domain: methods, range: SHAPES },
        legend: { title: null, orient: "bottom", columns: 5, symbolStrokeColor: theme.text },
      },
    },
  };
  const layers: Layer[] = [
    ...outlines
      .filter(({ areas }) => areas.length > 0)
      .map((outline): Layer => ({
        data: { values: rowsOf([outline], "areas") },
        mark: {
          type: "line",
          fill: paint(outline.colour, theme.neutral),
          fillOpacity: 0.12,
          strokeWidth: 0,
          clip: true,
        },
        encoding: paths,
      }))
      .reverse(),
    {
      data: { values: rowsOf(outlines, "outline") },
      mark: { type: "line", strokeWidth: 1.5, strokeJoin: "round", clip: true },
      encoding: {
        ...paths,
        color: { ...colours, legend },
        strokeDash: { ...byLabel(({ dash }) => dashes[dash % dashes.length]), legend },
      },
    },
    ...(others.length > 0 ? [otherMarks] : []),
    ...estimates.map((estimate): Layer => ({
      data: { values: [estimate] },
      mark: { type: "circle", size: 50, color: paint(estimate.colour, theme.text), opacity: 1, clip: true },
      encoding: { ...place, tooltip },
    })),
  ];
  return layered(theme, size, layers, labels);
}
