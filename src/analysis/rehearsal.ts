import { methods, modelFrom, named } from "../engine/catalogue";
import { estimate } from "../engine/estimate";
import { prepare } from "../engine/sample";
import { checkCells } from "../language/checker";
import { plots } from "../language/plots";
import { assembleFit } from "./assemble/fit";
import { observe } from "./observe";

/** Made-up ages with early and late failures, so that every model has something to fit. Each fifth is a suspension. */
const AGES = [0.2, 1, 2, 4, 7, 12, 18, 27, 36, 45, 50, 58, 63, 67, 72, 75, 79, 82, 84, 86];

/**
 * The work of a default fit, in steps, with the results thrown away. Each model's loops are generated and compiled on
 * first use, which costs several times what the fit itself does. What a first result needs comes first.
 */
export function* rehearsal(): Generator<void> {
  const request = checkCells(["fit lab\ndata lab\n  values: 1"])[0].blocks[0].request;
  if (request.kind !== "fit") return;
  const data = {
    start: Float64Array.from(AGES),
    end: Float64Array.from(AGES, (age, index) => (index % 5 === 4 ? Infinity : age)),
    count: Float64Array.from(AGES, () => 1),
  };
  const group = { data, sample: prepare(data) };
  const needs = new Set(request.plot.flatMap((name) => named(plots, name).needs));
  const context = { request, group, needs, observed: observe(group) };
  const method = named(methods, request.method[0]);
  const fitted = [];
  for (const name of request.model) {
    const model = modelFrom({ model: name });
    fitted.push({ model, found: estimate(method, model, group.sample, request) });
    yield;
  }
  for (const { model, found } of fitted) {
    const { drawn } = assembleFit(context, model, method, found);
    yield;
    drawn?.(needs, false);
    yield;
  }
}
