import { COLUMN_KEYS, MAY_BE_NONE } from "../../data/layout/columns";
import { conflictsBeside } from "../../language/check-layout";
import { keysOf } from "../../language/keys";
import type { KeyChanges } from "../../view/block-edit";

export const PASSED_OVER = "passed-over";

/** The keys by which the reader is given a column. */
export const ROLES = keysOf("data").filter(({ name }) => COLUMN_KEYS.some((key) => key === name));

const isRole = (name: string): boolean => ROLES.some((key) => key.name === name);

const rivalsOf = (role: string, given: readonly string[] = []): string[] =>
  conflictsBeside(given).flatMap((pair) => (pair.includes(role) ? pair.filter((key) => key !== role) : []));

/** The ages come from `time`, or from the columns that stand in its place. */
export const givesAges = (role: string): boolean =>
  role === "time" || (isRole(role) && rivalsOf("time").includes(role));

/** The keys that speak of what a role's column holds, and so cannot be trusted with another column. */
function keysAbout(role: string): string[] {
  if (role === "status") return keysOf("data").flatMap(({ name }) => (name.endsWith("-codes") ? [name] : []));
  return givesAges(role) ? ["unit"] : [];
}

/** A change of roles, so far. */
export interface Reassignment {
  readonly roles: readonly string[];
  readonly changes: KeyChanges;
  /** A role that has lost its column, and that the data cannot be read without. */
  readonly vacant?: string;
}

/** Gives a column a role, or passes it over, and drops the keys that then no longer hold. `names` are the preview's. */
export function reassign(
  { roles, changes }: Reassignment,
  names: readonly string[],
  column: number,
  role: string,
): Reassignment {
  const former = roles[column];
  if (former === role) return { roles, changes };
  const rivals = rivalsOf(role, roles);
  const touched = [former, role, ...rivals.filter((rival) => roles.includes(rival))].filter(isRole);
  const dropped = [...touched, ...rivals, ...touched.flatMap(keysAbout)];
  if (givesAges(role) && rivals.includes("installed")) dropped.push("dates");
  // A named layout would overrule the new column, unless that only takes the place of another.
  if (givesAges(role) && !roles.includes(role)) dropped.push("layout");
  // As `none`, it vouches for the column of groups.
  if (touched.includes("by") && !roles.includes("failure-mode")) dropped.push("failure-mode");

  const isSwitchedOff = role === PASSED_OVER && MAY_BE_NONE.some((key) => key === former);
  const after = roles.map((each, place) => (place === column ? role : touched.includes(each) ? PASSED_OVER : each));
  const needsSuccessor = givesAges(former) && !rivals.includes(former);
  const hasLostAges = roles.some(givesAges) && !after.some(givesAges);
  return {
    roles: after,
    changes: {
      ...changes,
      ...Object.fromEntries(dropped.map((key) => [key, null])),
      ...(isSwitchedOff && { [former]: "none" }),
      ...(role !== PASSED_OVER && { [role]: names[column] }),
    },
    vacant: needsSuccessor ? former : hasLostAges ? "time" : undefined,
  };
}
