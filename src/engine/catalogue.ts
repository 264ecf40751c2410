import { POSITION_OFFSETS, type Positions } from "./empirical/ranks";
import { methods } from "./methods";
import { models } from "./models";

export type { Model } from "./modelling/model";
export { methods, models, type Positions };

export { INTERVAL_KINDS, STUDY_INTERVAL_KINDS, type IntervalKind, type StudyIntervalKind } from "./inference/intervals";

export const positionNames = Object.keys(POSITION_OFFSETS);

/** The entry of a catalogue by a name that has already been checked. */
export function named<Entry extends { readonly name: string }>(entries: readonly Entry[], name: string): Entry {
  const entry = entries.find((candidate) => candidate.name === name);
  if (!entry) throw new Error(`Nothing in the catalogue is named ${name}.`);
  return entry;
}
