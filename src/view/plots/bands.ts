// What qualifies a fitted curve: its confidence band, and the age at which the data end.
import { percent } from "../numbers";
import { positions, type PlotAxis, type Layer, type seriesColour } from "./parts";
import type { Subject } from "./plot";

/** A band at one age. A bound that does not exist is infinite. */
export interface BandAtAge {
  readonly x: number;
  readonly lower: number;
  readonly upper: number;
  readonly series: string;
  /** A band breaks into pieces where it could not be computed. */
  readonly piece: number;
}

export interface Doubt {
  readonly spans: readonly BandAtAge[];
  readonly level?: number;
  readonly hasGaps: boolean;
  readonly dataEnds: readonly { readonly x: number; readonly series: string }[];
}

function spansOf({ fit, label }: Subject, part: "hazard" | "failed"): BandAtAge[] {
  const { time = [], [part]: band } = fit.display?.bands ?? {};
  if (!band) return [];
  let piece = 0;
  return time.flatMap((x, index) => {
    const [lower, upper] = [band.lower[index], band.upper[index]];
    if (lower !== null || upper !== null)
      return { x, lower: lower ?? 0, upper: upper ?? (part === "failed" ? 1 : Infinity), series: label, piece };
    // No band is expected at age zero, where a hazard can be infinite.
    if (x > 0) piece += 1;
    return [];
  });
}

/** More groups than this would hide their curves under each other's bands. */
const MOST_BANDS = 3;

/** Of the chosen fits alone, since rivals' bands would hide each other. */
export function doubtOf(subjects: readonly Subject[], level?: number, wanted?: "hazard" | "failed"): Doubt {
  const chosen = subjects.filter(({ rival }) => !rival);
  const part = chosen.length <= MOST_BANDS ? wanted : undefined;
  const spans = part ? chosen.flatMap((subject) => spansOf(subject, part)) : [];
  const hasGaps = chosen.some(({ fit, label }) => {
    const ages = part && fit.display?.bands?.[part] ? fit.display.bands.time : [];
    return ages.filter((age) => age > 0).length > spans.filter(({ x, series }) => x > 0 && series === label).length;
  });
  const dataEnds = chosen
    .filter(({ fit, observed }) => (fit.display?.curves?.time.at(-1) ?? 0) > observed.oldest)
    .map(({ observed, label }) => ({ x: observed.oldest, series: label }));
  return { spans, level, hasGaps, dataEnds };
}

/** Carries the bands to another scale, which may turn them over. */
export function rescaled(doubt: Doubt, scale: (value: number) => number): Doubt {
  const spans = doubt.spans.map((span) => {
    const ends = [scale(span.lower), scale(span.upper)];
    return { ...span, lower: Math.min(...ends), upper: Math.max(...ends) };
  });
  return { ...doubt, spans };
}

const endsWithin = ({ dataEnds }: Doubt, ages: PlotAxis) => dataEnds.filter(({ x }) => x < ages.to);

export function doubtWords(doubt: Doubt, ages: PlotAxis): string[] {
  const { spans, level = 0, hasGaps } = doubt;
  const ends = endsWithin(doubt, ages);
  return [
    spans.length > 0 && `Shading is the ${percent(level)} range at each age.`,
    hasGaps && "At some ages the range could not be computed.",
    spans.some(({ upper }) => upper === Infinity) && "At some ages the data set no upper bound.",
    ends.length > 0 && `Beyond ${ends.length > 1 ? "its" : "the"} dotted line a curve runs past the data.`,
  ].filter((sentence) => sentence !== false);
}

export function doubtLayers(doubt: Doubt, x: PlotAxis, y: PlotAxis, color: ReturnType<typeof seriesColour>): Layer[] {
  const place = positions(x, y);
  // Just outside the picture, so that an edge leaves it at about its true slope.
  const far = 10 * (y.to - y.from);
  const [floor, ceiling] = y.log ? [y.from / 100, y.to * 100] : [y.from - far, y.to + far];
  const held = (value: number) => Math.min(Math.max(value, floor), ceiling);
  const areas = doubt.spans
    .filter((span) => !x.log || span.x > 0)
    .map(({ lower, upper, ...span }) => ({ ...span, y: held(lower), top: held(upper) }));
  const ends = endsWithin(doubt, x);
  const { domain, range } = color.scale;
  // One layer for each, since an area that shared the lines' scale would restyle their legend.
  const bands = [...new Set(areas.map(({ series }) => series))].map((label): Layer => ({
    data: { values: areas.filter(({ series }) => series === label) },
    mark: { type: "area", color: range[domain.indexOf(label) % range.length], opacity: 0.2, clip: true },
    encoding: { ...place, y2: { field: "top" }, detail: { field: "piece" } },
  }));
  const rule: Layer = {
    data: { values: ends },
    mark: { type: "rule", strokeWidth: 1, strokeDash: [2, 3] },
    encoding: { x: place.x, color },
  };
  return [...bands, ...(ends.length > 0 ? [rule] : [])];
}
