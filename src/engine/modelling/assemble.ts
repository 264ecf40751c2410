// What every way of defining a model ends in.
import { expressionOf, type FormulaFunction } from "../expression/build";
import { compileJet, compileValue, type JetKernel, type ValueKernel } from "../expression/compile";
import { partsOf, setting, TIME, type Expression } from "../expression/expression";
import { Curves, type ClosedForms, type StatedCurves } from "./curves";
import type { Model, ModelTraits, Parameter, StatedParameter } from "./model";

/** The carried value at which a parameter is held. */
export const HELD = setting("held");

export type Meanings = Readonly<Record<string, Expression | FormulaFunction>>;

/** The mathematics of a definition. A formula may use `t`, the functions of `expression/build.ts`, and the names of `where`. */
export interface Formulas extends Partial<ClosedForms> {
  readonly cumulativeHazard: string;
  readonly logDensity?: string;
  /** Further names, as formulas or as functions. Each may use those before it. */
  readonly where?: Readonly<Record<string, string | FormulaFunction>>;
}

export function meaningsIn({ where = {} }: Formulas, names: Meanings): Meanings {
  const meanings = { t: TIME, ...names };
  for (const [name, meaning] of Object.entries(where)) {
    Object.assign(meanings, { [name]: typeof meaning === "string" ? expressionOf(meaning, meanings) : meaning });
  }
  return meanings;
}

export function statedCurves(formulas: Formulas, meanings: Meanings, proportional?: boolean): StatedCurves {
  const { cumulativeHazard, logDensity, logAgeAt, hazardShape, logAgeOfLowestHazard } = formulas;
  return {
    cumulativeHazard: expressionOf(cumulativeHazard, meanings),
    logDensity: logDensity === undefined ? undefined : expressionOf(logDensity, meanings),
    ...{ logAgeAt, hazardShape, logAgeOfLowestHazard, proportional },
  };
}

export function compiled(stated: StatedParameter, { variables }: Curves): Parameter {
  const { name, symbol = name, carried, holding } = stated;
  let [read, hold]: (ValueKernel | undefined)[] = [];
  let [readJet, holdJet]: (JetKernel | undefined)[] = [];
  return {
    ...stated,
    symbol,
    leansOn: partsOf([holding]).filter((part) => part.kind === "input" && part.axis !== undefined).length,
    read: (point, frame) => (read ??= compileValue(carried))(point, frame),
    readJet: (point, frame, jet) => (readJet ??= compileJet(carried, variables))(point, frame, jet),
    hold: (value, point, frame) => (hold ??= compileValue(holding))(point, frame, 0, 0, value),
    holdJet: (value, point, frame, jet) => (holdJet ??= compileJet(holding, variables))(point, frame, jet, 0, 0, value),
  };
}

/** There is one working coordinate for each parameter, unless there are effects of stresses too. */
export function assemble(
  traits: ModelTraits & Pick<Model, "formula" | "axes" | "search">,
  stated: StatedCurves,
  parameters: readonly StatedParameter[],
  dimensions = parameters.length,
): Model {
  const curves = new Curves(dimensions, stated);
  return { ...traits, curves, parameters: parameters.map((parameter) => compiled(parameter, curves)) };
}
