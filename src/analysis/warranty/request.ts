import { USUAL_PLOTS, WARRANTY_PLOTS } from "../../language/plots";
import type { FitRequest } from "../../language/request";

/** Only the reader can tell a warranty table, so its plots are chosen here. `plot: all` names them for any data. */
export function withWarrantyPlots(request: FitRequest, isWarrantyTable: boolean): FitRequest {
  if (!isWarrantyTable) return { ...request, plot: request.plot.filter((name) => !WARRANTY_PLOTS.includes(name)) };
  return request.plot.join() === USUAL_PLOTS.join() ? { ...request, plot: [...WARRANTY_PLOTS, "cdf"] } : request;
}
