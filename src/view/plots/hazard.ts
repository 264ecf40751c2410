import type { ChartSize } from "../document";
import { sentences } from "../sections/phrases";
import { ageAxis, timeScaleOf } from "./age-axis";
import { doubtOf, doubtWords } from "./bands";
import { curveTable } from "./curve-table";
import { curvePoints, curveSpec, emphasisWords, groupColour, linesOf, rateTitle } from "./curves";
import { suspensionTicks, tickWords } from "./marks";
import { asCurves, partPoints, partWords } from "./part-lines";
import { extent, positions, type Layer, type PlotAxis } from "./parts";
import { oneForEachGroup, type Plot, type Subject } from "./plot";
import { ageText, observedLabel, rate, readout } from "./readout";
import type { Theme } from "./theme";

const OF_UNITS = { title: "Hazard", meaning: "How fast units fail at each age.", noun: "unit" };
const OF_SYSTEMS = { title: "Repair rate", meaning: "How often a system fails.", noun: "system" };

/** Hazards that differ by more than this factor are drawn on a log axis. */
const WIDE = 20;

/** An early wall is a first bin this many times as high as the lowest, and a sliver if it takes under this share of the axis. */
const WALL = 3;
const SLIVER = 0.05;

/** The bars of more groups than this would hide the curves. The pointer still reads them. */
const MOST_BARRED = 3;

function binsOf({ observed: { hazard, youngest, group }, label }: Subject) {
  // No unit was at risk before the first entry.
  return hazard.map((bin) => ({ x: Math.max(bin.from, youngest), end: bin.to, y: bin.hazard, series: label, group }));
}

function hasThinWall({ observed: { hazard: bins } }: Subject, lastAge: number): boolean {
  const lowest = Math.min(...bins.map((bin) => bin.hazard));
  return bins.length > 1 && bins[0].to < SLIVER * lastAge && bins[0].hazard > WALL * lowest;
}

/** The data set the range. A curve may widen it only so far, since it can run to zero or infinity at either end. */
export function hazardRange(observed: readonly number[], fitted: readonly number[]): Omit<PlotAxis, "title"> {
  const positive = observed.filter((value) => value > 0);
  const [least, most] = extent(positive) ?? [0, fitted.toSorted((one, other) => one - other)[fitted.length >> 1] || 1];
  const [lowest, highest] = extent(fitted) ?? [least, most];
  const top = Math.min(Math.max(most, highest), 1.5 * most);
  if (least === 0 || most / least <= WIDE) return { from: 0, to: 1.08 * top };
  return { from: Math.max(Math.min(least, lowest), least / 3) / 1.5, to: 1.5 * top, log: true };
}

export const hazard: Plot = (subjects, { data: { unit }, level, repairs }, timeScale) => {
  const { title, meaning, noun } = repairs ? OF_SYSTEMS : OF_UNITS;
  const lines = linesOf(subjects);
  const points = curvePoints(lines, "hazard");
  if (points.length === 0) return [{ title, caption: "The fitted hazard has no values to plot." }];

  const parts = partPoints(lines, "hazard");
  const groups = oneForEachGroup(subjects);
  const bins = groups.flatMap(binsOf);
  const doubt = doubtOf(subjects, level, "hazard");
  const range = hazardRange(
    bins.map(({ y }) => y),
    [...points.map(({ y }) => y), ...doubt.spans.map(({ upper }) => upper).filter(Number.isFinite)],
  );
  const ages = ageAxis(lines, unit, timeScale, subjects);
  const to = Math.max(ages.to, ...bins.map(({ end }) => end));
  // A linear axis would squeeze the early wall of a bathtub, and a logarithmic one the late wall.
  const stretched = timeScale === undefined && groups.some((group) => hasThinWall(group, to));
  const x = { ...ages, to, stretched, title: stretched ? `${ages.title}, early ages stretched` : ages.title };
  const y = { ...range, title: rateTitle(title, unit) };
  const bars = (groups.length > MOST_BARRED ? [] : bins)
    .filter((bin) => bin.y > 0 && bin.end > x.from)
    .map((bin) => ({ ...bin, x: Math.max(bin.x, x.from), floor: range.from }));

  const barLayers = (theme: Theme): Layer[] => {
    const binned = { ...positions(x, y), x2: { field: "end" }, ...groupColour(theme, subjects) };
    return [
      {
        data: { values: bars },
        mark: { type: "rect", color: theme.neutral, opacity: 0.22 / groups.length },
        encoding: { ...binned, y2: { field: "floor" } },
      },
      { data: { values: bars }, mark: { type: "rule", color: theme.neutral, strokeWidth: 1.5 }, encoding: binned },
    ];
  };
  const spec = (theme: Theme, size?: ChartSize) =>
    curveSpec(theme, size, { lines, points, x, y, doubt, parts }, [
      ...(bars.length > 0 ? barLayers(theme) : []),
      ...suspensionTicks(theme, subjects, x, unit, { noun }),
    ]);
  const observedAt = (age: number) =>
    bins
      .filter((bin) => age > bin.x && age <= bin.end)
      .map(
        (bin) =>
          `${observedLabel(bin.group)}: ${rate.text(bin.y)} from age ${ageText(bin.x, undefined, 4)} to ${ageText(bin.end, unit, 4)}`,
      );
  const caption = bars.length > 0 ? `${meaning} Bars are the data.` : meaning;
  const detail = sentences(
    bars.length > 0 && `A bar is the failures in its span over the time that ${noun}s ran in it.`,
    emphasisWords(lines),
    partWords(lines, "hazard"),
    ...doubtWords(doubt, x),
    tickWords(subjects, noun),
    range.log && "The hazard's scale is logarithmic.",
    stretched && "Age is on a square-root scale.",
  );
  const shapes = subjects.map(({ fit, label }) => (fit.hazardShape ? `${label} (${fit.hazardShape})` : label));
  const alternative = `Fitted hazard against age for ${shapes.join(", ")}, over the observed hazard.`;
  const all = [...points, ...asCurves(parts)];
  const numbers = () => curveTable([ages.title, y.title], all, doubt);
  const readAt = readout({ name: title, measure: rate, unit, points: all, doubt, observedAt });
  return [{ title, caption, detail, timeScale: timeScaleOf(x), chart: { alternative, spec, readAt, numbers } }];
};
