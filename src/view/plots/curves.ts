// Curves against age, as the plots of fits and of described models share them.
import { withUnit } from "../../wording";
import type { CurveSeries } from "../../analysis/result";
import type { ChartSize } from "../document";
import { percent, significant, titleWithUnit } from "../numbers";
import { doubtLayers, type Doubt } from "./bands";
import { dashes, layered, positions, seriesColour, type PlotAxis, type Layer } from "./parts";
import type { Subject } from "./plot";
import type { Theme } from "./theme";

export interface Line {
  readonly label: string;
  readonly curves?: CurveSeries;
  /** Drawn thin, beneath the others. */
  readonly rival?: boolean;
  /** The age axis need not follow it past this. */
  readonly framedTo?: number;
}

export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  readonly series: string;
}

export interface PartPoint extends PlotPoint {
  /** Tells apart the parts of one series. */
  readonly part: string;
}

export const linesOf = (subjects: readonly Subject[]): Line[] =>
  subjects.map(({ label, fit, rival }) => ({ label, rival, curves: fit.display?.curves }));

export function shareText(share: number): string {
  const rounded = Number(share.toPrecision(4));
  return rounded === 1 && share < 1 ? "over 99.99%" : percent(rounded);
}

export const atAge = (time: number, unit: string | undefined) => `at age ${withUnit(significant(time), unit)}`;

export const rateTitle = (title: string, unit: string | undefined) =>
  titleWithUnit(title, unit ? `1/${unit}` : "per unit of time");

export function curvePoints(lines: readonly Line[], part: Exclude<keyof CurveSeries, "time" | "parts">) {
  return lines.flatMap(({ label, curves }) =>
    (curves?.time ?? []).flatMap((x, index): PlotPoint[] => {
      const y = curves?.[part][index];
      return typeof y === "number" ? [{ x, y, series: label }] : [];
    }),
  );
}

/** Says which line is the chosen one, where there are others. */
export function emphasisWords(lines: readonly Line[]): string {
  const chosen = lines.filter(({ rival }) => !rival);
  if (chosen.length === lines.length) return "";
  return chosen.length === 1 ? `The thick line is ${chosen[0].label}.` : "The thick lines are the chosen fits.";
}

export interface CurveChart {
  readonly lines: readonly Line[];
  readonly points: readonly PlotPoint[];
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  readonly doubt?: Doubt;
  readonly parts?: readonly PartPoint[];
}

/** Draws the lines over the layers that show the data. */
export function curveSpec(
  theme: Theme,
  size: ChartSize | undefined,
  { lines, points, x, y, doubt, parts = [] }: CurveChart,
  beneath: Layer[] = [],
) {
  const place = positions(x, y);
  const labels = lines.map(({ label }) => label);
  const color = seriesColour(labels, theme.series);
  const dashed = labels.map((_, index) => dashes[Math.floor(index / theme.series.length) % dashes.length]);
  const strokeDash = { ...color, scale: { domain: labels, range: dashed } };
  const encoding = { ...place, color, ...(labels.length > theme.series.length && { strokeDash }) };

  // Browsers drop a path whose points lie very far outside the picture.
  const far = 100 * (y.to - y.from);
  const [floor, ceiling] = y.log ? [y.from / 100, y.to * 100] : [y.from - far, y.to + far];
  const near = (point: PlotPoint) => ({ ...point, y: Math.min(Math.max(point.y, floor), ceiling) });
  const isPlaced = (point: PlotPoint) => !x.log || point.x > 0;
  const drawn = points.filter(isPlaced).map(near);
  const rivals = new Set(lines.filter(({ rival }) => rival).map(({ label }) => label));
  const stroke = (isRival: boolean, strokeWidth: number): Layer => ({
    data: { values: drawn.filter(({ series }) => rivals.has(series) === isRival) },
    mark: { type: "line", strokeWidth, clip: true },
    encoding,
  });
  const partLayer: Layer = {
    data: { values: parts.filter(isPlaced).map(near) },
    mark: { type: "line", strokeWidth: 1.25, strokeDash: [5, 4], clip: true },
    encoding: { ...place, color, detail: { field: "part", type: "nominal" } },
  };
  const layers: Layer[] = [
    ...(doubt ? doubtLayers(doubt, x, y, color) : []),
    ...beneath,
    ...(parts.length > 0 ? [partLayer] : []),
    ...(rivals.size > 0 ? [stroke(true, 1.25), stroke(false, 3)] : [stroke(false, 2.25)]),
  ];
  return layered(theme, size, layers, labels);
}

/** The data are neutral, unless there are groups to tell apart. */
export function groupColour(theme: Theme, subjects: readonly Subject[], symbolType?: string) {
  const hasGroups = subjects.some(({ observed }) => observed !== subjects[0].observed);
  const labels = subjects.map(({ label }) => label);
  return hasGroups ? { color: seriesColour(labels, theme.series, symbolType) } : {};
}
