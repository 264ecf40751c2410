import type { Fit, FitResult } from "../../analysis/result";
import { paragraph, type Section, type TableColumn } from "../document";
import { estimateText, lifeName, lifeText, optional, pValue, score, titleWithUnit } from "../numbers";
import type { Disclosure } from "../layout";
import { applies, isPreferred } from "../selection";
import { headlineLife } from "./finding";
import { withoutEmptyColumns } from "./tables";
import { hasRivals, hasSeveralMethods, shortReason, STAND_IN, statusText } from "./fit-words";
import { listed } from "../../wording";

interface FitColumn extends TableColumn {
  readonly cell: (fit: Fit) => string;
}

function behindBest({ fits }: FitResult, { group, aicc, standIn }: Fit): string {
  if (typeof aicc !== "number" || standIn) return "";
  const contenders = fits.filter((other) => other.group === group && !other.standIn);
  return score(aicc - Math.min(...contenders.map((other) => other.aicc ?? aicc)));
}

/** The status, with a colon if a reason follows it. */
function remarkOf(result: FitResult, fit: Fit): [status: string, reason?: string] {
  if (fit.standIn) return [STAND_IN];
  const leads = isPreferred(result, fit) && hasRivals(result, fit);
  const status = [leads ? "preferred" : "", statusText(fit)].filter(Boolean).join(", ");
  const reason = shortReason(fit);
  return reason ? [`${status}:`, reason] : [status];
}

function lifeColumn({ fits, data }: FitResult): FitColumn[] {
  const headline = fits.map(headlineLife).find(Boolean);
  if (!headline) return [];
  const cell = (fit: Fit) => {
    const life = headlineLife(fit);
    if (life?.estimate === null && typeof life.lower === "number") return `≥ ${optional(life.lower)}`;
    return life ? lifeText(life) : "";
  };
  return [{ title: titleWithUnit(lifeName(headline.fraction), data.unit), style: "number", cell }];
}

const column = (title: string, style: TableColumn["style"], cell: FitColumn["cell"]): FitColumn => ({
  title,
  style,
  cell,
});

const logLikelihood = column("Log-likelihood", "number", (fit) => score(fit.logLikelihood));
const aicc = column("AICc", "number", (fit) => score(fit.aicc));

function modelColumns(result: FitResult, fits: readonly Fit[]): FitColumn[] {
  const showsMethod = hasSeveralMethods(fits);
  return [
    column("Model", "name", (fit) => fit.model),
    column("Method", "name", (fit) => (showsMethod ? fit.method : "")),
    column(result.repairs ? "Repair rate" : "Hazard", "name", (fit) => fit.hazardShape ?? ""),
    aicc,
    column("ΔAICc", "number", (fit) => (hasRivals(result, fit) ? behindBest(result, fit) : "")),
    logLikelihood,
  ];
}

/** The layout of a paper's table of estimates. */
function methodColumns(result: FitResult, model: string): FitColumn[] {
  const estimates = result.display.models[model].parameters.map(({ name, symbol }) =>
    column(symbol, "number", ({ parameters }) => (parameters ? estimateText(parameters[name]) : "")),
  );
  return [
    column("Method", "name", (fit) => fit.method),
    ...estimates,
    column("K-S", "number", ({ ks }) => optional(ks?.statistic)),
    column("p*", "number", ({ ks }) => pValue(ks?.p)),
    column("Bootstrap p", "number", ({ ks }) => pValue(ks?.bootstrapP)),
    logLikelihood,
    aicc,
  ];
}

/** The fits of this fit's group. Those that add nothing to the ranking are set apart. */
export function contenders(result: FitResult, { group }: Fit): { ranked: Fit[]; folded: Fit[] } {
  const fits = result.fits.filter((fit) => applies(fit) && fit.group === group);
  const repeats = ({ reducesTo, method }: Fit) =>
    fits.some((other) => other.model === reducesTo && other.method === method && other.parameters);
  const isOneModel = fits.every(({ model }) => model === fits[0].model);
  const hasNoFit = ({ status }: Fit) => status === "no-maximum" || status === "limit" || status === "failed";
  const folded = fits.filter((fit) => !isOneModel && !isPreferred(result, fit) && (repeats(fit) || hasNoFit(fit)));
  return { ranked: fits.filter((fit) => !folded.includes(fit)), folded };
}

function foldedWords(folded: readonly Fit[], showsMethod: boolean): string {
  const names = (target: string | undefined) =>
    folded
      .filter(({ reducesTo }) => reducesTo === target)
      .map(({ model, method }) => (showsMethod ? `${model} by ${method}` : model));
  const clauses = [...new Set(folded.map(({ reducesTo }) => reducesTo))].map((target) => {
    const alike = names(target);
    const [one, many] = target ? [`reduces to ${target}`, `reduce to ${target}`] : ["has no fit", "have no fit"];
    return `${listed(alike)} ${alike.length > 1 ? many : one}`;
  });
  return `Not ranked: ${clauses.join("; ")}.`;
}

/** One line, which opens on the reasons. */
export function unranked(result: FitResult, chosen: Fit): Disclosure[] {
  const { folded } = contenders(result, chosen);
  if (folded.length === 0) return [];
  const text = foldedWords(folded, hasSeveralMethods(result.fits.filter(({ standIn }) => !standIn)));
  const columns: TableColumn[] = [
    { title: "Model", style: "name" },
    { title: "Method", style: "name" },
    { title: "Reason", style: "remark" },
  ];
  const rows = folded.map((fit) => ({
    cells: [fit.model, fit.method, remarkOf(result, fit).join(" ")],
    about: { model: fit.model, method: fit.method },
  }));
  const table = { name: "unranked", label: "The fits that are not ranked", columns, rows };
  const summary = paragraph("check", text);
  return [
    {
      kind: "disclosure",
      name: "unranked",
      label: "Why",
      summary,
      content: () => [{ kind: "tables", tables: [table] }],
    },
  ];
}

/** The ranked fits of the chosen fit's group. */
export function ranking(result: FitResult, chosen: Fit): Section[] {
  const { ranked: fits, folded } = contenders(result, chosen);
  if (fits.length === 0 || fits.length + folded.length === 1) return [];
  const comparesMethods = hasSeveralMethods(fits) && fits.every(({ model }) => model === fits[0].model);
  const columns = [
    ...(comparesMethods ? methodColumns(result, fits[0].model) : modelColumns(result, fits)),
    ...lifeColumn(result),
    column("Status", "remark", (fit) => remarkOf(result, fit).join(" ")),
  ];
  const rows = fits.map((fit) => {
    const index = result.fits.indexOf(fit);
    const [status, reason] = remarkOf(result, fit);
    return {
      cells: columns.map(({ cell }) => cell(fit)),
      remarkLead: reason && status,
      about: { model: fit.model, method: fit.method },
      choice: { fit: index, selected: fit === chosen },
    };
  });
  const table = { name: "ranking", label: "The fits, from the lowest AICc", columns, rows };
  const hasP = comparesMethods && fits.some(({ ks }) => typeof ks?.p === "number");
  const text = "* The K-S p-value assumes known parameters, so it is too kind to a fitted model.";
  return [{ kind: "tables", tables: [withoutEmptyColumns(table)] }, ...(hasP ? [paragraph("check", text)] : [])];
}
