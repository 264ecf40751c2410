import { TYPED } from "../engine/catalogue";
import type { BlockKind } from "./blocks";
import { checkDrawing } from "./check-drawing";
import { checkFormula } from "./check-formula";
import { checkLayout } from "./check-layout";
import { checkStress } from "./check-stress";
import { fieldName, type Key, keys, keysOf } from "./keys";
import { checkPlan } from "./plan-keys";
import { cite, reportUnknown } from "./suggest";
import type { Entry, Report, Span } from "./syntax";
import { trim } from "./tokens";
import type { KeyValues, ValueContext } from "./values/value-type";

/** How a key is written outside a cell, for messages. */
export type Spelling = (name: string) => string;

/** Reads a block's keys, or a command's flags, and fills in the defaults. */
export function checkKeys(
  kind: BlockKind,
  entries: readonly Entry[],
  { header, report, literal, spell }: { header: Span; report: Report; literal: boolean; spell?: Spelling },
): KeyValues {
  const given = matchKeys(kind, entries, report);
  // A key that was refused may be a missing one, misspelt.
  const isEveryKeyKnown = given.size === entries.length;
  const settings: Record<string, unknown> = {};
  for (const key of keysOf(kind.name)) {
    const entry = given.get(key.name);
    const context = { report, settings, given, literal, continuation: entry?.continuation ?? [] };
    let value: unknown;
    if (entry) value = readEntry(key, entry, context);
    else if (key.name === "model" && given.has("formula")) value = key.type.read({ ...header, text: TYPED }, context);
    else if (key.default !== undefined) value = key.type.read({ ...header, text: key.default }, context);
    else if (key.isRequired && isEveryKeyKnown) {
      report(header, `Add ${spell?.(key.name) ?? `the key ${cite(key.name)}`}. ${key.help}`);
    }
    if (value !== undefined) settings[fieldName(key)] = value;
  }

  if (kind.name === "fit" && given.has("plot")) settings.namesPlots = true;
  checkLayout(given, report);
  if (isEveryKeyKnown) checkDrawing(kind, given, settings, report);
  if (isEveryKeyKnown) checkFormula(given, settings, report);
  if (isEveryKeyKnown) checkStress(given, settings, report);
  if (isEveryKeyKnown && kind.name === "plan") checkPlan(given, settings, header, report);
  if (kind.oneOf) {
    const present = kind.oneOf.flatMap((name) => given.get(name) ?? []);
    const alternatives = kind.oneOf.map(cite).join(" or ");
    if (present.length > 1) report(present[1].key, `Give only one of ${alternatives}.`);
    else if (present.length === 0 && isEveryKeyKnown) {
      report(header, `A ${kind.name} block needs ${alternatives}.`);
    }
  }
  return settings;
}

function matchKeys(kind: BlockKind, entries: readonly Entry[], report: Report): Map<string, Entry> {
  const allowed = keysOf(kind.name).map((key) => key.name);
  const given = new Map<string, Entry>();
  for (const entry of entries) {
    const name = entry.key.text.toLowerCase();
    const home = keys.flatMap((key) => (key.name === name ? key.blocks : [])).join(" or ");
    if (given.has(name)) report(entry.key, `${cite(name)} is given twice. Keep one.`);
    else if (allowed.includes(name)) given.set(name, entry);
    else if (home) report(entry.key, `${cite(name)} belongs in a ${home} block. Move it there.`);
    else reportUnknown(entry.key, "key", allowed, report);
  }
  return given;
}

function readEntry(key: Key, entry: Entry, context: ValueContext): unknown {
  const extraLine = entry.continuation.find((line) => line.text !== "");
  if (extraLine && !key.type.isMultiline) {
    context.report(
      trim(extraLine),
      `This line is indented below ${cite(key.name)}, which takes one line. Line it up with the other keys, or join the lines.`,
    );
    return undefined;
  }
  const empty = key.type.mayBeBlank ? /^$|^""$/ : /^[\s,]*$|^""$/;
  if (!extraLine && empty.test(entry.value.text)) {
    const where = key.type.isMultiline && !context.literal ? ", after the colon or indented below it" : "";
    context.report(entry.key, `${cite(key.name)} needs a value${where}. ${key.help}`);
    return undefined;
  }
  return key.type.read(entry.value, context);
}
