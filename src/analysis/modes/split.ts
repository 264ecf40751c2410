import { prepare } from "../../engine/sample";
import type { FitRequest } from "../../language/request";
import { InputError } from "../input-error";
import type { Group } from "../group";

/**
 * The same rows, with the failures from other modes as suspensions. One that is known only to an interval is suspended
 * at its middle: at the start the modes would add up to too many failures, and at the end to too few.
 */
function narrowed(group: Group, mode: string, isOwn: (row: number) => boolean): Group {
  const [start, end] = [group.data.start.slice(), group.data.end.slice()];
  for (let row = 0; row < start.length; row++) {
    if (end[row] === Infinity || isOwn(row)) continue;
    if (end[row] > start[row]) start[row] = (Math.max(start[row], group.data.entry?.[row] ?? 0) + end[row]) / 2;
    end[row] = Infinity;
  }
  const data = { ...group.data, start, end };
  return { ...group, mode, data, sample: prepare(data) };
}

/** Spares and a replacement age for one mode alone would mislead. */
export const requestForMode = (request: FitRequest): FitRequest => ({
  ...request,
  forecast: undefined,
  costRatio: undefined,
});

/** One group for each mode that failed in this one, or the group itself if no causes were read. */
export function splitByMode(group: Group): Group[] {
  const { causes, data, name } = group;
  if (!causes) return [group];
  const seen = new Set(causes.ofRow.filter((_, row) => data.end[row] < Infinity && data.count[row] > 0));
  if (seen.size === 0) {
    throw new InputError(
      name === undefined
        ? "Nothing has failed, so there are no modes to compare. Remove failure-mode."
        : `Nothing has failed in ${name}, so it has no modes to compare. Leave that group out, or remove failure-mode.`,
    );
  }
  return causes.names.flatMap((mode, index) =>
    seen.has(index) ? narrowed(group, mode, (row) => causes.ofRow[row] === index) : [],
  );
}
