// A model under stress. After its own coordinates come the effects' departures (see `stressed-sample.ts`). Its own
// coordinates describe the centre of the test, and its curves and parameters are those at use.
import { exp } from "../expression/elementary";
import { coordinate, difference, LOG_REFERENCE, LOG_TIME, negative, partsOf } from "../expression/expression";
import { product, rewrite, setting, sum, TIME, type Expression } from "../expression/expression";
import { assemble } from "../modelling/assemble";
import type { Model, ModelAxis } from "../modelling/model";
import type { Search } from "../modelling/search-plan";
import { pointOf, zeros, type Point } from "../numeric/jet";
import type { Frame } from "../sample";

/** At its bounds a standard deviation of the stress would change life by a factor of e⁴⁰. */
const DEPARTURE_AXIS: ModelAxis = { lower: -40, upper: 40, reach: 0.7 };

export const covariateAtUse = (effect: number): Expression => setting(`frame.stress.use[${effect}]`);

export const mentionsUnit = (expression: Expression): boolean => partsOf([expression]).includes(LOG_REFERENCE);

/** Whether stretching time gives another case of the same model. */
export const hasTimeScale = ({ dependsOnUnit, curves }: Model): boolean =>
  !dependsOnUnit && !mentionsUnit(curves.cumulativeHazard);

function withDepartures(search: Search, own: number, effects: number): Search {
  const longer = (point: Point, departures = zeros(effects)): Point => pointOf(...point, ...departures);
  const { admits } = search;
  const shared: Pick<Search, "start" | "admits"> = {
    start: (guess, frame) => longer(search.start(guess, frame)),
    admits: admits && ((point, frame) => admits(point.slice(0, own), frame)),
  };
  if (search.strategy === "concave") return { ...search, ...shared };
  if (search.strategy === "scan") return { ...search, ...shared, startAt: (...at) => longer(search.startAt(...at)) };
  const inOrder = (point: Point): Point => {
    const given = point.slice(0, own);
    const ordered = search.inOrder?.(given) ?? given;
    return ordered === given ? point : longer(ordered, point.slice(own));
  };
  return { ...search, ...shared, starts: (...from) => search.starts(...from).map((start) => longer(start)), inOrder };
}

function build(model: Model, effects: number): Model {
  const { curves, parts } = model;
  const own = curves.dimensions;
  const indices = Array.from({ length: effects }, (_, effect) => effect);
  // The logarithm of how much longer life is at use than the model's own coordinates say.
  const shift = sum(...indices.map((each) => product(coordinate(own + each), covariateAtUse(each))));
  const shiftAt = (point: Point, { stress }: Frame): number =>
    stress?.use.reduce((total, covariate, effect) => total + covariate * point[own + effect], 0) ?? 0;
  const moved = new Map([
    [TIME, product(TIME, exp(negative(shift)))],
    [LOG_TIME, difference(LOG_TIME, shift)],
    [LOG_REFERENCE, sum(LOG_REFERENCE, shift)],
  ]);
  const atUse = (expression: Expression): Expression => rewrite(expression, (part) => moved.get(part));

  return assemble(
    {
      ...model,
      axes: (frame, sample) => [...model.axes(frame, sample), ...indices.map(() => DEPARTURE_AXIS)],
      search: withDepartures(model.search, own, effects),
      parts: parts && {
        combine: parts.combine,
        at: (point) =>
          parts.at(point.slice(0, own)).map((part) => ({
            ...part,
            model: accelerated(part.model, effects),
            point: pointOf(...part.point, ...point.slice(own)),
          })),
      },
    },
    {
      cumulativeHazard: atUse(curves.cumulativeHazard),
      logDensity: curves.statesDensity ? difference(atUse(curves.logDensity), shift) : undefined,
      logAgeAt(point, cumulativeHazard, frame, below = -Infinity) {
        const longer = shiftAt(point, frame);
        return curves.logAgeAt(point.slice(0, own), cumulativeHazard, frame, below - longer) + longer;
      },
      hazardShape: (point, frame) => curves.hazardShape(point.slice(0, own), frame),
      logAgeOfLowestHazard: (point, frame) =>
        curves.logAgeOfLowestHazard(point.slice(0, own), frame) + shiftAt(point, frame),
    },
    model.parameters.map((each) => ({ ...each, carried: atUse(each.carried), holding: atUse(each.holding) })),
    own + effects,
  );
}

const known = new WeakMap<Model, Model[]>();

/** It depends on the test only through the frame, so its functions are compiled once. */
export function accelerated(model: Model, effects: number): Model {
  const byEffects = known.get(model) ?? [];
  known.set(model, byEffects);
  return (byEffects[effects] ??= build(model, effects));
}
