import type { HazardShape, Observed } from "../../analysis/result";
import type { ChartSize } from "../document";
import { significant } from "../numbers";
import { curveTable } from "./curve-table";
import { shareText } from "./curves";
import { diagonal, layered, positions, seriesColour, tooltip } from "./parts";
import type { Drawing, Plot } from "./plot";
import type { Theme } from "./theme";

const title = "Total time on test";

const suggestions: Record<HazardShape, string> = {
  constant: "keeps near the diagonal, so these data do not rule out a constant hazard",
  increasing: "arches above the diagonal, which suggests a rising hazard",
  decreasing: "sags below the diagonal, which suggests a falling hazard",
  bathtub: "sags and then arches, which suggests a bathtub hazard",
  hump: "arches and then sags, which suggests a hazard that rises, then falls",
  wavy: "bends several times, which suggests more than one kind of unit or of failure",
};

/** What each group's total time on test suggests, in sentences. */
export function suggestedShapes(observed: readonly Observed[]): string {
  const said = observed.flatMap(({ group, totalTimeOnTest }) => {
    if (!totalTimeOnTest) return [];
    const { suggests } = totalTimeOnTest;
    const curve = group === undefined ? "The total time on test" : `The total time on test of ${group}`;
    return `${curve} ${suggests ? suggestions[suggests] : "shows no clear trend: an arch would mean a rising hazard, and a sag a falling one"}.`;
  });
  return said.join(" ");
}

export function tttDrawing(observed: readonly Observed[]): Drawing {
  const drawn = observed.filter(({ totalTimeOnTest }) => totalTimeOnTest);
  if (drawn.length === 0) return { title, caption: "These data have no such plot: it needs failures at known ages." };
  const labels = drawn.map(({ group }) => group ?? "data");
  const values = drawn.flatMap(({ totalTimeOnTest }, index) =>
    (totalTimeOnTest?.points ?? []).map(([x, y]) => {
      return { x, y, series: labels[index], tip: `${significant(y)} of the total time, with ${shareText(x)} failed` };
    }),
  );
  const titles = ["Share of the failures", "Scaled total time on test"] as const;
  const place = positions({ title: titles[0], from: 0, to: 1 }, { title: titles[1], from: 0, to: 1 });
  const spec = (theme: Theme, size?: ChartSize) => {
    const encoding = { ...place, color: seriesColour(labels, theme.series) };
    const dotSize = values.length > 150 ? 6 : 18;
    return layered(
      theme,
      size,
      [
        diagonal(theme, place, 0, 1),
        { data: { values }, mark: { type: "line", strokeWidth: 1.75 }, encoding },
        { data: { values }, mark: { type: "circle", size: dotSize, opacity: 1 }, encoding: { ...encoding, tooltip } },
      ],
      labels,
    );
  };
  const alternative = "The scaled total time on test against the share of the failures, with the diagonal.";
  return {
    title,
    caption: "Above the line, wear-out; below it, early failures.",
    detail: suggestedShapes(drawn),
    chart: { alternative, spec, numbers: () => curveTable(titles, values) },
  };
}

export const ttt: Plot = (_, { display }) => [tttDrawing(display.observed)];
