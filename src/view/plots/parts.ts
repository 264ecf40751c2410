// What the specs share. Users' text goes only into data values, titles and a scale's domain, which Vega never parses.
import type { Config, TopLevelSpec } from "vega-lite";
import type { ChartSize } from "../document";
import { harmlessData } from "../harmless";
import type { Theme } from "./theme";

export type Layer = Extract<TopLevelSpec, { layer: unknown }>["layer"][number];

export interface PlotAxis {
  readonly title: string;
  readonly from: number;
  readonly to: number;
  /** Over less than a decade a log axis is drawn linear, unless it is `always` one. */
  readonly log?: boolean | "always";
  /** A square-root axis, which gives the first ages room and keeps the last in view. */
  readonly stretched?: boolean;
  readonly format?: string;
  readonly ticks?: number[];
  readonly labelExpr?: string;
}

const MOST_TICKS = 6;

const USUAL_SIZE: ChartSize = { width: 360, height: 280 };

/** In pixels: a typical letter of a legend, an entry's symbol with its gaps, and what a legend cannot use of the width. */
const LEGEND = { letter: 5.6, symbol: 28, margin: 50, row: 14 };

/** How much more room than is typical a legend takes in a wide font, such as DejaVu Sans. */
const WIDE_FONT = 1.25;

function config(theme: Theme, entries: readonly string[], { width, height }: ChartSize): Config {
  const columns = legendColumns(entries, width);
  const isTight = columns < entries.length || WIDE_FONT * legendWidth(entries, columns) > width - LEGEND.margin;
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
      titleFontSize: 11,
      titleFontWeight: "normal",
      domainColor: theme.axis,
      tickColor: theme.axis,
      gridColor: theme.grid,
      labelOverlap: "greedy",
      labelSeparation: 4,
    },
    axisX: { titleLimit: width - LEGEND.margin },
    axisY: { titleLimit: height - LEGEND.margin },
    legend: {
      ...labels,
      ...(isTight && { labelFontSize: 10 }),
      orient: "top",
      offset: 6,
      columns,
      columnPadding: 8,
      rowPadding: 0,
      labelLimit: width - LEGEND.margin - LEGEND.symbol,
      symbolOpacity: 1,
    },
  };
}

/** Entries fill the rows in turn, and a column is as wide as its longest. */
function legendWidth(labels: readonly string[], columns: number): number {
  const letters = new Array<number>(columns).fill(0);
  labels.forEach(({ length }, index) => (letters[index % columns] = Math.max(letters[index % columns], length)));
  return letters.reduce((sum, count) => sum + count * LEGEND.letter + LEGEND.symbol, 0);
}

/** As many as fit. */
function legendColumns(labels: readonly string[], width: number): number {
  for (let columns = labels.length; columns > 1; columns--) {
    if (legendWidth(labels, columns) <= width - LEGEND.margin) return columns;
  }
  return 1;
}

export const legendRows = (labels: readonly string[], { width }: ChartSize = USUAL_SIZE): number =>
  Math.ceil(labels.length / legendColumns(labels, width));

/** With no size given, the chart grows to hold a legend of these labels. */
export function layered(
  theme: Theme,
  size: ChartSize | undefined,
  layer: Layer[],
  labels: readonly string[] = [],
): TopLevelSpec {
  const autosize = { type: "fit", contains: "padding" } as const;
  const { width } = size ?? USUAL_SIZE;
  const rows = legendRows(labels, size);
  const height = size?.height ?? USUAL_SIZE.height + LEGEND.row * Math.max(0, rows - 2);
  return {
    width,
    height,
    padding: 4,
    autosize,
    config: config(theme, labels, { width, height }),
    layer: harmlessData(layer),
  };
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

/** Round values that lie about evenly along a square-root axis. */
function stretchedTicks(to: number): number[] {
  const round = (value: number) => {
    const power = 10 ** Math.floor(Math.log10(value));
    return power * ([1, 2, 5].find((mantissa) => value < 1.5 * mantissa * power) ?? 10);
  };
  const inner = [0.012, 0.08, 0.25, 0.5].map((share) => round(share * to));
  const step = 10 ** Math.floor(Math.log10(to));
  return [...new Set([0, ...inner, Math.floor(to / step) * step])].sort((one, other) => one - other);
}

/** Rows of zeros would take the room of a small plot. */
const TINY = 1e-4;
const WITH_EXPONENT = "datum.value === 0 ? '0' : format(datum.value, '.4~e')";

function position(field: string, axis: PlotAxis) {
  const { title, from, to, log, stretched, format = ",.7~g", ticks } = axis;
  const isTiny = !axis.format && from >= 0 && (log ? from : to) < TINY;
  const { labelExpr = isTiny ? WITH_EXPONENT : undefined } = axis;
  const values = log ? logTicks(from, to) : stretched ? stretchedTicks(to) : ticks;
  const isLog = log === "always" || (log && values);
  const type = isLog ? ("log" as const) : stretched ? ("sqrt" as const) : undefined;
  return {
    field,
    type: "quantitative" as const,
    scale: { ...(type ? { type } : { zero: false }), domain: [from, to], nice: false },
    axis: {
      title,
      format,
      ...(labelExpr && { labelExpr }),
      ...(values ? { values } : { tickCount: 5, labelOverlap: "parity" as const }),
    },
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

const strokeSymbol = { symbolStrokeWidth: 2.5, symbolSize: 130 };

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
