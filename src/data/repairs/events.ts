// What a row of a repair history records.
import type { Note } from "../../engine/life-data";
import type { Columns } from "../layout/columns";
import { wordsOf } from "../layout/headers";
import { pickStatus } from "../layout/status";
import { meaningOf, type Meaning } from "../layout/status-words";
import { askAboutStatus } from "../roles/missed-status";
import { list, shorten } from "../../wording";

export type EventKind = "repair" | "end" | "start";

/** Words that are unclear for a unit's life, but clear in a history. */
const WORDS: readonly (readonly [EventKind, RegExp])[] = [
  ["repair", /^(repair(s|ed)?|replace(d|ment)|corrective( maintenance)?|reparatur|reparation|reparacion)$/],
  ["end", /^(end(ed)?( of \w+)?|last seen|retired|scrapped|decommissioned|ende|fin)$/],
  ["start", /^(start(ed)?( of \w+)?|install(ed|ation)?|commission(ed|ing)|new|entered service|inbetriebnahme)$/],
];
const NOUNS = { repair: "a repair", end: "the end of watching", start: "the start of service" };
const OF_MEANING: Partial<Record<Meaning, EventKind>> = { failure: "repair", suspension: "end" };

const ownWord = (cell: string) => WORDS.find(([, pattern]) => pattern.test(wordsOf(cell)))?.[0];
const kindOf = (cell: string) => ownWord(cell) ?? OF_MEANING[meaningOf(cell) ?? "interval"];

export interface EventReader {
  /** Undefined where the table has no status. */
  read(cells: readonly string[], line: number): EventKind | undefined;
  conclude(): { sentences: string[]; notes: Note[] };
}

function byWords(columns: Columns, column: number): EventReader {
  if (columns.isOpen("status")) columns.take("status", column);
  const { values } = columns.profile(column);
  const sentences = WORDS.flatMap(([kind]) => {
    const codes = values.filter((cell) => kindOf(cell) === kind).map((cell) => shorten(cell));
    return codes.length > 0 ? `In ${columns.label(column)}, ${list(codes, "or")} is ${NOUNS[kind]}.` : [];
  });
  return {
    read(cells, line) {
      const kind = kindOf(cells[column]);
      if (kind) return kind;
      const advice = `${columns.label(column)} does not say what happened. Write “repair” or “end”.`;
      return columns.refuseRow(line, advice);
    },
    conclude: () => ({ sentences, notes: [] }),
  };
}

export function pickEvents(columns: Columns): EventReader {
  const possible = columns.isOpen("status") ? columns.free() : [columns.get("status") ?? []].flat();
  const worded = possible.find((column) => {
    const { values } = columns.profile(column);
    const kinds = new Set(values.map(kindOf));
    // A column that says “replaced” on every row may stand beside the true status.
    return values.some(ownWord) && !kinds.has(undefined) && (kinds.size > 1 || possible.length === 1);
  });
  if (worded !== undefined && !columns.hasCodes) return byWords(columns, worded);
  const status = pickStatus(columns);
  if (!status && columns.isOpen("status")) askAboutStatus(columns);
  return {
    read(cells, line) {
      const meaning = status?.read(cells, line);
      if (meaning === undefined || meaning in OF_MEANING) return meaning && OF_MEANING[meaning];
      return columns.refuseRow(line, "With “system”, each repair needs an exact age. Give it one.");
    },
    conclude: () => status?.conclude() ?? { sentences: [], notes: [] },
  };
}
