import type { Note } from "./life-data";

/** The note that says why a fit's status is not `ok`. A table of fits shows only the cause, which is one sentence. */
export function reasonNote(code: string, cause: string, advice: string): Note {
  return { code, message: `${cause} ${advice}`, display: { cause } };
}
