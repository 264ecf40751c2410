// What the specs share. Users' text goes only into data values, titles and a scale's domain, which Vega never parses.
import type { Config, TopLevelSpec } from "vega-lite";
import { harmlessData } from "../harmless";
import type { Theme } from "./theme";

export type Layer = Extract<TopLevelSpec, { layer: unknown }>["layer"][number];

export interface PlotAxis {
  readonly title: string;
  readonly from: number;
  readonly to: number;
  /** Over less than a decade a log axis is drawn linear, unless it is `always` one. */
  readonly log?: boolean | "always";
  readonly format?: string;
  readonly ticks?: number[];
  readonly labelExpr?: string;
}

const MOST_TICKS = 6;

/** About as many characters as fit across a legend, and those that an entry's symbol takes up. */
const LEGEND_WIDTH = 40;
const SYMBOL_WIDTH = 4;

function config(theme: Theme, columns: number): Config {
  const labels = { labelColor: theme.text, labelFontSize: 11 };
  return {
    // Vega-Lite would build each mark's description as an expression that holds the axes' titles.
    aria: false,
    font: "system-ui, sans-serif",
    background: "transparent",
    view: { stroke: null },
    axis: {
      ...labels,
      titleColor: theme.text,
      titleFontSize: 12,
      titleFontWeight: "normal",
      titleLimit: 260,
      domainColor: theme.axis,
      tickColor: theme.axis,
      gridColor: theme.grid,
      labelOverlap: "greedy",
      labelSeparation: 4,
    },
    legend: { ...labels, orient: "top", offset: 6, columns, labelLimit: 280, symbolOpacity: 1 },
  };
}

/** The chart grows to hold a legend of these labels. */
export function layered(theme: Theme, layer: Layer[], labels: readonly string[] = []): TopLevelSpec {
  const autosize = { type: "fit", contains: "padding" } as const;
  const widest = Math.max(0, ...labels.map(({ length }) => length)) + SYMBOL_WIDTH;
  const columns = Math.max(1, Math.floor(LEGEND_WIDTH / widest));
  const height = 280 + 14 * Math.max(0, Math.ceil(labels.length / columns) - 2);
  return { width: 360, height, padding: 4, autosize, config: config(theme, columns), layer: harmlessData(layer) };
}

/** Round values, as many as fit. Over less than a decade there are none, and the axis is drawn linear. */
export function logTicks(from: number, to: number): number[] | undefined {
  if (to / from < 10) return undefined;
  const [first, last] = [Math.floor(Math.log10(from)), Math.ceil(Math.log10(to))];
  const stride = Math.ceil((Math.log10(to) - Math.log10(from)) / MOST_TICKS);
  const mantissas = to / from <= 150 ? [1, 2, 5] : to / from <= 2000 ? [1, 3] : [1];
  return Array.from({ length: last - first + 1 }, (_, step) => first + step)
    .filter((exponent) => exponent % stride === 0)
    .flatMap((exponent) => mantissas.map((mantissa) => Number(`${mantissa}e${exponent}`)))
    .filter((tick) => tick >= from && tick <= to);
}

function position(field: string, { title, from, to, log, format = ".6~g", ticks, labelExpr }: PlotAxis) {
  const values = log ? logTicks(from, to) : ticks;
  const isLog = log === "always" || (log && values);
  return {
    field,
    type: "quantitative" as const,
    scale: { ...(isLog ? { type: "log" as const } : { zero: false }), domain: [from, to], nice: false },
    axis: { title, format, ...(labelExpr && { labelExpr }), ...(values ? { values } : { tickCount: 5 }) },
  };
}

/** Places rows by their fields `x` and `y`. */
export function positions(horizontal: PlotAxis, vertical: PlotAxis) {
  return { x: position("x", horizontal), y: position("y", vertical) };
}

export function diagonal(theme: Theme, place: ReturnType<typeof positions>, from: number, to: number): Layer {
  return {
    data: { values: [from, to].map((end) => ({ x: end, y: end })) },
    mark: { type: "line", color: theme.neutral, strokeWidth: 1, strokeDash: [4, 3] },
    encoding: place,
  };
}

/** Dashes keep lines apart in print and at any colour vision. */
export const dashes = [
  [1, 0],
  [6, 3],
  [2, 3],
  [8, 3, 2, 3],
];

const strokeSymbol = { symbolStrokeWidth: 2.5, symbolSize: 200 };

/** Colours rows by their field `series`. A lone series needs no legend. */
export function seriesColour(labels: readonly string[], colours: readonly string[], symbolType = "stroke") {
  return {
    field: "series",
    type: "nominal" as const,
    scale: { domain: [...labels], range: [...colours] },
    legend: labels.length > 1 ? { title: null, symbolType, ...(symbolType === "stroke" && strokeSymbol) } : null,
  };
}

/** Shows a row's field `tip`. */
export const tooltip = { field: "tip", type: "nominal" } as const;

/** The least and greatest of some values, or undefined when there are none. */
export function extent(values: readonly number[]): readonly [number, number] | undefined {
  if (values.length === 0) return undefined;
  return [
    values.reduce((least, value) => Math.min(least, value)),
    values.reduce((most, value) => Math.max(most, value)),
  ];
}
