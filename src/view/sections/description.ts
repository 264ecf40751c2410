import type { DescribeResult, Description, ModelFacts } from "../../analysis/result";
import { paragraph, type ResultTable, type Section, type TableColumn } from "../document";
import { asShare, asTyped, estimateText, lifeName, lifeText, meanText, percent, titleWithUnit } from "../numbers";
import type { Line } from "../plots/curves";
import { answers } from "./answers";
import { formulaOf } from "./fit";
import { partsWords } from "./parts";
import { hazardWords, parameterLabel, titleOf } from "./fit-words";

function given({ parameters }: Description, name: string): string {
  const quantity = parameters[name];
  return quantity.log10 ? estimateText(quantity) : asTyped(quantity.estimate ?? NaN);
}

/** Each answer's title and text. Ages that no row has are left out. */
function answerCells(each: Description, all: readonly Description[], unit: string | undefined): [string, string][] {
  const ages = { hazardMinimum: "Lowest hazard at", burnIn: "Burn-in", replacementAge: "Replace at" };
  const keys = (Object.keys(ages) as (keyof typeof ages)[]).filter((key) =>
    all.some((other) => typeof other[key]?.estimate === "number"),
  );
  const saving = each.replacement?.saving;
  const cell = (title: string, text: string): [string, string] => [title, text];
  return [
    ...each.life.map((life) => cell(titleWithUnit(lifeName(life.fraction), unit), lifeText(life))),
    ...(each.reliability ?? []).map((at) => cell(`R(${asTyped(at.time)})`, estimateText(asShare(at)))),
    ...(each.hazard ?? []).map((at) => cell(`h(${asTyped(at.time)})`, estimateText(at))),
    ...(each.mean ? [cell(titleWithUnit("Mean", unit), meanText(each.mean))] : []),
    ...keys.map((key) => cell(titleWithUnit(ages[key], unit), estimateText(each[key] ?? { estimate: null }))),
    ...(each.replacement ? [cell("Saving", saving ? percent(Number(saving.toFixed(3))) : "none")] : []),
  ];
}

function tableOf(model: ModelFacts, described: readonly Description[], unit: string | undefined): ResultTable {
  const number = (title: string): TableColumn => ({ title, style: "number" });
  return {
    name: "described",
    label: "The hazard and the lives at each set of parameters",
    columns: [
      ...model.parameters.map((parameter) => number(parameterLabel(parameter))),
      { title: "Hazard", style: "name" },
      ...answerCells(described[0], described, unit).map(([title]) => number(title)),
    ],
    rows: described.map((each) => ({
      cells: [
        ...model.parameters.map(({ name }) => given(each, name)),
        each.hazardShape,
        ...answerCells(each, described, unit).map(([, text]) => text),
      ],
      about: { model: each.model },
    })),
  };
}

/** The finding for each model, and the numbers behind it. */
export function descriptions({ results, display, unit }: DescribeResult): { finding: Section; details: Section[] }[] {
  return [...new Set(results.map(({ model }) => model))].map((name) => {
    const model = display.models[name];
    const described = results.filter((each) => each.model === name);
    const shapes = new Set(described.map(({ hazardShape }) => hazardShape));
    const text =
      shapes.size === 1
        ? `At these parameters, ${titleOf(model)} has ${hazardWords[described[0].hazardShape]}.`
        : `${titleOf(model)} at ${described.length} sets of parameters.`;
    const parts = described.length === 1 && partsWords(described[0], { unit });
    const isAlone = described.length === results.length;
    const details: Section[] = [
      ...(isAlone ? [] : [{ kind: "heading", text: titleOf(model) } as const]),
      ...(parts ? [paragraph("answer", `Here ${parts}`)] : []),
      formulaOf(model),
      { kind: "tables", tables: [tableOf(model, described, unit)] },
      ...(described.length === 1 ? answers(described[0], { unit }) : []),
    ];
    return { finding: paragraph("finding", text), details };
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
