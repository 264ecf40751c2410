import { describe, expect, test } from "vitest";
import { methods, models, named } from "../../src/engine/catalogue";
import { estimate } from "../../src/engine/estimate";
import { expectNear, failure, failures, sampleOf, suspension } from "./support";

const TIMES = [16, 34, 53, 75, 93, 120];
const POSITIONS = TIMES.map((_, index) => (index + 0.7) / 6.4);
const LOG_TIMES = TIMES.map(Math.log);

const fitBy = (method, model, fix, rows = failures(TIMES)) =>
  estimate(named(methods, method), named(models, model), sampleOf(rows), { fix });
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const meanProduct = (first, second) => mean(first.map((value, index) => value * second[index]));

const shapeAndScale = { ofSlope: (shape) => ({ shape }), ofCrossing: (logTime) => ({ scale: Math.exp(logTime) }) };
const PAPERS = {
  weibull: { heights: POSITIONS.map((failed) => Math.log(-Math.log(1 - failed))), ...shapeAndScale },
  loglogistic: { heights: POSITIONS.map((failed) => Math.log(failed / (1 - failed))), ...shapeAndScale },
  lognormal: {
    // scipy.stats.norm.ppf
    heights: [-1.2298587592166, -0.6260990123464, -0.1970990842943, 0.1970990842943, 0.6260990123464, 1.2298587592166],
    ofSlope: (slope) => ({ sigma: 1 / slope }),
    ofCrossing: (mu) => ({ mu }),
  },
};

describe.each(["rrx", "rry"])("%s", (method) => {
  describe.each(named(methods, method).models)("of %s", (model) => {
    const { heights, ofSlope, ofCrossing } = PAPERS[model];
    /** The least-squares slope of the line through a point. */
    const slopeThrough = (logTime, height) => {
      const [across, up] = [LOG_TIMES.map((each) => each - logTime), heights.map((each) => each - height)];
      const products = meanProduct(across, up);
      return method === "rry" ? products / meanProduct(across, across) : meanProduct(up, up) / products;
    };
    const crossingAt = (slope) => mean(LOG_TIMES) - mean(heights) / slope;
    const free = slopeThrough(mean(LOG_TIMES), mean(heights));

    test.each([
      ["nothing", {}, free, crossingAt(free)],
      ["the slope", ofSlope(2), 2, crossingAt(2)],
      ["the scale", ofCrossing(4.5), slopeThrough(4.5, 0), 4.5],
      ["both", { ...ofSlope(2), ...ofCrossing(4.5) }, 2, 4.5],
    ])("is the least-squares line with %s held", (_, fix, slope, crossing) => {
      const found = fitBy(method, model, fix).distribution.values();
      for (const [name, value] of Object.entries({ ...ofSlope(slope), ...ofCrossing(crossing) })) {
        expectNear(found[name], value, 1e-9);
      }
    });
  });

  test("needs only one failure when the shape is held", () => {
    const { distribution } = fitBy(method, "weibull", { shape: 2 }, [failure(10), suspension(20, 4)]);
    expectNear(distribution.failed(10), 0.7 / 5.4, 1e-12);
  });

  test.each([1, 10])("gives no line that falls or stands upright, through a scale of %d", (scale) => {
    expect(fitBy(method, "weibull", { scale }, [failure(10), suspension(20, 4)]).status).toBe("failed");
  });
});
