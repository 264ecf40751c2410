import type { Locator } from "playwright-core";
import type { Editor } from "./editor";

/** The drawn result of a fit. */
export function fitResult(editor: Editor): Locator {
  return editor.outputs.locator(".bathtub-result", { has: editor.outputs.locator(".model") });
}

/** Opens a tab if it is there yet. It neither waits nor takes the focus, so that it can be polled. */
function openTab(result: Locator, name: string): Promise<void> {
  return result
    .locator(`[data-tab="${name}"][aria-selected="false"]`)
    .evaluateAll((tabs) => tabs.forEach((tab) => (tab as HTMLElement).click()));
}

/** The first number in each row of the table of parameters, by the parameter's name. */
export async function estimates(result: Locator): Promise<Record<string, number>> {
  await openTab(result, "parameters");
  const rows = await result
    .locator("table.parameters tr[data-parameter]")
    .evaluateAll((rows) =>
      rows.map((row) => [row.getAttribute("data-parameter"), row.children[1].textContent?.replace("−", "-")]),
    );
  return Object.fromEntries(rows.map(([name, text]) => [name, parseFloat(text?.replaceAll(",", "") ?? "")]));
}

export async function rankedModels(result: Locator): Promise<(string | null)[]> {
  await result.getByRole("tab", { name: "Models" }).click();
  return result
    .locator("table.ranking tr[data-model]")
    .evaluateAll((rows) => rows.map((row) => row.getAttribute("data-model")));
}

/** The models that are folded into one line beneath the ranking. */
export async function unrankedModels(result: Locator): Promise<(string | null)[]> {
  await result.getByRole("tab", { name: "Models" }).click();
  await result.getByRole("button", { name: "Why" }).click();
  return result
    .locator("table.unranked tr[data-model]")
    .evaluateAll((rows) => rows.map((row) => row.getAttribute("data-model")));
}

/** The data marks of one type that Vega drew in a plot, leaving out axes and legends. */
export function marks(result: Locator, plot: string, type: string): Locator {
  return result.locator(`figure[data-plot="${plot}"] svg g.role-mark.mark-${type} > *`);
}
