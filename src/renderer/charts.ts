import embed from "vega-embed";
import type { Chart } from "../view/document";
import { editorTheme } from "./theme";

/** Tooltips live in the page's body, outside every output's shadow root. */
const tooltipStyle = new CSSStyleSheet();
tooltipStyle.replaceSync(`
#vg-tooltip-element.editor-theme {
  max-width: 320px;
  padding: 4px 8px;
  border-color: var(--vscode-editorHoverWidget-border);
  background: var(--vscode-editorHoverWidget-background);
  color: var(--vscode-editorHoverWidget-foreground);
  font: 12px var(--vscode-font-family);
}`);
document.adoptedStyleSheets.push(tooltipStyle);

/** Returns the function that frees the view. A chart that cannot be drawn says so, and leaves the numbers standing. */
export async function drawChart(place: HTMLElement, chart: Chart): Promise<() => void> {
  try {
    const { finalize } = await embed(place, chart.spec(editorTheme()), {
      mode: "vega-lite",
      renderer: "svg",
      actions: false,
      defaultStyle: false,
      tooltip: { theme: "editor" },
    });
    return finalize;
  } catch (error) {
    place.removeAttribute("role");
    place.textContent = `This plot could not be drawn: ${error instanceof Error ? error.message : String(error)}`;
    return () => undefined;
  }
}
