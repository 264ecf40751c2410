import { DataError } from "../../src/data/data-error";
import { readLifeData } from "../../src/data/read-life-data";

export const read = (text, options = {}) =>
  readLifeData({ name: "t.csv", bytes: new TextEncoder().encode(text) }, options);

/** A group's units by age, as `100` for a failure, `100+` for a suspension and `0..100` for an interval. */
export function tally({ data }) {
  const units = {};
  data.start.forEach((start, row) => {
    const end = data.end[row];
    const key = end === start ? start : end === Infinity ? `${start}+` : `${start}..${end}`;
    units[key] = (units[key] ?? 0) + data.count[row];
  });
  return units;
}

export const unitsOf = async (text, options = {}) => tally((await read(text, options)).groups[0]);

export const groupsOf = async (text, options = {}) =>
  Object.fromEntries((await read(text, options)).groups.map((group) => [group.name, tally(group)]));

export async function refusal(text, options = {}) {
  const outcome = await read(text, options).catch((error) => error);
  if (outcome instanceof DataError) return outcome;
  throw outcome instanceof Error ? outcome : new Error(`It was read: ${outcome.explanation.join(" ")}`);
}

export const choicesOf = async (text, options = {}) =>
  (await refusal(text, options)).question?.choices.map(({ keys }) => keys);
