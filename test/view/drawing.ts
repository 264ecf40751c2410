import { logger, parse, View, Warn } from "vega";
import { compile } from "vega-lite";
import { expect } from "vitest";
import { compose } from "../../src/view/compose";
import { themes } from "../../src/view/plots/theme";
import { useTypicalTextWidth } from "../../src/view/report/text-width";

// As in a report, whether or not an earlier file in this worker drew one.
useTypicalTextWidth();

export const figuresOf = (result) => compose(result).find(({ kind }) => kind === "plots").figures;

export async function draw({ chart }, theme = themes.light, size = undefined) {
  const warnings = [];
  const log = logger(Warn, undefined, (_method, _level, message) => warnings.push([...message]));
  const { spec } = compile(chart.spec(theme, size), { logger: log });
  const svg = await new View(parse(spec), { renderer: "none", logger: log }).toSVG();
  expect(warnings).toEqual([]);
  expect(svg).not.toMatch(/NaN|undefined/);
  return { spec, svg };
}

/** To whole pixels, without what Vega numbers anew each time or repeats on every element. */
export const stable = (svg) =>
  svg
    .replace(/<path class="(background|foreground)"[^>]*>/g, "")
    .replace(/ (class|role|aria-\w+|pointer-events|font-family|xmlns:xlink|version)="[^"]*"| opacity="1"/g, "")
    .replace(/clip\d+/g, "clip")
    .replace(/ (d|transform|[xy]2?)="[^"]*"/g, (attribute) =>
      attribute.replace(/-?\d+(\.\d+)?(e[+-]\d+)?/g, (number) => String(Math.round(Number(number) + 0.013) + 0)),
    )
    .replace(/(L-?\d+,-?\d+)\1+(?!\d)/g, "$1")
    .replace(/<(path|line|text)/g, "\n<$1");
