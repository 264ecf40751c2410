const UNITS = "h|hrs?|hours|min|minutes|seconds|days|weeks|months|years|cycles|kilocycles|miles|km|revolutions";
const BRACKETED = /\s*[([]([^()[\]]*)[)\]]$/;

export type Role = "status" | "count" | "label" | "unsupported" | "time";

/** The first that matches decides. */
const roles: readonly (readonly [Role, RegExp])[] = [
  ["status", /^(status|state|event|failed|(is |right )?censor(ed|ing)?|cens|suspended|(state )?f (or )?s)$/],
  ["count", /^(counts?|freq|frequency|quantity|qty|number in state|(number|no) of units)$/],
  ["label", /^(id|index|row|serial( no| number)?|\w+ id|remarks?|comments?|notes?)$/],
  ["unsupported", /^(start|end|left|right|lower|upper|from|to|entry|installed|removed|suspensions?)( time| age)?$/],
  ["time", new RegExp(`^(t|ttf)$|\\b(times?|age|life|lifetime|duration|mileage|${UNITS})\\b`)],
];

/** What a header says of its column. `unsupported` marks the layouts that hold something other than plain times. */
export function roleOf(header: string): Role | undefined {
  const words = header
    .replace(BRACKETED, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
  return roles.find(([, pattern]) => pattern.test(words))?.[0];
}

/** The unit in `Life (h)` or `Weeks`. */
export function unitOf(header: string): string | undefined {
  const isUnit = new RegExp(`^(${UNITS})$`, "i").test(header);
  return isUnit ? header.toLowerCase() : BRACKETED.exec(header)?.[1].trim() || undefined;
}
