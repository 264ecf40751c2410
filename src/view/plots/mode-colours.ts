// A mode has one colour in every plot, and the whole unit is neutral.
import type { Figure } from "../document";
import type { Drawing } from "./plot";
import type { Theme } from "./theme";

function recoloured<Drawn extends Drawing>(drawing: Drawn, seriesOf: (theme: Theme) => readonly string[]): Drawn {
  const { chart } = drawing;
  if (!chart) return drawing;
  const spec: typeof chart.spec = (theme, size) => chart.spec({ ...theme, series: seriesOf(theme) }, size);
  return { ...drawing, chart: { ...chart, spec } };
}

/** For a plot of one mode, which would otherwise take the first mode's colour. */
export function inColourOfMode(figure: Figure, place: number): Figure {
  // Models that share a plot need colours of their own, but each has its own Q-Q plot.
  const step = figure.name === "qq" ? 0 : 1;
  return recoloured(figure, ({ series }) => series.map((_, index) => series[(place + step * index) % series.length]));
}

/** The whole unit is the series after its modes. Once the colours run out, dashes tell it apart. */
export const withNeutralWhole = <Drawn extends Drawing>(drawing: Drawn, modeCount: number): Drawn =>
  recoloured(drawing, ({ series, neutral }) => series.map((colour, index) => (index === modeCount ? neutral : colour)));
