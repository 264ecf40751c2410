import { Distribution, type Values } from "./distribution";
import { POSITION_OFFSETS, type Positions } from "./empirical/ranks";
import { methods } from "./methods";
import type { Model } from "./modelling/model";
import { models } from "./models";
import { TYPED, typedModel } from "./typed/model";
import { risesFromZero } from "./typed/rising";

export { methods, models, TYPED, type Model, type Positions };
export { FormulaError } from "./expression/parse";
export { functionNames, UnknownFunction } from "./typed/read";

export { INTERVAL_KINDS, STUDY_INTERVAL_KINDS, type IntervalKind, type StudyIntervalKind } from "./inference/intervals";

export { inKelvin, STRESS_LAWS, takesTemperature, TEMPERATURE_UNITS } from "./stress/laws";
export type { Stress, StressLaw, TemperatureUnit } from "./stress/laws";

export const positionNames = Object.keys(POSITION_OFFSETS);

/** The entry of a catalogue by a name that has already been checked. */
export function named<Entry extends { readonly name: string }>(entries: readonly Entry[], name: string): Entry {
  const entry = entries.find((candidate) => candidate.name === name);
  if (!entry) throw new Error(`Nothing in the catalogue is named ${name}.`);
  return entry;
}

/** A model as plain data, which is how requests and jobs carry it. Only the typed model reads `formula`. */
export interface PlainModel {
  readonly model: string;
  readonly formula?: string;
}

/** The editor asks for a model at every key that is pressed, so the oldest are let go. */
const MOST_KEPT = 100;
const typedModels = new Map<string, Model>();
const typedTexts = new WeakMap<Model, string>();

/** Throws a `FormulaError` for a formula with a mistake. */
export function modelFrom({ model, formula = "" }: PlainModel): Model {
  if (model !== TYPED) return named(models, model);
  const typed = typedModels.get(formula) ?? typedModel(formula);
  typedTexts.set(typed, formula);
  typedModels.set(formula, typed);
  if (typedModels.size > MOST_KEPT) typedModels.delete([...typedModels.keys()][0]);
  return typed;
}

export const plainModel = (model: Model): PlainModel => ({ model: model.name, formula: typedTexts.get(model) });

/** A typed formula may be a cumulative hazard at only some values of its parameters. */
export function isDistributionAt(model: Model, values: Values): boolean {
  if (model.name !== TYPED) return true;
  const { point, frame } = Distribution.of(model, values);
  return risesFromZero(model.curves, point, frame);
}
export { MOST_UNITS } from "./demonstration";
