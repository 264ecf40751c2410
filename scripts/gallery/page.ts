// Runs in the browser: a result as the notebook shows it, and beneath it every kind of plot.
import type { OutputItem, RendererContext } from "vscode-notebook-renderer";
import type { FitResult, Result } from "../../src/analysis/result";
import { USUAL_PLOTS } from "../../src/language/plots";
import { activate } from "../../src/renderer";
import { drawChart } from "../../src/renderer/charts";
import type { Figure } from "../../src/view/document";
import { modesAsGroups } from "../../src/view/modes/as-groups";
import { figuresFor, plotChoices } from "../../src/view/plots";
import { firstSelection, plotted } from "../../src/view/selection";

declare const result: Result;

const SIZE = { width: 330, height: 240 };

function everyFigure(given: FitResult): Figure[] {
  const fitted = given.display.modes ? modesAsGroups(given) : given;
  const fits = plotted(firstSelection(given)).map((index) => fitted.fits[index]);
  const plain = plotChoices(fitted, fits).flatMap(({ name }) =>
    figuresFor(fitted, fits, { plot: name, overlay: false }).slice(0, 1),
  );
  const varied = plain
    .filter(({ name }) => ["probability", "hazard", "reliability"].includes(name))
    .flatMap(({ name, timeScale }) =>
      figuresFor(fitted, fits, { plot: name, timeScale: timeScale === "log" ? "linear" : "log", overlay: true }),
    );
  return [...plain, ...varied];
}

function add(parent: Element, tag: string, textContent = ""): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent }));
}

async function show(): Promise<void> {
  // Next steps and the buttons that save appear only where there is an editor to tell.
  const renderer = await activate({ postMessage: () => undefined } as unknown as RendererContext<unknown>);
  const usual =
    result.kind === "fit" && !result.display.modes
      ? { ...result, display: { ...result.display, plots: result.display.plots.slice(0, USUAL_PLOTS.length) } }
      : result;
  const item = { id: "result", metadata: { id: "result" }, json: () => usual } as OutputItem;
  await renderer?.renderOutputItem(item, add(document.body, "main"), new AbortController().signal);

  const sheet = add(document.body, "section");
  for (const { name, title, caption, detail = "", chart } of result.kind === "fit" ? everyFigure(result) : []) {
    const figure = add(sheet, "figure");
    figure.dataset.plot = name;
    add(figure, "b", title);
    if (chart) await drawChart(add(figure, "div"), { ...chart, spec: (theme) => chart.spec(theme, SIZE) });
    add(figure, "figcaption", caption).title = detail;
  }
  document.body.dataset.drawn = "";
}

void show();
