import type { Notebook } from "../../language/notebook-format";
import { writeBlock } from "../../language/write-block";
import type { Services } from "../services";
import { createUntitled, showAndRun } from "./open-notebook";

const starter: Notebook = {
  cells: [
    {
      kind: "prose",
      text:
        "# Reliability notebook\n\n" +
        "Put your own times in place of these made-up ones. A `+` marks a suspension: a unit that had not failed by " +
        "then. To read a file instead, save this notebook and replace `values` with `file: pumps.csv`.",
    },
    {
      kind: "code",
      text: writeBlock("data", ["lab"], { values: "5 11 21 31 46 75+ 98 122+ 145 165 196 224+", unit: "h" }),
    },
    { kind: "prose", text: "`model: all` ranks every model. To fit only some, list them: `model: weibull, lai`." },
    { kind: "code", text: writeBlock("fit", ["lab"], { model: "all" }) },
  ],
};

export async function newNotebook(services: Services): Promise<void> {
  await showAndRun(services, await createUntitled(starter));
}
