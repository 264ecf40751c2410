// Sums and mixtures, built from other models. Each part keeps its own coordinates, one after the other.
import { expressionOf } from "../expression/build";
import { coordinate, movedAlong, sum, type Expression } from "../expression/expression";
import type { Point } from "../numeric/jet";
import { assemble, HELD } from "./assemble";
import type { Edge, Model, ModelAxis, ModelPart, ModelTraits, StatedParameter } from "./model";

export interface Combination extends ModelTraits, Pick<Model, "formula" | "search"> {
  /** What each parameter means here, by its new name. */
  readonly meanings: Readonly<Record<string, string>>;
  /** Narrows the axes of a part. */
  partAxes?(axes: ModelAxis[]): ModelAxis[];
}

/** A model moved along to start at an axis, with a suffix on its parameters' names. */
function placed(model: Model, offset: number, suffix: string, { meanings }: Combination) {
  const moved = (expression: Expression): Expression => movedAlong(expression, offset);
  const end = offset + model.parameters.length;
  return {
    end,
    cumulativeHazard: moved(model.curves.cumulativeHazard),
    parameters: model.parameters.map(({ name, range, decidesShape, axis, carried, holding }): StatedParameter => ({
      ...{ name: name + suffix, meaning: meanings[name + suffix], range, decidesShape },
      ...{ axis: axis + offset, carried: moved(carried), holding: moved(holding) },
    })),
    at: (point: Point, share: number): ModelPart => ({ model, point: point.slice(offset, end), share }),
  };
}

function axesOf(
  { partAxes = (axes) => axes }: Combination,
  models: readonly Model[],
  ...more: ModelAxis[]
): Model["axes"] {
  return (frame, sample) => [...models.flatMap((model) => partAxes(model.axes(frame, sample))), ...more];
}

function shareParameter({ meanings }: Combination, axis: number, carried: string, holding: string): StatedParameter {
  const names = { x: coordinate(axis), held: HELD };
  const facts = { name: "share", meaning: meanings.share, range: "positive", most: 1, decidesShape: true } as const;
  return { ...facts, axis, carried: expressionOf(carried, names), holding: expressionOf(holding, names) };
}

/** H = H1 + H2: every unit is open to both ways of failing. */
export function sumOf(first: Model, second: Model, combination: Combination): Model {
  const one = placed(first, 0, "1", combination);
  const other = placed(second, one.end, "2", combination);
  return assemble(
    {
      ...combination,
      axes: axesOf(combination, [first, second]),
      parts: { combine: "hazards", at: (point) => [one.at(point, 1), other.at(point, 1)] },
    },
    { cumulativeHazard: sum(one.cumulativeHazard, other.cumulativeHazard) },
    [...one.parameters, ...other.parameters],
  );
}

/** −ln(p·R1 + q·R2), in a form that keeps its digits where a part has died out, and where few have failed. */
const MIXED = `ifAbove(H1, H2 + 600, H2 - log(q), ifAbove(H2, H1 + 600, H1 - log(p),
  ifAbove(H1 + H2, 0.001, -log(p*exp(-H1) + q*exp(-H2)), -log1p(p*expm1(-H1) + q*expm1(-H2)))))`;

/** F = share·F1 + (1 − share)·F2. The last coordinate is the logit of the share. */
export function mixtureOf(first: Model, second: Model, combination: Combination): Model {
  const one = placed(first, 0, "1", combination);
  const other = placed(second, one.end, "2", combination);
  const [p, q] = ["1/(1 + exp(-x))", "1/(1 + exp(x))"].map((share) =>
    expressionOf(share, { x: coordinate(other.end) }),
  );
  const at = (point: Point): ModelPart[] => [
    one.at(point, 1 / (1 + Math.exp(-point[other.end]))),
    other.at(point, 1 / (1 + Math.exp(point[other.end]))),
  ];
  return assemble(
    {
      ...combination,
      axes: axesOf(combination, [first, second], { lower: -30, upper: 30, reach: 1.5 }),
      parts: { combine: "populations", at },
    },
    { cumulativeHazard: expressionOf(MIXED, { H1: one.cumulativeHazard, H2: other.cumulativeHazard, p, q }) },
    [
      shareParameter(combination, other.end, "-log1p(exp(-x))", "held - log(-expm1(held))"),
      ...one.parameters,
      ...other.parameters,
    ],
  );
}

/** −ln(1 − p·F), likewise. */
const LIMITED = `ifAbove(H, 600, ifAbove(q, 0, -log(q), H),
  ifAbove(H, 1, -log(q + p*exp(-H)), -log1p(p*expm1(-H))))`;

/** F = share·F1: the other units never fail. The last coordinate is −ln share, and `whole` is its edge at 0. */
export function shareOf(model: Model, whole: Edge, combination: Combination): Model {
  const one = placed(model, 0, "", combination);
  const [p, q] = ["exp(-x)", "-expm1(-x)"].map((share) => expressionOf(share, { x: coordinate(one.end) }));
  return assemble(
    {
      ...combination,
      axes: axesOf(combination, [model], { lower: 0, upper: 40, smallest: 0.1, reach: 10, lowerEdge: whole }),
      parts: { combine: "populations", at: (point) => [one.at(point, Math.exp(-point[one.end]))] },
    },
    { cumulativeHazard: expressionOf(LIMITED, { H: one.cumulativeHazard, p, q }) },
    [shareParameter(combination, one.end, "-x", "-held"), ...one.parameters],
  );
}
