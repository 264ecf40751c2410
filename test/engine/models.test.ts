import { describe, expect, test } from "vitest";
import { carryAll, Distribution } from "../../src/engine/distribution";
import { likelihood, logLikelihoodOf } from "../../src/engine/methods/likelihood";
import { models } from "../../src/engine/models";
import { constant, secondSlot, zeros } from "../../src/engine/numeric/jet";
import { members, sizeOn } from "../../src/engine/numeric/surface";
import { Space } from "../../src/engine/search/space";
import { forValuesOf, published, publishedLogLikelihood } from "./published";
import { ageAt, draw, everFailing, expectNear, obscure, pick, sampleOf, subsets } from "./support";

const FRACTIONS = [0.001, 0.05, 0.3, 0.5, 0.9, 0.999];

/** Compares a jet with five-point differences, of the value for the gradient and of the gradient for the rest. */
function expectDerivatives(jetAt, point, { axes, free }) {
  const jet = jetAt(point);
  const size = (axis) => sizeOn(axes[axis], point[axis]);
  for (const axis of members(free)) {
    const step = 1e-6 * size(axis);
    const jets = [-2, -1, 1, 2].map((steps) => jetAt(point.with(axis, point[axis] + steps * step)));
    const slope = (slot) => (jets[0][slot] - 8 * jets[1][slot] + 8 * jets[2][slot] - jets[3][slot]) / (12 * step);
    const floor = (1e-2 * (1 + Math.abs(jet[0]))) / size(axis);
    expectNear(jet[axis + 1], slope(0), 1e-5, floor);
    for (const other of members(free)) {
      expectNear(jet[secondSlot(point.length, axis, other)], slope(other + 1), 1e-5, floor / size(other));
    }
  }
}

function spaceOf(model, frame, values) {
  return new Space(model, frame, model.axes(frame), carryAll(model, values));
}

function pointAt(model, frame, values) {
  const point = zeros(model.parameters.length);
  spaceOf(model, frame, values).settle(point);
  return point;
}

describe.each(models.map((model) => [model.name, model]))("%s", (name, model) => {
  test("has the curves of its published formula", () => {
    forValuesOf(name, 40, (values) => {
      const distribution = Distribution.of(model, values);
      for (const time of FRACTIONS.map((fraction) => ageAt(distribution, fraction))) {
        expectNear(distribution.cumulativeHazard(time), published[name].cumulative(time, values), 1e-9);
        expectNear(distribution.hazard(time), published[name].hazard(time, values), 1e-9);
      }
    });
  });

  test("gives back the parameters that it was made from", () => {
    forValuesOf(name, 40, (values) => {
      const found = Distribution.of(model, values).values();
      for (const parameter in values) expectNear(found[parameter], values[parameter], 1e-10);
    });
  });

  test("has a quantile that inverts the distribution", () => {
    forValuesOf(name, 40, (values) => {
      const distribution = Distribution.of(model, values);
      const ever = everFailing(distribution);
      if (ever < 1) {
        expectNear(ever, -Math.expm1(-published[name].cumulative(Infinity, values)), 1e-12);
        expect(distribution.quantile(ever + 1e-9)).toBe(Infinity);
      }
      for (const fraction of [1e-6, ...FRACTIONS, 1 - 1e-9].map((each) => each * ever)) {
        expectNear(distribution.cumulativeHazard(distribution.quantile(fraction)), -Math.log1p(-fraction), 1e-9);
      }
    });
  });

  test.each(["cumulativeHazard", "logHazard"])("has derivatives of %s that agree with differences", (curve) => {
    forValuesOf(name, 15, (values) => {
      const truth = Distribution.of(model, values);
      const { frame, point } = Distribution.of(model, values, ageAt(truth, 0.8));
      const space = spaceOf(model, frame, {});
      for (const time of FRACTIONS.map((fraction) => ageAt(truth, fraction))) {
        expectDerivatives(
          (at) => {
            const jet = constant(at.length);
            new Distribution(model, frame, at)[`${curve}Jet`](time, jet);
            return jet;
          },
          point,
          space,
        );
      }
    });
  });

  test("has the published likelihood, with suspensions, intervals and entry ages", () => {
    forValuesOf(name, 20, (values, seed) => {
      const rows = obscure(draw(name, values, 24, seed), seed + 1);
      const sample = sampleOf(rows);
      const found = logLikelihoodOf(Distribution.of(model, values, sample.frame.reference), sample);
      expectNear(found, publishedLogLikelihood(name, values, rows), 1e-9, 1);
    });
  });

  test("has derivatives of the likelihood that agree with differences, whatever is held", () => {
    forValuesOf(name, 10, (values, seed) => {
      const sample = sampleOf(obscure(draw(name, values, 24, seed), seed + 1));
      for (const held of subsets(Object.keys(values))) {
        const space = spaceOf(model, sample.frame, pick(values, held));
        const surface = space.surface(likelihood(model.curves, sample));
        const jetAt = (point) => {
          const jet = constant(point.length);
          surface.evaluate(point, jet);
          return jet;
        };
        expectDerivatives(jetAt, pointAt(model, sample.frame, values), space);
      }
    });
  });
});

test("every model has a published formula to be checked against", () => {
  expect(models.map(({ name }) => name).sort()).toEqual(Object.keys(published).sort());
});
