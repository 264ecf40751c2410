// Probability paper with each condition's failures and line, and the line for use.
import type { Observed, Series } from "../../../analysis/result";
import type { ChartSize } from "../../document";
import { percent, titleWithUnit } from "../../numbers";
import { sentences } from "../../sections/phrases";
import { nameAndUnit, useInFull, valuePhrases, valuesAt, valueText } from "../../stress/conditions";
import { curveTable } from "../curve-table";
import { shareText } from "../curves";
import { failureWords } from "../marks";
import { extent, layered, legendRows, positions, seriesColour, tooltip, type Layer, type PlotAxis } from "../parts";
import type { Drawing } from "../plot";
import { percentAxis } from "../probability";
import { shareFailed } from "../readout";
import type { Theme } from "../theme";
import { bandlessWords, boundsOn, forEachFit, type StressSubject } from "./units";

const title = "Each condition on Weibull paper";
const USE = "At use";
const SHAPES = ["circle", "square", "triangle-up", "diamond"];

/** A taller legend would squeeze the plot, so the dots' tooltips have to do. */
const MOST_LEGEND_ROWS = 5;

const height = shareFailed.straighten;

/** Those with failures, from the harshest. Where there are too many to list, all units at use stand for them. */
function seriesOf({ fit, stresses, tested, observed }: StressSubject, ages: readonly Series[]) {
  if (!fit.conditions?.length) {
    const label = "Failures, brought to use";
    return [{ label, inFull: label, points: observed.points, ages: observed.youngest > 0 ? ages[0] : [] }];
  }
  const series = fit.conditions.map((condition, index) => {
    const values = valuesAt(stresses, condition);
    return {
      label: values.map((value, each) => valueText(stresses[each], value)).join(", "),
      inFull: valuePhrases(stresses, values).join(", "),
      points: tested.conditions[index].points,
      ages: ages[index],
      acceleration: condition.acceleration.estimate ?? 0,
    };
  });
  const drawn = series.length > 6 ? series.filter(({ points }) => points.length > 0) : series;
  return drawn
    .map((each) => (stresses.length === 1 && drawn.length <= 6 ? { ...each, label: each.inFull } : each))
    .sort((one, other) => other.acceleration - one.acceleration);
}

function drawing(subject: StressSubject): Drawing[] {
  const { result, fit, stresses, tested, lines } = subject;
  if (!lines.paper) return [];
  const { unit } = result.data;
  const { failed, conditions, use, band } = lines.paper;
  const isPooled = !fit.conditions?.length;
  const series = seriesOf(subject, conditions);
  const lineOf = (label: string, ages: Series) =>
    ages.flatMap((x, index) => (x ? { x, y: failed[index], series: label } : []));
  const [tests, atUse] = [series.flatMap(({ label, ages }) => lineOf(label, ages)), lineOf(USE, use)];
  const dots = series.flatMap(({ label, inFull, points }) =>
    points.map(({ time, position, line }: Observed["points"][number]) => ({
      x: time,
      y: height(position),
      series: label,
      tip: `${inFull}\n${failureWords(time, line, unit, isPooled)}\n${shareText(position)} had failed by then`,
    })),
  );
  // The lines' lower tails may run off by decades, so only that for use from B10 up is sure of its place.
  const framed = [...dots, ...atUse.filter(({ y }) => y >= 0.05)];
  const ages = extent(framed.map(({ x }) => x).filter((x) => x > 0));
  if (!ages) return [{ title, caption: "There are no failures to plot." }];
  const margin = Math.max(1.1, (ages[1] / ages[0]) ** 0.05);
  const x: PlotAxis = {
    title: titleWithUnit("Age", unit),
    from: ages[0] / margin,
    to: ages[1] * margin,
    log: "always",
  };
  const y = percentAxis([height(failed[0]), height(failed[failed.length - 1])], 0);
  const spans = (band?.failed ?? []).flatMap((share, index) => {
    const [lower = null, upper = null] = [band?.lower?.[index], band?.upper?.[index]];
    const [from, to] = boundsOn(x, lower, upper);
    return lower === null && upper === null ? [] : { y: height(share), x: from, right: to };
  });
  const labels = [...series.map(({ label }) => label), USE];

  function spec(theme: Theme, size?: ChartSize) {
    const [hues, ink] = [theme.series.slice(0, -1), theme.series[theme.series.length - 1]];
    const hasLegend = legendRows(labels, size) <= MOST_LEGEND_ROWS;
    const colours = seriesColour(labels, [...series.map((_, index) => hues[index % hues.length]), ink], "circle");
    const color = { ...colours, legend: hasLegend ? { title: null } : null };
    const shapes = series.map((_, index) => SHAPES[Math.floor(index / hues.length) % SHAPES.length]);
    const shape = { ...color, scale: { domain: labels, range: [...shapes, "M-1.4,-0.3H1.4V0.3H-1.4Z"] } };
    const place = positions(x, y);
    const stroke = (points: typeof tests, label: string, strokeWidth: number): Layer => ({
      data: { values: points.filter((point) => point.series === label).map((at) => ({ x: at.x, y: height(at.y) })) },
      mark: { type: "line", color: colours.scale.range[labels.indexOf(label)], strokeWidth, clip: true },
      encoding: place,
    });
    const shading: Layer = {
      data: { values: spans },
      mark: { type: "area", orient: "horizontal", color: ink, opacity: 0.14, clip: true },
      encoding: { ...place, x2: { field: "right" } },
    };
    const useLabel: Layer = {
      data: { values: atUse.slice(2, 3).map((at) => ({ x: at.x, y: height(at.y) })) },
      mark: { type: "text", text: "use", color: theme.text, align: "left", dx: 6 },
      encoding: place,
    };
    const layers: Layer[] = [
      ...(spans.length > 0 ? [shading] : []),
      ...series.filter((each) => each.ages.some(Boolean)).map(({ label }) => stroke(tests, label, 1.25)),
      {
        data: { values: dots.filter((dot) => dot.x > 0) },
        mark: { type: "point", filled: true, size: dots.length > 150 ? 14 : 30, opacity: 0.85 },
        encoding: { ...place, color, shape, tooltip },
      },
      ...(atUse.length > 0 ? [stroke(atUse, USE, 2.25), ...(hasLegend ? [] : [useLabel])] : []),
    ];
    return layered(theme, size, layers, hasLegend ? labels : []);
  }

  const order = stresses.map((stress) => nameAndUnit(stress).name).join(", ");
  return [
    {
      title: isPooled ? "Weibull paper at use" : title,
      caption: isPooled ? "Each failure's age is brought to use." : "Dots should follow the line of their colour.",
      detail: sentences(
        `The thick line is for ${useInFull(stresses)}.`,
        spans.length > 0
          ? `Shading is the ${percent(result.level)} range of its age at each share.`
          : bandlessWords(fit),
        !isPooled && "The lines are one fit, moved along by the law, with the harshest condition at the left.",
        !isPooled && stresses.length > 1 && `A condition is named by ${order}.`,
        tested.conditions.some(({ youngest }) => youngest > 0) &&
          "A condition's shares are of the units that last until its records begin.",
      ),
      chart: {
        alternative: `The share failed against age on Weibull paper, in the test and at ${useInFull(stresses)}.`,
        spec,
        numbers: () => curveTable([x.title, "Share failed"], [...tests, ...atUse]),
      },
    },
  ];
}

export const conditions = forEachFit(drawing);
