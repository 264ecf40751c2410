// The plots of a warranty table. Both are of the finding, so they do not change with the fit that is chosen.
import type { ChartSize } from "../document";
import { percent, significant } from "../numbers";
import { expectedWords, predictionText } from "../sections/counts";
import { capitalised } from "../sections/phrases";
import { periodName, returnsIn } from "../warranty/finding";
import { curveTable } from "./curve-table";
import { layered, positions, tooltip, type Layer, type PlotAxis } from "./parts";
import type { Plot } from "./plot";
import type { Theme } from "./theme";

const HEADROOM = 1.08;
/** A bound this many times the greatest estimate is cut off, so that the bars stay visible. */
const FARTHEST_BOUND = 5;
const MOST_LABELS = 12;

/** Rows stand in the order given, by their field `place`. Their names are data, so no two need differ. */
function inOrder(title: string, names: readonly string[]) {
  const stride = Math.ceil(names.length / MOST_LABELS);
  const places = names.map((name, index) => (names.indexOf(name) === index ? name : `${name} (${index + 1})`));
  const values = places.filter((_, index) => index % stride === 0);
  const labelAngle = values.join("").length > 30 ? -45 : 0;
  const x = {
    field: "place",
    type: "ordinal" as const,
    scale: { domain: places },
    axis: { title, values, labelAngle, labelLimit: 80, labelOverlap: false },
  };
  return { x, places };
}

export const returnsToCome: Plot = (_, result) => {
  const returns = returnsIn(result);
  if (!returns?.periods.length) return [];
  const { periods } = returns;
  const title = periods[0].label ? capitalised(periodName(returns)) : `${capitalised(periodName(returns))}s from now`;
  const { x, places } = inOrder(
    title,
    periods.map(({ label, period }) => label ?? `${period}`),
  );
  const greatest = Math.max(...periods.map(({ estimate }) => estimate ?? 0));
  const highest = Math.max(
    greatest,
    ...periods.map(({ prediction }) => (prediction ? (prediction.upper ?? Infinity) : 0)),
  );
  const top = HEADROOM * Math.min(highest, Math.max(FARTHEST_BOUND * greatest, 5)) || 1;
  const counts: PlotAxis = { title: "Returns", from: 0, to: top };
  const rows = periods.map((each, index) => {
    const range = predictionText(each);
    const tip = `${places[index]}: ${expectedWords(each, "return")}${range && ` (${percent(result.level)}: ${range})`}`;
    return { place: places[index], y: each.estimate ?? 0, tip };
  });
  const ranges = periods.flatMap(({ prediction }, index) =>
    prediction ? { ...rows[index], y: prediction.lower, y2: Math.min(prediction.upper ?? top, top) } : [],
  );
  const { y } = positions(counts, counts);
  const spec = (theme: Theme, size?: ChartSize) => {
    const layers: Layer[] = [
      {
        data: { values: rows },
        mark: { type: "bar", color: theme.series[0], opacity: 0.55 },
        encoding: { x, y, tooltip },
      },
      {
        data: { values: ranges },
        mark: { type: "rule", color: theme.text, strokeWidth: 1.5 },
        encoding: { x, y, y2: { field: "y2" }, tooltip },
      },
    ];
    return layered(theme, size, layers);
  };
  const points = periods.map(({ period, estimate }) => ({ x: period, y: estimate ?? 0, series: "Expected" }));
  return [
    {
      title: "Returns to come",
      caption:
        ranges.length > 0
          ? `Bars are expected. Lines are ${percent(result.level)} bounds.`
          : "Bars are the expected returns.",
      detail: `Bars are the expected returns. Lines allow for chance and for the uncertainty of the fit.${highest > top ? " Some go on above the plot." : ""}`,
      chart: {
        alternative: `The returns to expect in each of the next ${periods.length} ${periodName(returns)}s.`,
        spec,
        numbers: () => curveTable([`${capitalised(periodName(returns))}s from now`, "Returns"], points),
      },
    },
  ];
};

export const returnsByLot: Plot = (_, result) => {
  const lots = returnsIn(result)?.lots.filter(({ age, sold }) => age > 0 && sold > 0) ?? [];
  if (lots.length === 0) return [];
  const { x, places } = inOrder(
    "Sold in",
    lots.map(({ lot }) => lot),
  );
  const top = HEADROOM * Math.max(...lots.flatMap(({ returned, expected }) => [returned, expected])) || 1;
  const counts: PlotAxis = { title: "Returns so far", from: 0, to: top };
  const rows = lots.map(({ lot, returned, expected, odd }, index) => ({
    place: places[index],
    ...{ returned, expected, odd },
    tip: `${lot}: ${returned} came back, against ${significant(expected)} expected${odd ? ". That is more than chance allows" : ""}`,
  }));
  const { y } = positions(counts, counts);
  const spec = (theme: Theme, size?: ChartSize) => {
    const dots = (odd: boolean): Layer => ({
      data: { values: rows.filter((row) => row.odd === odd).map((row) => ({ ...row, y: row.returned })) },
      mark: {
        type: "point",
        filled: true,
        opacity: 1,
        size: odd ? 110 : 45,
        shape: odd ? "diamond" : "circle",
        color: theme.series[Number(odd)],
      },
      encoding: { x, y, tooltip },
    });
    const bars: Layer = {
      data: { values: rows.map((row) => ({ ...row, y: row.expected })) },
      mark: { type: "bar", color: theme.neutral, opacity: 0.3 },
      encoding: { x, y, tooltip },
    };
    return layered(theme, size, [bars, dots(false), dots(true)]);
  };
  const hasOdd = lots.some(({ odd }) => odd);
  return [
    {
      title: "Returns by lot",
      caption: hasOdd ? "Bars are expected. A diamond is too many." : "Dots came back. Bars are expected.",
      detail: "A lot is marked if so many returns would have a chance under 5%, divided by the number of lots.",
      chart: { alternative: "The returns of each lot so far, against those that the fit expects.", spec },
    },
  ];
};
