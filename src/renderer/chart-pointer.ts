// The pointer over a chart: a mark's own tooltip, or else a rule that reads the curves at its age.
import type { Spec, View } from "vega";
import type { Chart } from "../view/document";
import { hideTooltip, showTooltip } from "./chart-tooltip";

/** Lines and bands must not take the pointer from the dots beneath them. */
export function onlyTipsTakePointer(spec: Spec): Spec {
  const marks = spec.marks?.map((mark) => {
    const hasTip = (each: typeof mark): boolean =>
      each.type === "group" ? (each.marks ?? []).some(hasTip) : each.encode?.update?.tooltip !== undefined;
    const passive = (each: typeof mark): typeof mark =>
      each.type === "group"
        ? { ...each, interactive: false, marks: each.marks?.map(passive) }
        : { ...each, interactive: false };
    return hasTip(mark) ? mark : passive(mark);
  });
  return { ...spec, marks };
}

function createRule(colour: string): SVGLineElement {
  const rule = document.createElementNS("http://www.w3.org/2000/svg", "line");
  rule.classList.add("pointer-rule");
  rule.style.cssText = `stroke: ${colour}; pointer-events: none`;
  return rule;
}

export function followPointer(place: HTMLElement, view: View, { readAt }: Chart, colour: string): void {
  const svg = place.querySelector("svg");
  // Its coordinates are those of the scales, however the picture is padded or zoomed.
  const frame = svg?.querySelector<SVGGElement>(":scope > g");
  if (!svg || !frame) return;
  const rule = createRule(colour);
  const scale = (name: string) => view.scale(name) as { range(): number[]; invert(pixel: number): number };

  function readCurves(event: PointerEvent): string | undefined {
    if (!readAt) return undefined;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(frame?.getScreenCTM()?.inverse());
    const [width, height] = ["x", "y"].map((name) => Math.max(...scale(name).range()));
    const lines = x < 0 || x > width || y < 0 || y > height ? [] : readAt(scale("x").invert(x));
    if (lines.length === 0) return undefined;
    for (const [name, value] of Object.entries({ x1: x, x2: x, y1: 0, y2: height }))
      rule.setAttribute(name, String(value));
    frame?.append(rule);
    return lines.join("\n");
  }

  svg.addEventListener("pointermove", (event) => {
    rule.remove();
    // Vega keeps each element's scene item on it.
    const { tooltip } = (event.target as { __data__?: { tooltip?: unknown } }).__data__ ?? {};
    const text = typeof tooltip === "string" ? tooltip : readCurves(event);
    if (text) showTooltip(text, event);
    else hideTooltip();
  });
  svg.addEventListener("pointerleave", () => {
    rule.remove();
    hideTooltip();
  });
}
