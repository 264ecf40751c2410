import type { Locator } from "playwright-core";
import type { Editor } from "./editor";

/** The drawn result that has a table of parameters. */
export function fitResult(editor: Editor): Locator {
  return editor.outputs.locator(".bathtub-result", { has: editor.outputs.locator("table.parameters") });
}

/** The first number in each row of the table of parameters, by the parameter's name. */
export async function estimates(result: Locator): Promise<Record<string, number>> {
  const rows = await result
    .locator("table.parameters tr[data-parameter]")
    .evaluateAll((rows) =>
      rows.map((row) => [row.getAttribute("data-parameter"), row.children[1].textContent?.replace("−", "-")]),
    );
  return Object.fromEntries(rows.map(([name, text]) => [name, parseFloat(text ?? "")]));
}

export function rankedModels(result: Locator): Promise<(string | null)[]> {
  return result
    .locator("table.ranking tr[data-model]")
    .evaluateAll((rows) => rows.map((row) => row.getAttribute("data-model")));
}

/** The data marks of one type that Vega drew in a plot, leaving out axes and legends. */
export function marks(result: Locator, plot: string, type: string): Locator {
  return result.locator(`figure[data-plot="${plot}"] svg g.role-mark.mark-${type} > *`);
}
