import { describe, expect, test } from "vitest";
import { analyse } from "../../src/analysis/analyse";
import { fitScreen } from "../../src/view/fit-layout";
import { figuresFor, plotChoices } from "../../src/view/plots";
import { themes } from "../../src/view/plots/theme";
import { screenOf } from "../../src/view/screen-html";
import { draw, stable } from "./drawing";
import { example, fit } from "./results";

const size = { width: 330, height: 240 };
const plot = ["probability", "qq", "hazard", "reliability", "cdf", "density", "region", "profile", "ttt"];
const figureOf = (result, view) => figuresFor(result, [result.fits[0]], view)[0];
const layersOf = ({ chart }) => chart.spec(themes.light).layer;

const values = "hours,status\n120,F\n260,F\n300,S\n410,F\n540,F\n700,S\n700,S\n820,F\n950,F\n1000,S";
const pumps = await fit([{ kind: "data", name: "pumps", values }], ["weibull"], { plot, costRatio: 10 });

test.each([...plot, "cost"])("the %s plot is offered, and drawn at the size that it is given", async (name) => {
  expect(plotChoices(pumps, pumps.fits).map((choice) => choice.name)).toContain(name);
  const figure = figureOf(pumps, { plot: name });
  const { svg } = await draw(figure, themes.light, size);
  expect(svg).toContain('width="330" height="240"');
  expect(figure.caption.length).toBeLessThanOrEqual(60);
  await expect(stable(svg)).toMatchFileSnapshot(`snapshots/${name}.svg`);
});

test.each(plot.slice(0, 6))("the %s plot switches its time axis, and marks the suspensions on it", async (name) => {
  for (const timeScale of ["linear", "log"]) {
    const figure = figureOf(pumps, { plot: name, timeScale });
    const { spec } = await draw(figure);
    expect([figure.timeScale, spec.scales.find((scale) => scale.name === "x").type]).toEqual([timeScale, timeScale]);
    const ticks = layersOf(figure).find((layer) => layer.name === "suspensions").data.values;
    expect(ticks.slice(0, 2).map(({ tip }) => tip)).toEqual([
      "1 unit still running at age 300 hours",
      "2 units still running at age 700 hours",
    ]);
  }
});

test.each(["mcf", "hazard"])("with repairs, the ticks of the %s plot are systems", async (name) => {
  const log = "pump,hours\nA,410\nA,730\nA,880\nA,950+\nB,620\nB,790\nB,840+";
  const fleet = await fit([{ kind: "data", name: "fleet", values: log, system: "pump" }], ["weibull"], {
    plot: [name],
  });
  const ticks = layersOf(figureOf(fleet, { plot: name })).find((layer) => layer.name === "suspensions").data.values;
  expect(ticks[0].tip).toBe("1 system still running at age 840 hours");
});

test("the pointer reads values and bounds between the computed ages", async () => {
  const result = await fit([example("wang")], ["exponential"], { plot });
  // Wang's 18 failures total 3097 hours, and every bound is the curve at a bound of the rate.
  const { lower, upper } = result.fits[0].parameters.rate;
  const { readAt } = figureOf(result, { plot: "reliability" }).chart;
  for (const age of [7.7, 33.3, 123.4, 401]) {
    const [value, least, most] = [18 / 3097, upper, lower].map((rate) =>
      Number((100 * Math.exp(-rate * age)).toPrecision(3)),
    );
    expect(readAt(age).slice(0, 2)).toEqual([
      `Surviving at age ${age}`,
      `exponential: about ${value}% (95%: ${least}% to ${most}%)`,
    ]);
  }
  expect(readAt(450)[1]).toContain("past the oldest unit");
  expect(readAt(1e6)).toEqual([]);
});

