// A mode has one colour in every plot, and the whole unit is neutral.
import type { Drawing } from "./plot";
import type { Theme } from "./theme";

function recoloured<Drawn extends Drawing>(drawing: Drawn, seriesOf: (theme: Theme) => readonly string[]): Drawn {
  const { chart } = drawing;
  if (!chart) return drawing;
  const spec: typeof chart.spec = (theme, size) => chart.spec({ ...theme, series: seriesOf(theme) }, size);
  return { ...drawing, chart: { ...chart, spec } };
}

/** For a plot of one mode, which would otherwise take the first mode's colour. */
export const inColourOfMode = <Drawn extends Drawing>(drawing: Drawn, place: number): Drawn =>
  recoloured(drawing, ({ series }) => series.map((_, index) => series[(index + place) % series.length]));

/** The whole unit is the series after its modes. Once the colours run out, dashes tell it apart. */
export const withNeutralWhole = <Drawn extends Drawing>(drawing: Drawn, modeCount: number): Drawn =>
  recoloured(drawing, ({ series, neutral }) => series.map((colour, index) => (index === modeCount ? neutral : colour)));
