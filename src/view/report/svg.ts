import * as vega from "vega";
import { compile } from "vega-lite";
import type { Figure } from "../document";
import { escapeHtml } from "../markup";
import { stillSpec } from "../plots/still";

/** With no canvas to measure text on, Vega takes a letter to be 0.8 em wide, which leaves plots half margin. */
const LETTER_WIDTH = { vega: 0.8, typical: 0.58 };

interface TextMetrics {
  width(item: { fontSize?: number; limit?: number }, text: unknown): number;
}

(vega as unknown as { textMetrics: TextMetrics }).textMetrics.width = ({ fontSize = 11, limit }, text) =>
  LETTER_WIDTH.typical * Math.min(String(text ?? "").length * fontSize, (limit || Infinity) / LETTER_WIDTH.vega);

/** Vega still cuts long labels short by its own measure. */
const widened = (limit: unknown) => (Number(limit) * LETTER_WIDTH.vega) / LETTER_WIDTH.typical;

/** A chart that cannot be drawn says so, and leaves the numbers standing. */
export async function figureSvg({ chart }: Figure): Promise<string> {
  if (!chart) return "";
  let view: vega.View | undefined;
  try {
    const spec = stillSpec(chart);
    const { axisX, axisY, legend } = spec.config ?? {};
    const config = {
      ...spec.config,
      axisX: { titleLimit: widened(axisX?.titleLimit) },
      axisY: { titleLimit: widened(axisY?.titleLimit) },
      legend: { ...legend, labelLimit: widened(legend?.labelLimit) },
    };
    view = new vega.View(vega.parse(compile({ ...spec, config }).spec), { renderer: "none" });
    return await view.toSVG();
  } catch (error) {
    return escapeHtml(`This plot could not be drawn: ${error instanceof Error ? error.message : String(error)}`);
  } finally {
    view?.finalize();
  }
}
