import { findBlockKind, type BlockKind } from "./blocks";
import { checkKeys, type Spelling } from "./check-keys";
import { flagsOf } from "./keys";
import type { Entry, Report, Token } from "./syntax";
import type { KeyValues } from "./values/value-type";

export const asFlag: Spelling = (name) => `--${name}`;

/** Reads the flags that are keys of this kind of block, by the same rules as in a cell, and ignores the others. */
export function checkFlags(
  kindName: BlockKind["name"],
  flags: Readonly<Record<string, string | undefined>>,
  spell = asFlag,
): { settings: KeyValues; problems: string[] } {
  const kind = findBlockKind(kindName) as BlockKind;
  const given = flagsOf(kind.name).filter(({ name }) => flags[name] !== undefined);
  // Each flag is given a line of its own, so that a span tells which one it is in.
  const token = (text: string, line: number): Token => ({ text, line, start: 0, end: text.length });
  const entries = given.map(({ name }, line): Entry => ({
    key: token(name, line),
    value: token(flags[name] ?? "", line),
    continuation: [],
  }));
  const problems: string[] = [];
  const report: Report = ({ line }, message) => {
    problems.push(line < given.length ? `${spell(given[line].name)}: ${message}` : message);
  };
  const settings = checkKeys(kind, entries, { header: token("", given.length), report, literal: true, spell });
  return { settings, problems };
}
