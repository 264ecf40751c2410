import { expect, test } from "vitest";
import { hazardRange } from "../../src/view/plots/hazard";
import { logTicks } from "../../src/view/plots/parts";
import { themes } from "../../src/view/plots/theme";
import { draw, figuresOf } from "./drawing";
import { example, fit } from "./results";

test.each(["lai", "xie", "sarhan-zaindin", "weibull"])("the plots of %s draw in every theme", async (model) => {
  const figures = figuresOf(await fit([example("aarset")], [model]));
  expect(figures.map(({ name }) => name)).toEqual(["qq", "hazard", "region"]);
  for (const theme of Object.values(themes)) {
    for (const figure of figures) expect((await draw(figure, theme)).svg).toContain(theme.series[0]);
  }
});

test("groups overlay, and their names and unit never reach an expression", async () => {
  const unit = `o'd"d.[0]\\`;
  const groups = [example("wang", { unit, name: `x${unit}` }), example("aarset", { unit })];
  const figures = figuresOf(await fit(groups, ["weibull"]));
  expect(figures.map(({ name }) => name)).toEqual(["qq", "hazard", "region"]);
  for (const figure of figures) {
    const { spec, svg } = await draw(figure);
    expect(svg).toContain("aarset (weibull)");
    expect(svg).toContain(unit);
    JSON.stringify(spec, (key, value) => {
      if (["signal", "expr", "test", "field"].includes(key)) expect(JSON.stringify(value)).not.toContain("d.[0]");
      return value;
    });
  }
});

test("a region that is missing, open or clipped says so", async () => {
  const [, , lone] = figuresOf(await fit([example("wang")], ["exponential"]));
  expect(lone.chart.alternative).toMatch(/profile likelihood of rate/);
  const [, , missing] = figuresOf(await fit([example("wang")], ["weibull"], { method: ["mps"] }));
  expect(missing.chart).toBeUndefined();
  expect(missing.caption).toMatch(/maximum-likelihood/);

  const result = await fit([example("wang")], ["weibull"]);
  const [, middle, outer] = result.fits[0].display.region.contours;
  Object.assign(middle, { clipped: true });
  Object.assign(outer, { clipped: true, closed: false });
  expect(figuresOf(result)[2].caption).toMatch(/^Open at 99%/);
  expect(figuresOf(result)[2].detail).toMatch(/open at 99%.*At 95% it closes beyond the axes/);
});

test("a hazard that is infinite at zero does not flatten the rest", () => {
  expect(hazardRange([0.01, 0.02, 0.04], [1e12, 0.02, 0.03]).to).toBeLessThan(0.1);
});

test("a log axis has a few round ticks over any range", () => {
  expect(logTicks(0.8, 30)).toEqual([1, 2, 5, 10, 20]);
  expect(logTicks(1e-290, 1e280).length).toBeLessThanOrEqual(7);
});
