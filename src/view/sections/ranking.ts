import type { Fit, FitResult } from "../../analysis/result";
import type { TableColumn, Section } from "../document";
import { estimateText, lifeName, lifeText, optional, pValue, score, titleWithUnit } from "../numbers";
import { applies, isPreferred, type Selection } from "../selection";
import { headlineLife } from "./finding";
import { withoutEmptyColumns } from "./tables";
import { hasRivals, hasSeveralMethods, shortReason, STAND_IN, statusText } from "./wording";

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
    column("Hazard", "name", (fit) => fit.hazardShape ?? ""),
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

/** The fits of the selection's groups. */
export function ranking(result: FitResult, selection: Selection): Section[] {
  const groups = new Set(selection.map((index) => result.fits[index].group));
  const fits = result.fits.filter((fit) => applies(fit) && groups.has(fit.group));
  if (fits.length <= groups.size) return [];
  const comparesMethods = hasSeveralMethods(fits) && fits.every(({ model }) => model === fits[0].model);
  const columns = [
    column("Group", "name", (fit) => (groups.size > 1 ? (fit.group ?? "") : "")),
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
      choice: { fit: index, selected: selection.includes(index) },
    };
  });
  const table = { name: "ranking", label: "The fits, from the lowest AICc", columns, rows };
  const hasP = comparesMethods && fits.some(({ ks }) => typeof ks?.p === "number");
  const text = "* The K-S p-value assumes known parameters, so it is too kind to a fitted model.";
  return [
    { kind: "tables", tables: [withoutEmptyColumns(table)] },
    ...(hasP ? [{ kind: "paragraph", role: "check", text } as const] : []),
  ];
}
