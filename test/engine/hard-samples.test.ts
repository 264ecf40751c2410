// Samples on which a search can go wrong. Numbers are from SciPy's Nelder–Mead on the published formulas.
import { expect, test } from "vitest";
import { models } from "../../src/engine/models";
import { expectNear, failure, failures, fit, interval, suspension, uniforms } from "./support";

const entering = (times, entries) => times.map((time, index) => ({ ...failure(time), entry: entries[index] }));

test("finds a maximum that lies almost on a scanned value", () => {
  const rows = [...failures([0.04499804, 0.1126497, 0.1417465, 0.1746515, 0.2391999]), suspension(0.2391999, 3)];
  const found = fit("xie", rows);
  expect(found.status).toBe("ok");
  expect(found.logLikelihood).toBeCloseTo(2.23894444, 7);
  expectNear(found.values.beta, 1.733838, 1e-5);
});

test("finds the top of a nearly level ridge", () => {
  const found = fit("xie", [interval(0, 30, 1), interval(30, 60, 5), interval(60, 90, 2)]);
  // No distribution can beat the observed shares, and this model comes as near to them as makes no difference.
  expect(found.logLikelihood).toBeCloseTo(Math.log(1 / 8) + 5 * Math.log(5 / 8) + 2 * Math.log(2 / 8), 6);
});

test("finds the higher of lai's two maxima when there are entry ages", () => {
  const times = [8.18, 23.84, 18.85, 24.74, 10.31, 9.75, 18.96, 26.67, 16.62, 11.18, 22.8, 23.88];
  const entries = [2.11, 13.78, 12.92, 5.28, 6.71, 6.1, 16.16, 17.59, 0.33, 5.52, 14.54, 16.68];
  const found = fit("lai", entering(times, entries));
  expect(found).toMatchObject({ status: "boundary", values: { b: 0 } });
  expect(found.logLikelihood).toBeCloseTo(-35.0695441, 6);
});

test.each(["xie", "lai", "sarhan-zaindin", "chen", "weibull"])(
  "does not take rounding for a maximum of %s when entry ages let the hazard tend to c/t",
  (model) => {
    const rows = entering([6.879889, 109.7528, 29.40097, 2.041854], [5.892133, 27.23452, 14.25795, 1.173191]);
    expect(fit(model, rows).status).toBe("no-maximum");
  },
);

test("finds a threshold at a corner of the likelihood, where an interval starts", () => {
  const found = fit("weibull3", [interval(0.8832, 1.128), interval(0.8853, 1.643), failure(74.69)]);
  expect(found.status).toBe("ok");
  expectNear(found.values.threshold, 0.8853, 1e-9);
  expectNear(found.values.shape, 0.1617883, 1e-5);
  expect(found.logLikelihood).toBeCloseTo(-8.50697123, 7);
});

test("finds a threshold just short of an entry age", () => {
  const found = fit("weibull3", entering([1, 1.3, 2, 4, 9, 20, 45, 110], [0, 0, 0, 0, 0, 0.6, 0.6, 0.6]));
  expectNear(found.values.threshold, 0.5906867, 1e-5);
  expect(found.logLikelihood).toBeCloseTo(-30.61330744, 7);
});

test.each(["xie", "lai", "sarhan-zaindin", "weibull"])(
  "%s has no maximum when one exact failure lies within every interval",
  (model) => {
    expect(fit(model, [failure(97.5), interval(54, 130), interval(77, 108)]).status).toBe("no-maximum");
  },
);

test.each(["lai", "linear-rate", "weibull"])("%s has no maximum when every unit had failed at first sight", (model) => {
  const rows = [0.8, 1.1, 1.9, 2.4, 7].map((time) => interval(0, time));
  expect(fit(model, rows).status).toBe("no-maximum");
});

test.each(["xie", "lai", "sarhan-zaindin", "weibull"])(
  "%s has no maximum when one interval holds every failure",
  (model) => {
    expect(fit(model, [interval(6.1, 12.2, 5)]).status).toBe("no-maximum");
  },
);

