import type { DescribeResult, Description, ModelFacts } from "../../analysis/result";
import type { Column, Section, Table } from "../document";
import { estimateText, lifeName, titleWithUnit } from "../numbers";
import type { Line } from "../plots/curves";
import { formulaOf } from "./fit";
import { hazardWords, parameterLabel, titleOf } from "./wording";

/** As it was typed, and not padded to four digits. */
function given({ parameters }: Description, name: string): string {
  const quantity = parameters[name];
  return quantity.log10 ? estimateText(quantity) : String(Number(quantity.estimate?.toPrecision(10)));
}

function tableOf(model: ModelFacts, described: readonly Description[], unit: string | undefined): Table {
  const number = (title: string): Column => ({ title, style: "number" });
  return {
    name: "described",
    label: "The hazard and the lives at each set of parameters",
    columns: [
      ...model.parameters.map((parameter) => number(parameterLabel(parameter))),
      { title: "Hazard", style: "name" },
      ...described[0].life.map(({ fraction }) => number(titleWithUnit(lifeName(fraction), unit))),
    ],
    rows: described.map((each) => ({
      cells: [
        ...model.parameters.map(({ name }) => given(each, name)),
        each.hazardShape,
        ...each.life.map(estimateText),
      ],
      about: { model: each.model },
    })),
  };
}

export function descriptions({ results, display, unit }: DescribeResult): Section[] {
  return [...new Set(results.map(({ model }) => model))].flatMap((name): Section[] => {
    const model = display.models[name];
    const described = results.filter((each) => each.model === name);
    const shapes = new Set(described.map(({ hazardShape }) => hazardShape));
    const text =
      shapes.size === 1
        ? `At these parameters, ${titleOf(model)} has ${hazardWords[described[0].hazardShape]}.`
        : `${titleOf(model)} at ${described.length} sets of parameters.`;
    return [
      { kind: "paragraph", role: "finding", text },
      formulaOf(model),
      { kind: "tables", tables: [tableOf(model, described, unit)] },
    ];
  });
}

/** Each is named by the parameters in which it differs from the others. */
export function describedLines({ results, display }: DescribeResult): Line[] {
  return results.map((each) => {
    const kin = results.filter(({ model }) => model === each.model);
    const values = display.models[each.model].parameters
      .filter(({ name }) => kin.length === 1 || kin.some((other) => given(other, name) !== given(each, name)))
      .map(({ name, symbol }) => `${symbol} = ${given(each, name)}`);
    const label = [...(kin.length < results.length ? [each.model] : []), ...values].join(", ");
    return { label: label || each.model, curves: each.display.curves };
  });
}
