// Effects can be estimated only if the failures came at enough different conditions.
import { cite, list } from "../../wording";
import { reasonNote } from "../../engine/reason";
import { designOf, tellsEffectsApart, type Design } from "../../engine/stress/design";
import type { Stress } from "../../engine/stress/laws";
import type { LifeData, Note } from "../../engine/life-data";

const unknown = (cause: string, advice: string): Note => reasonNote("unknown-effects", cause, advice);

function lackIn({ name, categories }: Stress, column: Float64Array, { end, count }: LifeData): Note | undefined {
  const failedAt = new Set(column.filter((_, row) => end[row] < Infinity && count[row] > 0));
  const shown = (value: number): string => (categories ? cite(categories[value]) : String(value));
  if (column.every((value) => value === column[0])) {
    const cause = `${cite(name)} has only one level, ${shown(column[0])}, so its effect cannot be told.`;
    return unknown(cause, "Test at two levels or more, or take it out of “stress”.");
  }
  if (failedAt.size === 1) {
    const cause = `Units failed at only one level of ${cite(name)}, ${shown([...failedAt][0])}, so its effect cannot be told.`;
    return unknown(cause, "Test on until some fail at a second level, or take it out of “stress”.");
  }
  const spared = categories?.filter((_, index) => !failedAt.has(index)) ?? [];
  if (spared.length === 0) return undefined;
  const cause = `No unit failed where ${cite(name)} is ${list(spared.map(cite), "or")}, so the effect of that cannot be told.`;
  return unknown(cause, "Merge it with another category, or remove its rows.");
}

/** Nothing if the design tells its effects apart. */
export function whyEffectsAreUnknown(
  design: Design,
  stresses: readonly Stress[],
  columns: readonly Float64Array[],
): Note | undefined {
  const { data } = design;
  if (design.covariates.length > 0 && tellsEffectsApart(design)) {
    // A stress with one category has no effect to be missed.
    if (stresses.every(({ categories }) => categories?.length !== 1)) return undefined;
  }
  if (data.end.every((end) => end === Infinity)) {
    return unknown("No unit failed, so no effect of a stress can be told.", "Check the status column, or test on.");
  }
  const lack = stresses.map((stress, index) => lackIn(stress, columns[index], data)).find(Boolean);
  if (lack) return lack;
  // A stress is to blame if the others can be told apart without it.
  let culprits = stresses.map((_, index) => index);
  for (const index of culprits.toReversed()) {
    const rest = culprits.filter((each) => each !== index);
    const pick = <Item>(items: readonly Item[]): Item[] => rest.map((each) => items[each]);
    if (rest.length > 1 && !tellsEffectsApart(designOf(data, pick(stresses), pick(columns)))) culprits = rest;
  }
  const names = list(
    culprits.map((index) => cite(stresses[index].name)),
    "and",
  );
  return unknown(
    `${names} move together among the units that failed, so their effects cannot be told apart.`,
    "Take one of them out of “stress”, or test at a condition that changes only one.",
  );
}
