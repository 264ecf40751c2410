import type { Chart } from "../view/document";
import { drawChart } from "./charts";
import { CHART_HEIGHT } from "./style";
import { editorTheme } from "./theme";

interface Drawing {
  readonly node: HTMLElement;
  readonly free: () => void;
}

interface Place {
  /** The spec that is drawn, or is being drawn. */
  wanted?: string;
  shown?: Drawing;
}

/** For an output that is not laid out yet. */
const USUAL_WIDTH = 360;

/** The charts of one output. Each stays in view until the next is ready, and is not drawn again unless it has changed. */
export class Drawings {
  private readonly places: Place[] = [];
  private hosts: HTMLElement[] = [];

  async show(hosts: HTMLElement[], charts: readonly Chart[]): Promise<void> {
    this.hosts = hosts;
    this.freeFrom(charts.length);
    charts.forEach((_, index) => {
      const { shown } = (this.places[index] ??= {});
      if (shown && shown.node.parentNode !== hosts[index]) hosts[index].append(shown.node);
    });
    await Promise.all(charts.map((chart, index) => this.draw(index, chart)));
  }

  dispose(): void {
    this.freeFrom(0);
  }

  private freeFrom(first: number): void {
    for (const place of this.places.splice(first)) {
      place.wanted = undefined;
      place.shown?.free();
    }
  }

  private async draw(index: number, chart: Chart): Promise<void> {
    const place = this.places[index];
    const size = { width: this.hosts[index].clientWidth || USUAL_WIDTH, height: CHART_HEIGHT };
    const sized: Chart = { ...chart, spec: (theme) => chart.spec(theme, size) };
    const wanted = fingerprint(sized);
    if (wanted === place.wanted) return;
    place.wanted = wanted;
    const node = document.createElement("div");
    const free = await drawChart(node, sized);
    if (place.wanted !== wanted) return free();
    place.shown?.free();
    place.shown = { node, free };
    this.hosts[index].replaceChildren(node);
    // The message of a chart that failed is to be read out.
    if (!node.querySelector("svg")) this.hosts[index].removeAttribute("role");
  }
}

function fingerprint(chart: Chart): string {
  try {
    return JSON.stringify(chart.spec(editorTheme()));
  } catch (error) {
    // `drawChart` meets the same error, and shows it.
    return String(error);
  }
}
