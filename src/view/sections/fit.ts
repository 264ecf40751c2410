import type { Fit, FitResult, ModelFacts } from "../../analysis/result";
import { paragraph, type Formula, type Heading, type ResultTable, type Section } from "../document";
import { score } from "../numbers";
import { applies, isPreferred } from "../selection";
import { answerTables, quantityColumns } from "./answer-tables";
import { answers } from "./answers";
import { partsWords } from "./parts";
import { ofGroup } from "./phrases";
import { readableTwin } from "./readable-twin";
import { settingOf } from "./setting";
import { atUseAside } from "../stress/tab";
import { withoutEmptyColumns } from "./tables";
import { methodTitle, modelTitle, parameterLabel, statusText } from "./fit-words";

export function fitHeading(result: FitResult, fit: Fit): Heading {
  const isRanked = result.fits.filter((other) => other.group === fit.group && applies(other)).length > 1;
  const scores = isRanked ? [] : Object.entries({ "log-likelihood": fit.logLikelihood, AICc: fit.aicc });
  const details = [
    methodTitle(result, fit),
    statusText(fit),
    ...scores.map(([name, value]) => score(value) && `${name} ${score(value)}`),
  ];
  return {
    kind: "heading",
    text: ofGroup(fit.group, modelTitle(result, fit)),
    detail: details.filter(Boolean).join(", "),
  };
}

function parameters(result: FitResult, fit: Fit): ResultTable {
  const { columns, cells } = quantityColumns(result, fit);
  const rows = result.display.models[fit.model].parameters.flatMap((parameter) => {
    const { name, meaning } = parameter;
    const quantity = fit.parameters?.[name];
    if (!quantity) return [];
    const twin = readableTwin(parameter, fit, result.data.unit);
    const remark = twin ? `${meaning}; ${twin}` : meaning;
    return [{ cells: [parameterLabel(parameter), ...cells(quantity), remark], about: { parameter: name } }];
  });
  return {
    name: "parameters",
    label: "Parameters",
    columns: [{ title: "Parameter", style: "name" }, ...columns("Estimate"), { title: "Meaning", style: "remark" }],
    rows,
  };
}

export function formulaOf({ formula }: ModelFacts): Formula {
  return { kind: "formula", text: formula, legend: "reliability R(t) = exp(−H(t))" };
}

function tablesSection(tables: readonly ResultTable[]): Section[] {
  const filled = tables.filter(({ rows }) => rows.length > 0).map(withoutEmptyColumns);
  return filled.length > 0 ? [{ kind: "tables", tables: filled }] : [];
}

export function fitAnswers(result: FitResult, fit: Fit): Section[] {
  const setting = settingOf(result, fit);
  // The preferred fit's parts are told with the finding's grounds.
  const parts = !isPreferred(result, fit) && partsWords(fit, setting);
  return [
    ...atUseAside(result),
    ...(fit.status === "bound-only" ? [] : answers(fit, setting)),
    ...tablesSection(answerTables(result, fit)),
    ...(parts ? [paragraph("answer", `In this fit, ${parts}`)] : []),
  ];
}

export function fitParameters(result: FitResult, fit: Fit): Section[] {
  return [
    {
      ...formulaOf(result.display.models[fit.model]),
      ...(result.repairs && { legend: "H(t) the mean number of repairs by age t" }),
    },
    ...(fit.parameters ? atUseAside(result) : []),
    ...tablesSection([parameters(result, fit)]),
  ];
}
