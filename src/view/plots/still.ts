import type { TopLevelSpec } from "vega-lite";
import type { Chart } from "../document";
import { harmless } from "../harmless";
import type { Layer } from "./parts";
import { themes } from "./theme";

const TITLE_HEIGHT = 22;

const onlyCarriesTooltips = (layer: Layer) =>
  "mark" in layer && typeof layer.mark === "object" && "opacity" in layer.mark && layer.mark.opacity === 0;

/** A chart for paper or a file: in light colours on white, whatever the editor's theme. */
export function stillSpec(chart: Chart, title?: string): TopLevelSpec {
  const spec = chart.spec(themes.light);
  if (!("layer" in spec)) return spec;
  return {
    ...spec,
    background: "white",
    layer: spec.layer.filter((layer) => !onlyCarriesTooltips(layer)),
    ...(title && {
      title: {
        text: harmless(title),
        anchor: "start",
        fontSize: 13,
        color: themes.light.text,
        limit: Number(spec.width) - 8,
      },
      height: Number(spec.height) + TITLE_HEIGHT,
    }),
  };
}
