// A unit that fails by the first of several independent modes: H = ΣH. Each mode keeps its own coordinates, one after the other.
import { Distribution } from "../distribution";
import {
  LOG_REFERENCE,
  LOG_TIME,
  movedAlong,
  number,
  product,
  rewrite,
  setting,
  sum,
  TIME,
  type Expression,
} from "../expression/expression";
import { compiled } from "../modelling/assemble";
import { Curves } from "../modelling/curves";
import type { Model } from "../modelling/model";
import type { Frame } from "../sample";
import { covariateAtUse } from "../stress/accelerated";

const FIRST_FAILURE = setting("frame.firstFailure", true);

/** Where each mode's coordinates start among those of the series. */
export function offsetsOf(modes: readonly Distribution[]): number[] {
  return modes.map((_, index) => modes.slice(0, index).reduce((total, { point }) => total + point.length, 0));
}

/** What the series calls a parameter of one of its modes. */
export const nameInSeries = (name: string, mode: number): string => `${name} ${mode}`;

/** An expression of a mode, with its coordinates moved along and its ages scaled as the series scales them. */
function moved(expression: Expression, offset: number, own: Frame, shared: Frame): Expression {
  const replacements = new Map([
    [TIME, product(number(shared.reference / own.reference), TIME)],
    [LOG_TIME, sum(number(shared.logReference - own.logReference), LOG_TIME)],
    [LOG_REFERENCE, number(own.logReference)],
    [FIRST_FAILURE, number(own.firstFailure)],
    ...(own.stress?.use ?? []).map((value, effect) => [covariateAtUse(effect), number(value)] as const),
  ]);
  return rewrite(movedAlong(expression, offset), (part) => replacements.get(part));
}

export function inSeries(modes: readonly Distribution[]): Distribution {
  const [{ frame }] = modes;
  const offsets = offsetsOf(modes);
  const point = modes.flatMap((mode) => mode.point);
  const placed = (expression: Expression, mode: number) => moved(expression, offsets[mode], modes[mode].frame, frame);
  const cumulativeHazard = sum(...modes.map(({ model }, mode) => placed(model.curves.cumulativeHazard, mode)));
  const curves = new Curves(point.length, { cumulativeHazard });
  const parameters = modes.flatMap(({ model }, mode) =>
    model.parameters.map((own) => {
      const [carried, holding] = [own.carried, own.holding].map((each) => placed(each, mode));
      const name = nameInSeries(own.name, mode);
      return compiled({ ...own, name, axis: own.axis + offsets[mode], carried, holding }, curves);
    }),
  );
  const model: Model = {
    name: "all-modes",
    title: "All modes",
    formula: "H(t) = ΣH(t) over the modes",
    parameters,
    curves,
    axes: () => modes.flatMap((mode) => mode.model.axes(mode.frame)),
    search: { strategy: "starts", start: () => point.slice(), starts: () => [point.slice()] },
  };
  return new Distribution(model, frame, point);
}
