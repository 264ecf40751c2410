// The fixtures were computed by a separate SciPy program, from the papers' data and from awkward inputs.
import { describe, expect, test } from "vitest";
import composite from "./fixtures/scipy-composite-fits.json";
import cases from "./fixtures/scipy-fits.json";
import { censor, expectNear, fit, paper, parseRows } from "./support";

describe.each([...cases, ...composite.cases])("$name", ({ paper: name, text, censorAt = Infinity, fix, fits }) => {
  const rows = censor(name ? paper(name) : parseRows(text), censorAt);

  test.each(fits)("$model", ({ model, status, reducesTo, values = {}, logLikelihood }) => {
    const found = fit(model, rows, fix);
    expect(found.status).toBe(status ?? "ok");
    if (reducesTo) expect(found.reducesTo).toBe(reducesTo);
    for (const [parameter, value] of Object.entries(values)) expectNear(found.values[parameter], value, 2e-4);
    if (logLikelihood !== undefined) expect(found.logLikelihood).toBeCloseTo(logLikelihood, 4);
  });
});
