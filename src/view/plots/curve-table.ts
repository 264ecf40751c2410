// The numbers behind a plot, for a spreadsheet.
import type { ResultTable } from "../document";
import { percent } from "../numbers";
import { numberColumns } from "../sections/tables";
import type { Doubt } from "./bands";

interface Plotted {
  readonly x: number;
  readonly y: number;
  readonly series: string;
}

type Titles = readonly [horizontal: string, vertical: string];

const DIGITS = 10;

function numberText(value: number | undefined): string {
  if (value === undefined) return "";
  return Number.isFinite(value) ? String(Number(value.toPrecision(DIGITS))) : "unbounded";
}

/** A band is computed at fewer ages than its curve. Its other cells stay empty, since nothing is interpolated. */
function withBand(points: readonly Plotted[], spans: Doubt["spans"]): string[][] {
  const names = new Set(points.map(({ series }) => series));
  return [...names].flatMap((name) => {
    const byAge = new Map<string, { x: number; y?: number; lower?: number; upper?: number }>();
    for (const row of [...points, ...spans].filter(({ series }) => series === name)) {
      byAge.set(numberText(row.x), { ...byAge.get(numberText(row.x)), ...row });
    }
    const rows = [...byAge.values()].sort((one, other) => one.x - other.x);
    return rows.map(({ x, y, lower, upper }) => [name, ...[x, y, lower, upper].map(numberText)]);
  });
}

/** One row for each point, in the quantities' own units and not as the axes transform or clip them. */
export function curveTable(titles: Titles, points: readonly Plotted[], doubt?: Doubt): ResultTable {
  const { spans = [], level = 0 } = doubt ?? {};
  const bounds = spans.length > 0 ? ["Lower", "Upper"].map((end) => `${end} ${percent(level)}`) : [];
  const rows =
    spans.length > 0
      ? withBand(points, spans)
      : points.map(({ series, x, y }) => [series, numberText(x), numberText(y)]);
  return {
    name: "curve",
    label: `${titles[1]} against ${titles[0]}`,
    columns: [{ title: "Curve", style: "name" }, ...numberColumns(...titles, ...bounds)],
    rows: rows.map((cells) => ({ cells })),
  };
}
