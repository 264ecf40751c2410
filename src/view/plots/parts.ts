// What the specs share. Users' text goes only into data values, titles and a scale's domain, which Vega never parses.
import type { Config, TopLevelSpec } from "vega-lite";
import type { Theme } from "./theme";

export type Layer = Extract<TopLevelSpec, { layer: unknown }>["layer"][number];

export interface Axis {
  readonly title: string;
  readonly from: number;
  readonly to: number;
  readonly log?: boolean;
}

const MOST_TICKS = 6;

function config(theme: Theme): Config {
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
      titleLimit: 220,
      domainColor: theme.axis,
      tickColor: theme.axis,
      gridColor: theme.grid,
      labelOverlap: "greedy",
      labelSeparation: 4,
    },
    legend: { ...labels, orient: "top", offset: 6, columns: 2, labelLimit: 150, symbolOpacity: 1 },
  };
}

export function layered(theme: Theme, layer: Layer[]): TopLevelSpec {
  const autosize = { type: "fit", contains: "padding" } as const;
  return { width: 360, height: 280, padding: 4, autosize, config: config(theme), layer };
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

function position(field: string, { title, from, to, log }: Axis) {
  const values = log ? logTicks(from, to) : undefined;
  return {
    field,
    type: "quantitative" as const,
    scale: { ...(values ? { type: "log" as const } : { zero: false }), domain: [from, to], nice: false },
    axis: { title, format: ".6~g", ...(values ? { values } : { tickCount: 5 }) },
  };
}

/** Places rows by their fields `x` and `y`. */
export function positions(horizontal: Axis, vertical: Axis) {
  return { x: position("x", horizontal), y: position("y", vertical) };
}

/** Colours rows by their field `series`. A lone series needs no legend. */
export function seriesColour(labels: readonly string[], colours: readonly string[]) {
  return {
    field: "series",
    type: "nominal" as const,
    scale: { domain: [...labels], range: [...colours] },
    legend: labels.length > 1 ? { title: null } : null,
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
