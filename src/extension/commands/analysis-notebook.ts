import type { Notebook } from "../../language/notebook-format";
import { escapeProse, writeBlock } from "../../language/write-block";
import type { Keys } from "../data-keys";

export interface DataBlock {
  /** Plain text, for the notebook's heading. */
  readonly title: string;
  readonly name: string;
  readonly keys: Keys;
}

/** The notebook that the commands generate: a heading, the data, and a fit. */
export function analysisNotebook(data: DataBlock, fit: Keys): Notebook {
  return {
    cells: [
      { kind: "prose", text: `# ${escapeProse(data.title)}` },
      { kind: "code", text: writeBlock("data", [data.name], data.keys) },
      { kind: "code", text: writeBlock("fit", [data.name], fit) },
    ],
  };
}
