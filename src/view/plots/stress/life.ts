// B-lives against each stress, on the scale that makes its law a straight line.
import type { LifeAgainstStress } from "../../../analysis/result";
import type { ChartSize, ResultTable } from "../../document";
import { lifeName, percent, titleWithUnit } from "../../numbers";
import { sentences } from "../../sections/phrases";
import { nameAndUnit, valueText } from "../../stress/conditions";
import { curveTable } from "../curve-table";
import { extent, layered, positions, seriesColour, tooltip, type Layer, type PlotAxis } from "../parts";
import type { Drawing } from "../plot";
import { ageText } from "../readout";
import type { Theme } from "../theme";
import { bandlessWords, boundsOn, forEachFit, markWords, samplingWords, stressAxis } from "./units";
import { unitLayers, unitWords, type StressSubject } from "./units";

/** A band may stretch the axis by this factor beyond the lines and the marks. */
const BAND_REACH = 10;

/** In pixels: a category's B-lives stand to the right of its units. */
const BESIDE = 9;

function pointsOf({ values, positions: places, lives }: LifeAgainstStress) {
  return lives.flatMap(({ fraction, age, lower, upper }) =>
    age.flatMap((y, index) => {
      const [from = null, to = null] = [lower?.[index], upper?.[index]];
      const bounds = from === null && to === null ? undefined : { lower: from ?? 0, upper: to ?? Infinity };
      return y ? { value: values[index], position: places[index], y, series: lifeName(fraction), bounds } : [];
    }),
  );
}

type Point = ReturnType<typeof pointsOf>[number];

function lifeAxis(points: readonly Point[], ages: readonly number[], title: string): PlotAxis | undefined {
  const shown = extent([...points.map(({ y }) => y), ...ages]);
  if (!shown) return undefined;
  const bounds = points.flatMap(({ bounds }) => (bounds ? [bounds.lower, bounds.upper] : []));
  const from = Math.max(Math.min(shown[0], ...bounds), shown[0] / BAND_REACH);
  const to = Math.min(Math.max(shown[1], ...bounds), shown[1] * BAND_REACH);
  const margin = Math.max(1.1, (to / from) ** 0.04);
  return { title, from: from / margin, to: to * margin, log: true };
}

function numbersOf(points: readonly Point[], titles: [string, string], level: number): ResultTable {
  const rows = points.map((point) => ({ ...point, x: point.value }));
  const spans = rows.flatMap(({ x, series, bounds }) => (bounds ? { x, series, piece: 0, ...bounds } : []));
  return curveTable(titles, rows, { spans, level, hasGaps: false, dataEnds: [] });
}

function drawing(subject: StressSubject, along: LifeAgainstStress, index: number): Drawing[] {
  const { result, fit, stresses, tested } = subject;
  const [stress, axis, { unit }] = [stresses[index], tested.axes[index], result.data];
  const { categories } = axis;
  const { name } = nameAndUnit(stress);
  const hasOthers = stresses.length > 1;
  const points = pointsOf(along);
  const marks = tested.units.flatMap((each, row) => {
    const y = along.ages[row];
    if (!y) return [];
    const moved = hasOthers ? `\nDrawn at ${ageText(y, unit, 3)}, as if the other stresses were at use` : "";
    const x = categories?.[each.values[index]] ?? each.positions[index];
    return { x, y, failed: each.failed, tip: unitWords(subject, each) + moved };
  });
  const x = stressAxis(stress, axis);
  const y = lifeAxis(
    points,
    marks.map((mark) => mark.y),
    titleWithUnit("Life", unit),
  );
  if (!y) return [];
  const labels = [...new Set(points.map(({ series }) => series))];
  const age = (value: number) => (value === Infinity ? "no limit" : ageText(value, unit, 3));
  const rows = points.map(({ value, position, series, bounds, y: life }) => {
    const at = valueText(stress, categories?.[value] ?? Number(value.toPrecision(4)));
    const range = bounds ? ` (${percent(result.level)}: ${age(bounds.lower)} to ${age(bounds.upper)})` : "";
    const [bottom, top] = bounds ? boundsOn(y, bounds.lower, bounds.upper) : [];
    const tip = `${series} at ${at}: about ${age(life)}${range}`;
    return { x: categories?.[value] ?? position, y: life, bottom, top, series, tip, isUse: position === axis.use };
  });

  const spec = (theme: Theme, size?: ChartSize) => {
    const onScale = positions(x, y);
    const byCategory = {
      field: "x",
      type: "nominal" as const,
      scale: { domain: [...(categories ?? [])] },
      axis: { title: x.title, labelAngle: 0, labelLimit: 90 },
    };
    const place = categories ? { ...onScale, x: byCategory } : onScale;
    const color = seriesColour(labels, theme.series, categories && "circle");
    const ofLife = (label: string, order: number): Layer[] => {
      const values = rows.filter(({ series }) => series === label);
      const bounded = values.flatMap((row) => (row.bottom === undefined ? [] : { ...row, y: row.bottom }));
      const own = { color: theme.series[order], clip: true, ...(categories && { xOffset: BESIDE * (order + 1) }) };
      const range: Layer = {
        data: { values: bounded },
        mark: categories ? { type: "rule", strokeWidth: 2, ...own } : { type: "area", opacity: 0.18, ...own },
        encoding: { ...place, y2: { field: "top" } },
      };
      const dots: Layer = {
        data: { values: values.filter(({ isUse }) => isUse || categories) },
        mark: { type: "circle", size: 45, opacity: 1, ...own },
        encoding: { ...place, tooltip, ...(categories && { color }) },
      };
      return [...(bounded.length > 0 ? [range] : []), dots];
    };
    const use = { values: [{ x: categories?.[axis.use] ?? axis.use }] };
    const side = categories ? "right" : axis.use > (axis.from + axis.to) / 2 ? "right" : "left";
    const layers: Layer[] = [
      { data: use, mark: { type: "rule", color: theme.neutral, strokeDash: [2, 3] }, encoding: { x: place.x } },
      {
        data: use,
        mark: {
          type: "text",
          text: "use",
          color: theme.text,
          y: { expr: "height - 8" },
          align: side,
          dx: side === "left" ? 6 : -6,
        },
        encoding: { x: place.x },
      },
      ...unitLayers(theme, marks, place),
      ...(categories || rows.length === 0
        ? []
        : [{ data: { values: rows }, mark: { type: "line", strokeWidth: 2 }, encoding: { ...place, color } } as const]),
      ...labels.flatMap(ofLife),
    ];
    return layered(theme, size, layers, labels);
  };

  const ranges = `${categories ? "Bars are" : "Shading is"} the ${percent(result.level)} range of each life.`;
  return [
    {
      title: `Life against ${name}`,
      caption: hasOthers ? "With the other stresses brought to use." : markWords(tested),
      detail: sentences(
        hasOthers && markWords(tested),
        labels.length === 1 && `The fitted life is ${labels[0]}.`,
        points.some(({ bounds }) => bounds) ? ranges : bandlessWords(fit),
        !categories && `The axis is spaced as the ${stress.law} law has it.`,
        ...samplingWords(tested),
      ),
      chart: {
        alternative: `${labels.join(" and ") || "Life"} against ${name}, with the units of the test and the value at use.`,
        spec,
        numbers: categories ? undefined : () => numbersOf(points, [x.title, y.title], result.level),
      },
    },
  ];
}

export const lifeAgainstStress = forEachFit((subject) =>
  (subject.lines.lives ?? []).flatMap((along, index) => drawing(subject, along, index)),
);