test("does not report a γ from a plateau, where βt^γ is a step that any large γ makes as well", () => {
  const rows = [
    suspension(0.2453223773, 2),
    interval(0.195, 0.3364),
    interval(1.0451, 1.9247),
    interval(0.8422, 1.6311),
  ];
  const found = fit("sarhan-zaindin", rows);
  expect(found).toMatchObject({ status: "boundary", reducesTo: "weibull" });
  expect(found.notes.map(({ code }) => code)).toContain("plateau");
});

const survivor = (time, entry, count = 1) => ({ ...suspension(time, count), entry });
const failedBy = (time, count = 1) => interval(0, time, count);

// A hazard that is spent before the first entry makes each of these samples certain.
test.each([
  [[failedBy(9.71, 5), failedBy(10.5, 7), failedBy(9.36), survivor(9.72, 3.9), survivor(9.58, 7.02)]],
  [[failedBy(17.7), failedBy(24.4), failedBy(6.99), survivor(7.81, 1.31)]],
  [
    [
      failedBy(5.65),
      failedBy(12),
      failedBy(12.2, 18),
      failedBy(11.9, 14),
      survivor(6.27, 0.0543),
      survivor(15.6, 14.6),
    ],
  ],
  [[failedBy(7.3), failedBy(20.2, 11), survivor(4.54, 3.52, 16), survivor(13.9, 2.95)]],
])("reports no lesser maximum on current-status data where only survivors have entry ages (%#)", (rows) => {
  for (const model of ["xie", "chen", "weibull3", "weibull", "lognormal", "loglogistic", "limited-failure"]) {
    expect(fit(model, rows).status, model).toBe("no-maximum");
  }
});

test.each([
  [[failure(2.97, 11), suspension(5.23)]],
  [[{ ...failure(9.6, 8), entry: 6.87 }, survivor(10.2, 9.23), survivor(10.1, 4.64)]],
])("limited-failure has no maximum when the failures are tied and the rest outlive them (%#)", (rows) => {
  expect(fit("limited-failure", rows).status).toBe("no-maximum");
});

test("gompertz has no maximum when one exact failure lies within every interval", () => {
  expect(fit("gompertz", [failure(10.2, 2), interval(9.73, 10.4), interval(9.88, 10.2)]).status).toBe("no-maximum");
});

test("gompertz fits failures so close together that exp(growth·t) overflows", () => {
  // So far from age 0 it is the law of the smallest extreme, which is the Weibull of exp(t).
  const offsets = [-1.3, -0.4, 0, 0.2, 0.9];
  const found = fit("gompertz", failures(offsets.map((offset) => 5000 + offset)));
  expectNear(found.values.growth, fit("weibull", failures(offsets.map(Math.exp))).values.shape, 1e-6);
});

test("every model reaches a verdict on small awkward samples", () => {
  const uniform = uniforms(12);
  for (let run = 0; run < 100; run++) {
    const spread = [0.05, 0.5, 3][run % 3];
    const rows = Array.from({ length: 2 + (run % 7) }, () => {
      const time = +(10 * Math.exp(spread * (2 * uniform() - 1))).toPrecision(3);
      const kinds = [failure(time), suspension(time), interval(time, time * (1 + spread)), failedBy(time)];
      const row = kinds[Math.floor(4 * uniform())];
      return { ...row, count: uniform() < 0.2 ? 9 : 1, entry: run % 2 ? 0 : row.start * uniform() };
    });
    for (const { name } of models) {
      const { status, distribution, logLikelihood, notes } = fit(name, rows);
      const place = `${name} on ${JSON.stringify(rows)}`;
      expect(status, place).not.toBe("failed");
      if (distribution) expect(logLikelihood, place).toBeGreaterThan(-Infinity);
      if (status !== "ok" && status !== "bound-only") expect(notes[0].display.cause, place).toMatch(/\.$/);
    }
  }
});
