// For a model whose likelihood is concave, or well conditioned, only in coordinates of its own.
import { expressionOf } from "../expression/build";
import { coordinate, LOG_REFERENCE, setting } from "../expression/expression";
import { frameOf } from "../sample";
import { assemble, HELD, meaningsIn, statedCurves, type Formulas } from "./assemble";
import type { Model, ModelTraits, ParameterFacts } from "./model";

export interface ParameterInCoordinates extends ParameterFacts {
  /** The coordinate that is given up when it is held. */
  readonly coordinate: string;
  /** Formulas for its carried value, and for the value of its coordinate that makes that `held`. */
  readonly carried: string;
  readonly holding: string;
}

/** Formulas are in the coordinates and scaled time. They may use `logReference` and `firstFailure`, of the frame. */
export interface DefinitionInCoordinates extends ModelTraits, Formulas, Pick<Model, "formula" | "axes" | "search"> {
  /** In the order of the axes. */
  readonly coordinates: readonly string[];
  readonly parameters: Readonly<Record<string, ParameterInCoordinates>>;
  /** The first coordinate is the logarithm of a factor of all of H. */
  readonly proportional?: true;
}

export function defineInCoordinates(definition: DefinitionInCoordinates): Model {
  const axes = definition.axes(frameOf(1));
  const meanings = meaningsIn(definition, {
    ...Object.fromEntries(definition.coordinates.map((name, axis) => [name, coordinate(axis, axes[axis].lower >= 0)])),
    logReference: LOG_REFERENCE,
    firstFailure: setting("frame.firstFailure", true),
    held: HELD,
  });
  const parameters = Object.entries(definition.parameters).map(
    ([name, { coordinate: own, carried, holding, ...facts }]) => ({
      ...facts,
      name,
      axis: definition.coordinates.indexOf(own),
      carried: expressionOf(carried, meanings),
      holding: expressionOf(holding, meanings),
    }),
  );
  return assemble(definition, statedCurves(definition, meanings, definition.proportional), parameters);
}
