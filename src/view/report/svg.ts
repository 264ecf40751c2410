import * as vega from "vega";
import { compile } from "vega-lite";
import type { Figure } from "../document";
import { escapeHtml } from "../markup";
import { stillSpec } from "../plots/still";
import { asError } from "../../wording";
import { useTypicalTextWidth, widened } from "./text-width";

useTypicalTextWidth();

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
    return escapeHtml(`This plot could not be drawn: ${asError(error).message}`);
  } finally {
    view?.finalize();
  }
}
