import { TYPED } from "../engine/catalogue";
import type { Entry, Report } from "./syntax";
import type { KeyValues } from "./values/value-type";

/** Checks that a block has the key `formula` exactly when that is among its models. */
export function checkFormula(given: ReadonlyMap<string, Entry>, settings: KeyValues, report: Report): void {
  const [choice, formula] = [given.get("model") ?? given.get("draw"), given.get("formula")];
  const chosen = settings.model ?? settings.draw;
  if (!choice || chosen === undefined) return;
  const isChosen = [chosen].flat().includes(TYPED);
  if (isChosen && !formula) report(choice.value, "Add “formula”, with the cumulative hazard, such as a*t^b.");
  if (formula && !isChosen)
    report(choice.value, "There is also a formula, and only one model is taken. Write “formula” here, or remove it.");
}