test("the plausible models are overlaid on request", async () => {
  const models = ["weibull", "lognormal", "gamma", "loglogistic", "exponential", "rayleigh", "gompertz"];
  const result = await fit([example("wang")], models, { plot: ["hazard"] });
  const { model, plausible } = result.findings[0];
  const chosen = result.fits.filter((each) => each.model === model);
  const [alone, overlaid] = [false, true].map((overlay) => figuresFor(result, chosen, { plot: "hazard", overlay })[0]);
  const legendOf = (figure) => layersOf(figure).at(-1).encoding.color.scale.domain;
  expect([alone.canOverlay, legendOf(alone)]).toEqual([true, [model]]);
  expect(legendOf(overlaid)).toEqual(plausible.slice(0, 6));
});

test("both walls of Aarset's bathtub have room", async () => {
  const result = await fit([example("aarset")], ["additive-weibull"], { plot: ["hazard"] });
  const { svg } = await draw(figureOf(result, { plot: "hazard" }), themes.light, size);
  const bars = [.../mark-rect.*?<\/g>/s.exec(svg)[0].matchAll(/h([\d.]+)v([\d.]+)/g)].map((bar) =>
    bar.slice(1).map(Number),
  );
  const [[firstWidth, firstHeight], [, secondHeight]] = bars;
  expect(firstWidth).toBeGreaterThan(20);
  expect(firstHeight - secondHeight).toBeGreaterThan(40);
  expect(bars.at(-1)[1]).toBeGreaterThan(firstHeight);
});

describe("a failure's line in the file", () => {
  const read = (text, keys = {}) =>
    analyse(
      { kind: "data", name: "a", file: "a.csv", ...keys },
      { readFile: async () => Buffer.from(text), progress() {} },
    );

  test.each([
    ["ties, counts and gaps", "time,status,count\n9,F,1\n\n5,S,1\n3,F,2\n9,F,1", {}, [[5, 5, 2, 6]]],
    [
      "groups",
      "time,site\n9,a\n8,b\n7,a\n6,b",
      { by: "site" },
      [
        [4, 2],
        [5, 3],
      ],
    ],
    ["a stop that drops a row", "entry,time\n20,30\n0,7\n1,4\n0,15", { entry: "entry", censorAt: 10 }, [[4, 3]]],
    ["renewal", "time,bay\n10,a\n4,b\n11,a", { renewal: "bay" }, [[4, 3, 2]]],
  ])("survives %s", async (_, text, keys, lines) => {
    const { observed } = (await read(text, keys)).display;
    expect(observed.map(({ points }) => points.map(({ line }) => line))).toEqual(lines);
  });

  test("survives thinning", async () => {
    const ages = Array.from({ length: 5000 }, (_, row) => ((row * 7919) % 5003) / 10 + 1);
    const { points } = (await read(["time", ...ages].join("\n"))).display.observed[0];
    expect(points.length).toBeLessThan(500);
    for (const { time, line } of points) expect(ages[line - 2]).toBeCloseTo(time, 9);
  });

  test.each(["qq", "probability"])("is in its tooltip on the %s plot", async (name) => {
    const figure = figureOf(await fit([example("aarset")], ["weibull"], { plot: [name] }), { plot: name });
    const dots = layersOf(figure).find(({ mark }) => mark.type === "circle").data.values;
    expect(dots[9].tip).toMatch(/^Line 11 of the file: failed at age 6\n/);
  });
});

test("a menu offers only the kinds that have something to draw, and keeps the one that it shows", async () => {
  const offered = (result) => plotChoices(result, result.fits).map(({ name }) => name);
  const data = [{ kind: "data", name: "pumps", values }];
  const regressed = await fit(data, ["weibull"], { plot, method: ["rrx"] });
  expect(offered(regressed)).toEqual(plot.filter((name) => !["region", "profile"].includes(name)));
  const unfailed = await fit([{ ...data[0], values: "10+ 20+ 30+" }], ["exponential"], { plot });
  expect(offered(unfailed)).toEqual([]);

  const { html } = screenOf(fitScreen(regressed, [0], [{ plot: "qq" }, { plot: "region" }]), { opened: new Set() });
  const menus = html.match(/<select[^>]*data-control="plot-.*?<\/select>/gs);
  expect(menus.map((menu) => menu.includes("Confidence region"))).toEqual([false, true]);
});
