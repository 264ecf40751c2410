import { models } from "../../engine/catalogue";
import type { Services } from "../services";
import { ask } from "./ask";
import { chooseData } from "./choose-data";
import { methodChoices } from "./method-choices";
import { startAnalysis, tryReading } from "./start-analysis";

export async function fitModifiedWeibull(services: Services): Promise<void> {
  const source = await chooseData(services.extensionUri);
  if (!source) return;

  const model = await ask(2, "Which model?", [
    { label: "all", description: "Fit every model and rank them", value: "all" },
    ...models.map(({ name, title, formula }) => ({ label: name, description: title, detail: formula, value: name })),
  ]);
  if (!model) return;

  const settled = await tryReading(services.pool, source);
  if (!settled) return;

  const method = await ask(3, "Which method?", methodChoices(model, settled.reading?.data));
  if (method) await startAnalysis(services, source, settled, { model, method });
}
