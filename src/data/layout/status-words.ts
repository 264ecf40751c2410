import { parseNumber } from "../table/numbers";
import { isMissing } from "./cells";
import { wordsOf } from "./headers";

/** `left` is a failure at some time before the one given, and `interval` one between two times. */
export type Meaning = "failure" | "suspension" | "left" | "interval";

/** Only words that mean the same under any header. “Removed”, “replaced” and “complete” do not. */
const WORDS: readonly (readonly [Meaning, RegExp])[] = [
  [
    "failure",
    /^(f|fail(s|ed|ures?)?|exact( failure| time)?|(un|not )censored|event|dead|died|death|broken?|breakdown|fractured?|defective|faulty?|ausfall|ausgefallen|defekt|kaputt|bruch|defaillance|defaillante?|(en )?panne|casse|fall[oa]|fallad[oa]|averia(do)?|falha|falhou|guasto|rotto|defect|gefaald|uitval|trasig|awaria)$/,
  ],
  [
    "suspension",
    /^(s|c|rc|susp|suspend(ed)?|suspensions?|cens|censor|(right ?|r ?)?censored|right|surviv(ed|or|ing)|alive|(still )?(running|working|operating|in (service|use|operation))|operational|ok|good|intact|pass(ed)?|run ?out|unfailed|(not|non) ?failed|no (failure|fail|event)|did not fail|(rechts ?)?zensiert|suspendiert|in betrieb|lauft( noch)?|intakt|durchlaufer|kein ausfall|nicht ausgefallen|censuree?|suspendue?|en (service|marche|servicio|funcionamiento)|censurad[oa]|suspendid[oa]|suspens[oa]|suspensao|funcionando|censurat[oa]|sospeso|funzionante|in (servizio|funzione|bedrijf)|gecensureerd|i drift|sprawny)$/,
  ],
  ["left", /^(lc|left( ?censored)?|l ?censored|failed before|found failed|links ?zensiert|censuree? a gauche)$/],
  ["interval", /^(ic|interval( ?censored)?|i ?censored|intervall ?zensiert)$/],
];

const YES = /^(1|true|yes|y|wahr|ja|j|vrai|oui|si|sim|verdadero|vero|waar|tak)$/;
const NO = /^(0|false|no|n|falsch|nein|faux|non|nao|falso|nee|onwaar|nej|nie)$/;

/** In a list of codes, this stands for any cell that is not empty. */
export const FILLED = "(filled)";

/** A dash or NA says that there is nothing, but a star is a mark. */
export function isFilled(cell: string): boolean {
  return cell === "*" || !isMissing(cell);
}

export function meaningOf(code: string): Meaning | undefined {
  // “F?” is a doubt, and not a spelling of F.
  if (code.includes("?")) return undefined;
  const words = wordsOf(code);
  return WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Whether a cell says yes or no. What that means depends on the header. */
export function flagOf(code: string): boolean | undefined {
  const plain = normalizeCode(code).replace("í", "i").replace("ã", "a");
  return YES.test(plain) ? true : NO.test(plain) ? false : undefined;
}

/** Letter case does not matter, nor does the spelling of a number. */
export function normalizeCode(code: string): string {
  const number = parseNumber(code.trim().replace(/,0+$/, "").replace("−", "-"));
  return Number.isNaN(number) ? code.trim().normalize().toLowerCase() : String(number);
}
