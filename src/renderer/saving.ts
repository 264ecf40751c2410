import embed from "vega-embed";
import type { Chart, Figure } from "../view/document";
import { stillSpec } from "../view/plots/still";
import type { SavedPlot } from "../view/saved-plot";
import { onPress } from "./buttons";

export type Send = (plot: SavedPlot) => void;

/** Enough for 300 dots per inch at 12 cm wide. */
const PNG_SCALE = 4;

async function picture(chart: Chart, title: string, format: SavedPlot["format"]): Promise<string> {
  const options = { mode: "vega-lite", renderer: "svg", actions: false, defaultStyle: false, tooltip: false } as const;
  const { view, finalize } = await embed(document.createElement("div"), stillSpec(chart, title), options);
  try {
    return format === "svg" ? await view.toSVG() : (await view.toImageURL("png", PNG_SCALE)).split(",")[1];
  } finally {
    finalize();
  }
}

/** Sets the Save buttons to work. They stand in the order of the figures that have a chart. */
export function enableSaving(container: HTMLElement, figures: readonly Figure[], send: Send): void {
  const drawn = figures.flatMap(({ name, title, chart }) => (chart ? { name, title, chart } : []));
  for (const format of ["svg", "png"] as const) {
    container.querySelectorAll<HTMLElement>(`button.save-${format}`).forEach((button, index) => {
      const { name, title, chart } = drawn[index];
      const save = async () => send({ kind: "save-plot", format, name, content: await picture(chart, title, format) });
      onPress(button, save, "Could not save");
    });
  }
}
