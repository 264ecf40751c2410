import type { FitResult, ModelFacts, ProfilePlot } from "../../analysis/result";
import type { ChartSize } from "../document";
import { percent, significant } from "../numbers";
import { curveTable } from "./curve-table";
import { parameterAxis, valueWords } from "./parameter-axis";
import { layered, positions, tooltip } from "./parts";
import { chosenOf, type Chosen, type Drawing, type Plot } from "./plot";
import type { Theme } from "./theme";

/** The axis ends at this multiple of the cut-off. */
const HEADROOM = 2;

const DROP = "2 × log-likelihood drop";

function specOf(
  { axis, points, cutOff }: ProfilePlot,
  model: ModelFacts,
  theme: Theme,
  size: ChartSize | undefined,
  color: string,
) {
  const top = HEADROOM * cutOff;
  const place = positions(parameterAxis(axis, model), { title: DROP, from: 0, to: top });
  const rows = points.map(([x, drop]) => {
    const y = Math.min(drop ?? Infinity, 100 * top);
    return { x, y, tip: `${valueWords(axis, x, model)}: twice the drop is ${significant(y)}` };
  });
  const spec = layered(theme, size, [
    {
      data: { values: [{ y: cutOff, tip: `Cut-off: ${significant(cutOff)}` }] },
      mark: { type: "rule", color: theme.neutral, strokeWidth: 1.25, strokeDash: [4, 3] },
      encoding: { y: place.y, tooltip },
    },
    { data: { values: rows }, mark: { type: "line", color, strokeWidth: 2.25, clip: true }, encoding: place },
    {
      data: { values: rows.filter(({ y }) => y <= top) },
      mark: { type: "circle", size: 90, opacity: 0, clip: true },
      encoding: { ...place, tooltip },
    },
  ]);
  return size ? spec : { ...spec, height: 220 };
}

export function profileDrawings({ fit, suffix, index: colour }: Chosen, { display, level }: FitResult): Drawing[] {
  const model = display.models[fit.model];
  const profiles = fit.display?.profiles ?? [];
  const caption = "Only a maximum-likelihood fit with free parameters of its own has a profile.";
  if (profiles.length === 0) return [{ title: `Profile likelihood${suffix}`, caption }];
  return profiles.map((plot) => {
    const name = parameterAxis(plot.axis, model).title;
    const sides = { left: plot.points[0], right: plot.points.at(-1) };
    const open = Object.entries(sides).filter(
      ([, end]) => typeof end?.[1] === "number" && end[1] < plot.cutOff * 0.999,
    );
    return {
      title: `Profile of ${name}${suffix}`,
      caption:
        open.length > 0
          ? `The ${percent(level)} range goes on past the ${open.map(([side]) => side).join(" and the ")} edge.`
          : `Values under the dashed line fit the data (${percent(level)}).`,
      detail: `The ${percent(level)} likelihood interval is where the curve lies below the dashed cut-off.`,
      chart: {
        alternative: `The profile likelihood of ${name}, with its cut-off.`,
        spec: (theme, size) => specOf(plot, model, theme, size, theme.series[colour % theme.series.length]),
        numbers: () =>
          curveTable(
            [name, DROP],
            plot.points.flatMap(([x, y]) => (y === null ? [] : { x, y, series: fit.model + suffix })),
          ),
      },
    };
  });
}

export const profile: Plot = (subjects, result) =>
  chosenOf(subjects).flatMap((subject) => profileDrawings(subject, result));
