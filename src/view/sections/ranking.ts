import type { Fit, FitResult } from "../../analysis/result";
import type { Column, Tables } from "../document";
import { estimateText, lifeName, score, titleWithUnit } from "../numbers";
import { isPreferred, type Selection } from "../selection";
import { headlineLife } from "./finding";
import { withoutEmptyColumns } from "./tables";
import { hasRivals, hasSeveralMethods, shortReason, statusText } from "./wording";

interface FitColumn extends Column {
  cell(fit: Fit): string;
}

function behindBest({ fits }: FitResult, { group, aicc }: Fit): string {
  if (typeof aicc !== "number") return "";
  return score(aicc - Math.min(...fits.map((other) => (other.group === group ? (other.aicc ?? aicc) : aicc))));
}

function remark(result: FitResult, fit: Fit): string {
  const leads = isPreferred(result, fit) && hasRivals(result, fit);
  const status = [leads ? "preferred" : "", statusText(fit)].filter(Boolean).join(", ");
  const reason = shortReason(fit);
  return reason ? `${status}: ${reason}` : status;
}

function lifeColumn({ fits, data }: FitResult): FitColumn[] {
  const headline = fits.map(headlineLife).find(Boolean);
  if (!headline) return [];
  const cell = (fit: Fit) => {
    const life = headlineLife(fit);
    return life ? estimateText(life) : "";
  };
  return [{ title: titleWithUnit(lifeName(headline.fraction), data.unit), style: "number", cell }];
}

function columnsOf(result: FitResult): FitColumn[] {
  const showsMethod = hasSeveralMethods(result);
  return [
    { title: "Group", style: "name", cell: (fit) => fit.group ?? "" },
    { title: "Model", style: "name", cell: (fit) => fit.model },
    { title: "Method", style: "name", cell: (fit) => (showsMethod ? fit.method : "") },
    { title: "Hazard", style: "name", cell: (fit) => fit.hazardShape ?? "" },
    { title: "AICc", style: "number", cell: (fit) => score(fit.aicc) },
    { title: "ΔAICc", style: "number", cell: (fit) => (hasRivals(result, fit) ? behindBest(result, fit) : "") },
    { title: "Log-likelihood", style: "number", cell: (fit) => score(fit.logLikelihood) },
    ...lifeColumn(result),
    { title: "Status", style: "remark", cell: (fit) => remark(result, fit) },
  ];
}

export function ranking(result: FitResult, selection: Selection): Tables[] {
  if (result.fits.length < 2) return [];
  const columns = columnsOf(result);
  const rows = result.fits.map((fit, index) => ({
    cells: columns.map((column) => column.cell(fit)),
    about: { model: fit.model, method: fit.method },
    choice: { fit: index, selected: selection.includes(index) },
  }));
  const table = { name: "ranking", label: "The fits, from the lowest AICc", columns, rows };
  return [{ kind: "tables", tables: [withoutEmptyColumns(table)] }];
}
