import { logger, parse, View, Warn } from "vega";
import { compile } from "vega-lite";
import { expect } from "vitest";
import { compose } from "../../src/view/compose";
import { themes } from "../../src/view/plots/theme";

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
