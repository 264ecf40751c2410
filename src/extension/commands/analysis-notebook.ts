import type { Notebook } from "../../language/notebook-format";
import { writeBlock } from "../../language/write-block";
import type { Keys } from "../data-keys";

export interface DataBlock {
  /** Where values that the notebook holds itself came from. It is written as a comment. */
  readonly credit?: string;
  readonly name: string;
  readonly keys: Keys;
}

/** The notebook that the commands generate. It is one cell, so that it opens on the answer. */
export function analysisNotebook({ credit, name, keys }: DataBlock, fit: Keys): Notebook {
  const comment = credit === undefined ? [] : [`# ${credit.replace(/[\s\p{Cc}]+/gu, " ")}`];
  const text = [...comment, writeBlock("data", [name], keys), writeBlock("fit", [name], fit)].join("\n");
  return { cells: [{ kind: "code", text }] };
}
