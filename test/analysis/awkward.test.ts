import { describe, expect, test } from "vitest";
import { observe } from "../../src/analysis/observe";
import { assembleFit } from "../../src/analysis/assemble/fit";
import { methods, models } from "../../src/engine/catalogue";
import { estimate } from "../../src/engine/estimate";
import { failure, failures, interval, obscure, paper, rescale, sampleOf, suspension } from "../engine/support";
import { plots } from "../../src/language/plots";

const SAMPLES = {
  "99.9% suspended": [failure(120), failure(410, 2), failure(655), failure(890, 3), suspension(1000, 2.5e6)],
  "one failure before the suspensions": [failure(300), suspension(420), suspension(510), suspension(800)],
  "one failure after the suspensions": [suspension(100), suspension(200), failure(300)],
  "one unit": [failure(7)],
  "two units": failures([3, 8]),
  "no failure": [suspension(100, 5), suspension(250)],
  "all tied": [failure(50, 6)],
  "two ties": [failure(50, 6), failure(60, 1e6)],
  "ten orders of magnitude": failures([0.0002, 0.03, 0.9, 14, 260, 7300, 91000, 4400000]),
  "times near 1e9": rescale(paper("wang"), 1e9),
  "times near 1e-9": rescale(paper("wang"), 1e-9),
  "a shape in the thousands": failures([100012, 100031, 100038, 100046, 100050, 100057, 100063, 100071]),
  "grouped floods": paper("flood-grouped"),
  "one interval": [interval(10, 20, 8)],
  "left-censored only": [interval(0, 10, 3), interval(0, 20, 4)],
  "one inspection": [interval(0, 10, 3), suspension(10, 17)],
  "current status": [
    interval(0, 10, 2),
    suspension(10, 8),
    interval(0, 20, 5),
    suspension(20, 5),
    interval(0, 40, 9),
    suspension(40),
  ],
  "every kind of row": obscure(paper("appliances"), 3),
  "every unit entering late": paper("wang").map((row, index) => ({ ...row, entry: row.start * (0.3 + 0.03 * index) })),
};

const request = {
  fix: {},
  level: 0.95,
  interval: "likelihood",
  life: [0.1],
  costRatio: 5,
  forecast: [10],
  plot: plots.map(({ name }) => name),
};
const needs = new Set(plots.flatMap((plot) => plot.needs));

/** The paths of the numbers that JSON could not carry. */
function unfit(value, path = "") {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [path];
  return typeof value === "object" && value
    ? Object.entries(value).flatMap(([key, part]) => unfit(part, `${path}.${key}`))
    : [];
}

describe.each(Object.entries(SAMPLES))("%s", (_, rows) => {
  const group = { sample: sampleOf(rows) };
  const observed = observe(group);
  const context = { request: { ...request, at: [observed.oldest / 2] }, group, observed, needs };

  test.each(models)("$name gives finite numbers with ordered bounds, or a reason", (model) => {
    expect(unfit(observed)).toEqual([]);
    for (const method of methods) {
      const assembled = assembleFit(context, model, method, estimate(method, model, group.sample, request));
      const fit = { ...assembled.fit, ...assembled.drawn?.(needs, true) };
      expect(unfit(fit).slice(0, 3), method.name).toEqual([]);
      if (fit.status !== "ok") expect(fit.notes[0].message.length).toBeGreaterThan(20);
      if (method.name !== "mle") continue;
      expect(fit.status).not.toBe("failed");
      const quantities = [
        ...Object.values(fit.parameters ?? {}),
        ...(fit.life ?? []),
        ...(fit.reliability ?? []),
        fit.mean ?? {},
      ];
      for (const { estimate: value, lower, upper } of quantities.filter((each) => typeof each.estimate === "number")) {
        const slack = 1e-9 * Math.abs(value);
        expect(
          lower !== undefined && (lower ?? -Infinity) <= value + slack && value - slack <= (upper ?? Infinity),
          `${lower} ${value} ${upper}`,
        ).toBe(true);
      }
    }
  });
});

test.each(["one unit", "all tied", "one failure after the suspensions", "one interval", "one inspection"])(
  "%s gives no maximum to any model with a free shape",
  (name) => {
    for (const model of models.filter(({ name }) => !["exponential", "rayleigh", "linear-rate"].includes(name))) {
      expect(estimate(methods[0], model, sampleOf(SAMPLES[name]), request).status, model.name).toMatch(
        /no-maximum|not-applicable/,
      );
    }
  },
);
