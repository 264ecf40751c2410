import type { DataSummary } from "../../analysis/result";
import { methods } from "../../engine/catalogue";
import type { PickItem } from "./ask";

/** The methods that suit a model, or `all`, and the data. Data that could not be read rule nothing out. */
export function methodChoices(model: string, data?: DataSummary): PickItem<string>[] {
  const suitable = methods
    .filter(({ models }) => model === "all" || !models || models.includes(model))
    .filter(({ takes }) => !data?.suspensions || takes.includes("suspensions"))
    .filter(({ takes }) => !data?.inIntervals || takes.includes("intervals"))
    .filter(({ takes }) => !data?.lateEntries || takes.includes("entries"));
  const names = suitable.map(({ name }) => name).join(", ");
  return [
    ...suitable.map(({ name, title, models }) => ({
      label: name,
      description: model === "all" && models ? `${title} (only ${models.join(" and ")})` : title,
      value: name,
    })),
    { label: "all that apply", description: "Compare the methods above", value: names },
  ];
}
