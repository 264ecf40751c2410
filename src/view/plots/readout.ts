// What the pointer reads off the curves. Between the computed ages it interpolates, so it gives three digits.
import { withUnit } from "../../wording";
import { percent } from "../numbers";
import type { Doubt } from "./bands";
import type { PlotPoint } from "./curves";

const digits = (value: number, count: number): string => {
  const rounded = Number(value.toPrecision(count));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e9);
  return isPlain ? rounded.toLocaleString("en-US", { maximumSignificantDigits: count }) : rounded.toExponential();
};

/** An age from the data, with the digits that a file is likely to hold. */
export const ageText = (age: number, unit: string | undefined, count = 7) => withUnit(digits(age, count), unit);

/** A quantity, with a scale on which its curves are nearly straight against the logarithm of age. */
export interface Measure {
  readonly straighten: (value: number) => number;
  readonly restore: (straight: number) => number;
  readonly text: (value: number) => string;
}

export const rate: Measure = {
  straighten: Math.log,
  restore: Math.exp,
  text: (value) => (value === Infinity ? "no limit" : digits(value, 3)),
};

/** Near 100%, what matters is how far short of it a share falls. */
function shareText(share: number): string {
  if (share >= 1 || share <= 0.99) return `${digits(100 * share, 3)}%`;
  return share > 0.999999 ? "over 99.9999%" : `${digits(100 * share, 1 - Math.floor(Math.log10(1 - share)))}%`;
}

export const shareFailed: Measure = {
  straighten: (failed) => Math.log(-Math.log1p(-failed)),
  restore: (height) => -Math.expm1(-Math.exp(height)),
  text: shareText,
};

export const shareSurviving: Measure = {
  straighten: (surviving) => Math.log(-Math.log(surviving)),
  restore: (height) => Math.exp(-Math.exp(height)),
  text: shareText,
};

/** The rows on either side of an age, if there are any. */
function around<Row extends { readonly x: number }>(rows: readonly Row[], age: number): [Row, Row] | undefined {
  const next = rows.findIndex(({ x }) => x >= age);
  if (next >= 0 && rows[next].x === age) return [rows[next], rows[next]];
  return next > 0 ? [rows[next - 1], rows[next]] : undefined;
}

function between(age: number, ages: readonly number[], [first, last]: readonly number[], measure: Measure): number {
  if (first === last) return first;
  if (first === Infinity || last === Infinity) return Infinity;
  const [from, to] = [first, last].map(measure.straighten);
  if (!Number.isFinite(from + to) || ages[0] <= 0)
    return first + ((last - first) * (age - ages[0])) / (ages[1] - ages[0]);
  return measure.restore(from + ((to - from) * Math.log(age / ages[0])) / Math.log(ages[1] / ages[0]));
}

export interface Readable {
  /** What the values are, such as "Hazard". */
  readonly name: string;
  readonly measure: Measure;
  readonly unit: string | undefined;
  /** In the quantity's own units, and by rising age within a series. So are the bands. */
  readonly points: readonly PlotPoint[];
  readonly doubt?: Doubt;
  /** What the data say at an age, with no model. */
  readonly observedAt?: (age: number) => string[];
}

export function readout({ name, measure, unit, points, doubt, observedAt }: Readable): (age: number) => string[] {
  const { spans = [], level = 0, dataEnds = [] } = doubt ?? {};
  const ofSeries = <Row extends { readonly series: string }>(rows: readonly Row[], label: string) =>
    rows.filter(({ series }) => series === label);

  function boundsAt(label: string, age: number): string {
    const pair = around(ofSeries(spans, label), age);
    if (!pair || pair[0].piece !== pair[1].piece) return "";
    const [lower, upper] = (["lower", "upper"] as const).map((end) =>
      measure.text(
        between(
          age,
          pair.map(({ x }) => x),
          pair.map((span) => span[end]),
          measure,
        ),
      ),
    );
    return ` (${percent(level)}: ${lower} to ${upper})`;
  }

  return (pointed) => {
    // The values belong to the age as it is printed.
    const age = Number(pointed.toPrecision(4));
    const curves = [...new Set(points.map(({ series }) => series))].flatMap((label) => {
      const pair = around(ofSeries(points, label), age);
      if (!pair) return [];
      const value = between(
        age,
        pair.map(({ x }) => x),
        pair.map(({ y }) => y),
        measure,
      );
      const isBeyond = ofSeries(dataEnds, label).some(({ x }) => age > x);
      return `${label}: about ${measure.text(value)}${boundsAt(label, age)}${isBeyond ? ", past the oldest unit" : ""}`;
    });
    return curves.length > 0 ? [`${name} at age ${ageText(age, unit)}`, ...curves, ...(observedAt?.(age) ?? [])] : [];
  };
}

export const observedLabel = (group: string | undefined) => (group === undefined ? "Observed" : `Observed in ${group}`);
