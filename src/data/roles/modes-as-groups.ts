import type { LifeData, Note } from "../../engine/life-data";
import { isMissing } from "../layout/cells";
import type { Choice, Columns } from "../layout/columns";
import { BLANK_GROUP } from "../layout/names";
import { meaningOf } from "../layout/status-words";
import type { Reading } from "../reading";
import { shorten } from "../../wording";
import { speaksOfSurvival } from "./cell-facts";

const hasFailures = ({ end }: LifeData): boolean => end.some(Number.isFinite);
const hasSurvivors = ({ end }: LifeData): boolean => end.includes(Infinity);
const namesNoMode = (name = ""): boolean =>
  name === BLANK_GROUP || name === "0" || isMissing(name) || speaksOfSurvival(name);

/** A unit that failed in one way survived the others until then, so modes are not groups of units. */
export function reviewModes(columns: Columns, groups: Reading["groups"]): Note[] {
  const by = columns.get("by");
  if (by === undefined || columns.options.failureMode !== undefined) return [];
  const isHeaded = columns.is(by, "mode");
  const isStatusKnown = groups.some(({ data }) => hasSurvivors(data)) || !columns.isOpen("status");
  const survivors = groups.filter(({ name, data }) =>
    isStatusKnown ? !hasFailures(data) && (isHeaded || namesNoMode(name)) : isHeaded && namesNoMode(name),
  );
  const modes = groups.filter((group) => !survivors.includes(group));
  const areApart = !modes.some(({ data }) => hasSurvivors(data));
  const label = columns.label(by);
  const isUnnamed = survivors.some(({ name }) => namesNoMode(name) || meaningOf(name ?? "") === "suspension");
  if (survivors.length === 0 || modes.length === 0 || !(areApart || (isHeaded && isUnnamed))) {
    const message = `${label} seems to hold failure modes. Each is fitted here without the units that failed in other ways, which makes its life look shorter. To count those as suspensions, name the column with “failure-mode” in place of “by”.`;
    return isHeaded && areApart && modes.length > 1 ? [{ code: "groups-are-modes", message }] : [];
  }

  const names = modes.flatMap(({ name }) => (name === undefined || name === BLANK_GROUP ? [] : [name]));
  const failing = (codes: string[]): Choice["keys"] => ({
    by: "none",
    status: columns.nameOf(by),
    "failure-codes": codes,
  });
  const advice = `${label} seems to hold failure modes, and as groups they would lose the units that did not fail. Name the column with “failure-mode” in place of “by”. If these are groups of units, give “failure-mode: none”.`;
  return columns.refuse("by", advice, {
    prompt: `Which failures in ${label} should be fitted?`,
    choices: [
      {
        label: "Each mode, and the unit as a whole",
        detail: "A failure by one mode is a suspension for the others",
        keys: { by: "none", "failure-mode": columns.nameOf(by) },
      },
      { label: "All failures together", keys: isStatusKnown ? { by: "none" } : failing(names) },
      ...names.map((name) => ({
        label: `Only ${shorten(name)}`,
        detail: "Every other unit is a suspension",
        keys: failing([name]),
      })),
      { label: "They are groups of units, not modes", keys: { "failure-mode": "none" } },
    ],
  });
}
