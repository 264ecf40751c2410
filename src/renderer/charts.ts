import embed from "vega-embed";
import type { Chart } from "../view/document";
import { asError } from "../wording";
import { followPointer, onlyTipsTakePointer } from "./chart-pointer";
import { hideTooltip } from "./chart-tooltip";
import { editorTheme } from "./theme";

/** Returns the function that frees the view. A chart that cannot be drawn says so, and leaves the numbers standing. */
export async function drawChart(place: HTMLElement, chart: Chart): Promise<() => void> {
  try {
    const theme = editorTheme();
    const { view, finalize } = await embed(place, chart.spec(theme), {
      mode: "vega-lite",
      renderer: "svg",
      actions: false,
      defaultStyle: false,
      tooltip: () => undefined,
      patch: onlyTipsTakePointer,
    });
    followPointer(place, view, chart, theme.neutral);
    return () => {
      hideTooltip();
      finalize();
    };
  } catch (error) {
    place.removeAttribute("role");
    place.textContent = `This plot could not be drawn: ${asError(error).message}`;
    return () => undefined;
  }
}
