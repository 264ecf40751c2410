// The papers' own printed numbers. Those that are in error are listed in docs/methods.md and left out here.
import { expect, test } from "vitest";
import { fitData } from "./support";

const column = (fit, name) =>
  ({ ...fit.parameters[name], lnL: fit.logLikelihood, aic: fit.aic, ks: fit.ks?.statistic, p: fit.ks?.p })[
    name in fit.parameters ? "estimate" : name
  ];

/** Each printed number must be ours when rounded to its digits. */
async function expectTable(file, keys, names, rows, dataKeys = {}) {
  const { fits } = await fitData(file, { ...keys, method: Object.keys(rows).join(", "), plot: "none" }, dataKeys);
  for (const [method, printed] of Object.entries(rows)) {
    const fit = fits.find((each) => each.method === method);
    printed.split(" ").forEach((text, index) => {
      if (text !== "-")
        expect(column(fit, names[index]).toFixed(text.split(".")[1].length), `${method} ${names[index]}`).toBe(text);
    });
  }
}

const XIE = ["alpha", "lambda", "beta", "lnL", "aic"];
const CHEN = ["alpha", "beta", "ks", "p"];

// The graphical row of Table 6 is quoted from Xie et al., whose α and scores differ from ours in the last digit.
test("Adam and Sazak, Table 6", () =>
  expectTable("aarset.csv", { model: "xie" }, XIE, {
    graphical: "110.1 0.0091 0.5326 -241.8 489.7",
    mml: "117.45 0.0157 0.8310 -236.78 479.55",
    combined: "113.76 0.0124 0.6818 -237.45 480.89",
  }));

test("Adam and Sazak, Table 7", () =>
  expectTable("wang.csv", { model: "xie" }, XIE, {
    graphical: "349.15 0.0029 0.6802 -110.67 227.35",
    mml: "386.95 0.0042 1.0119 -109.50 225.01",
    combined: "368.05 0.0035 - -109.63 -",
  }));

test("Mazucheli, Ghitany and Louzada, Table 1", () =>
  expectTable("leukaemia.csv", { model: "chen", positions: "mean" }, CHEN, {
    mle: "0.0295 0.2991 0.1358 0.8720",
    lse: "0.0481 0.2614 0.1376 0.8619",
    wlse: "0.0439 0.2710 0.1122 0.9664",
    ad: "0.0402 0.2768 0.1062 0.9798",
    cvm: "0.0414 0.2731 0.1160 0.9560",
  }));

test("Mazucheli, Ghitany and Louzada, Table 2", () =>
  expectTable("appliances.csv", { model: "chen", positions: "mean" }, CHEN, {
    mle: "0.2452 0.5318 0.0577 0.9817",
    lse: "0.2413 0.5346 0.0533 0.9922",
    wlse: "0.2410 0.5396 0.0528 0.9930",
    ad: "0.2404 0.5426 0.0521 0.9941",
    cvm: "0.2379 0.5453 0.0492 0.9972",
  }));

// R's optimiser stops early, so the fifth digit of its output is noise.
test("fitMWD, the four estimates of its example", () =>
  expectTable("lai-sample.csv", { model: "lai" }, ["a", "b", "lambda"], {
    mle: "0.7232 1.2601 0.6559",
    lse: "0.9299 1.407 0.4021",
    wlse: "0.9220 1.4228 0.4207",
    mps: "0.7141 1.1891 0.6461",
  }));

test("Ahmad, section 3", async () => {
  const keys = { model: "weibull3", bins: "0.25:0.75:0.05", points: "0.3, 0.35, 0.45, 0.7" };
  await expectTable("flood.csv", keys, ["threshold", "shape", "scale"], {
    mwlse: "0.2625 1.28 0.167",
    mle: "0.261 1.2 0.173",
  });
});

test("Gasmi and Berzig, Table 2: the exponential", () =>
  expectTable("aarset.csv", { model: "exponential" }, ["rate"], { mle: "0.0195" }, { "censor-at": 26.4 }));

test("with no maximum, weibull3 shows mwlse and mps under their own names, and prefers neither", async () => {
  const { fits, preferred } = await fitData("wang.csv", { model: "weibull3" });
  expect(fits.map(({ method, standIn }) => [method, standIn]).sort()).toEqual([
    ["mle", undefined],
    ["mps", true],
    ["mwlse", true],
  ]);
  expect(preferred).toEqual([]);
});
