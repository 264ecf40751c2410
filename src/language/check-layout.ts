import { cite } from "./suggest";
import type { Entry, Report } from "./syntax";

const CODES = ["failure-codes", "suspension-codes", "left-codes"];
const MAY_BE_NONE = ["status", "entry", "log"];

/** Each way of giving the times, and the keys that mean nothing beside it. */
const LAYOUTS = [
  { keys: ["time"], excludes: [] },
  { keys: ["start", "end"], excludes: ["renewal"] },
  { keys: ["installed", "removed"], excludes: ["renewal"] },
  { keys: ["failures", "suspensions"], excludes: ["status", ...CODES, "entry", "renewal", "log"] },
];

const CONFLICTS = [
  ...LAYOUTS.flatMap(({ keys, excludes }, index) => {
    const others = [...LAYOUTS.slice(0, index).flatMap((layout) => layout.keys), ...excludes];
    return keys.flatMap((key) => others.map((other) => [other, key]));
  }),
  ["renewal", "entry"],
  ["renewal", "log"],
  ...["renewal", "log", "entry", "layout", "start", "failures", "suspensions", "warranty"].map((key) => [
    "system",
    key,
  ]),
  ...["status", ...CODES, "entry", "renewal", "log", "installed", "removed"].map((key) => ["layout", key]),
  ["values", "sheet"],
  ["values", "encoding"],
];

/** The pairs that still conflict in a block that has these keys. */
export function conflictsBeside(given: readonly string[]): string[][] {
  // In a table of units at risk, these two name columns of counts beside the ages.
  const areCounts = ([, key]: string[]) => given.includes("layout") && ["failures", "suspensions"].includes(key);
  // A repair history may have the start and the end of watching beside its times.
  const areWatching = (pair: string[]) =>
    given.includes("system") && pair.every((key) => ["time", "installed", "end"].includes(key));
  return CONFLICTS.filter((pair) => !areCounts(pair) && !areWatching(pair));
}

/** Refuses the keys of a data block that cannot hold together. */
export function checkLayout(given: ReadonlyMap<string, Entry>, report: Report): void {
  const isSwitchedOff = (name: string): boolean =>
    MAY_BE_NONE.includes(name) && given.get(name)?.value.text.trim().toLowerCase() === "none";
  for (const names of conflictsBeside([...given.keys()])) {
    const [one, other] = names.map((name) => given.get(name)?.key);
    if (!one || !other || names.some(isSwitchedOff)) continue;
    const message = `${cite(names[0])} and ${cite(names[1])} cannot be used together. Remove one.`;
    report(one.line > other.line ? one : other, message);
    return;
  }
}
