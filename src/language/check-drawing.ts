import type { BlockKind } from "./blocks";
import { cite } from "./suggest";
import type { Entry, Report } from "./syntax";
import type { KeyValues } from "./values/value-type";

const NEEDED_TO_DRAW = ["parameters", "size"];
export const ONLY_TO_DRAW = [...NEEDED_TO_DRAW, "formula", "seed", "with-replacement"];
export const ALLOWED_TO_DRAW = [...ONLY_TO_DRAW, "draw", "censor-at", "unit"];

/** Checks that the keys which draw samples, in a data block or a study, hold together. */
export function checkDrawing(
  kind: BlockKind,
  given: ReadonlyMap<string, Entry>,
  settings: KeyValues,
  report: Report,
): void {
  const replacement = given.get("with-replacement");
  const canDraw = kind.name === "simulate" || given.has("draw");
  if (replacement && canDraw && settings.withReplacement && !given.has("censor-at")) {
    report(replacement.key, "A test with replacement needs a time at which to stop. Add “censor-at”.");
  }
  const sources = kind.oneOf?.filter((name) => given.has(name)) ?? [];
  // No source of data, or two, has its own message.
  if (sources.length !== 1) return;

  const draw = given.get("draw");
  for (const [name, { key }] of given) {
    if (draw && !ALLOWED_TO_DRAW.includes(name)) {
      report(key, `${cite(name)} is for reading a table, and this sample is drawn. Remove it.`);
    } else if (!draw && ONLY_TO_DRAW.includes(name)) {
      report(key, `${cite(name)} goes with “draw”, and these data are read. Remove it.`);
    }
  }
  const missing = NEEDED_TO_DRAW.filter((name) => !given.has(name));
  if (draw && missing.length > 0) report(draw.key, `To draw a sample, add ${missing.map(cite).join(" and ")}.`);
}
