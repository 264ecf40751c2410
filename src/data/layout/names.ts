// The names of groups, units, positions and systems.

import { MOST_GROUPS } from "./survey";

/** The group of the rows that name none. */
export const BLANK_GROUP = "(blank)";

export const TOO_MANY_GROUPS = `There are more than ${MOST_GROUPS} groups. Give “by” a column with fewer values.`;

/** Names that differ only in letter case or spacing are one. */
export const foldName = (name: string): string => name.normalize().toLowerCase().replace(/\s+/g, " ");
