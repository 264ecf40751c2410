import { plots, REPAIR_PLOTS, USUAL_PLOTS } from "../../language/plots";
import { USUAL_LIVES, type FitRequest } from "../../language/request";
import { InputError } from "../input-error";

/** Refuses the keys that are about the lives of units, and chooses the plots. */
export function requestForRepairs(request: FitRequest): FitRequest {
  const { method, interval, bootstrap, costRatio, life, plot } = request;
  const isChosen = plot.length < plots.length && plot.join() !== USUAL_PLOTS.join();
  const refusals: [key: string, isRefused: boolean, advice: string][] = [
    ["method", method.some((name) => name !== "mle"), "only mle can fit repairs. Remove “method”."],
    [
      "interval",
      interval === "exact" || interval === "bootstrap",
      `there is no ${interval} interval. Use interval: likelihood.`,
    ],
    ["bootstrap", bootstrap !== undefined, "there is no bootstrap. Remove “bootstrap”."],
    [
      "cost-ratio",
      costRatio !== undefined,
      "a repair does not renew a system, so there is no replacement age. Remove “cost-ratio”, or use “renewal” if each repair is as good as new.",
    ],
    [
      "life",
      life.join() !== USUAL_LIVES.join(),
      "there are no B-lives, since a system fails many times. Remove “life”. “at” gives the repairs to expect by an age.",
    ],
    [
      "plot",
      isChosen && plot.some((name) => !REPAIR_PLOTS.includes(name)),
      "“plot” can name mcf, hazard, region and profile. The others are of the lives of units.",
    ],
  ];
  for (const [key, isRefused, advice] of refusals)
    if (isRefused) throw new InputError(`With “system”, ${advice}`, { key });
  return isChosen
    ? request
    : { ...request, plot: plot.length < plots.length ? REPAIR_PLOTS.slice(0, 3) : REPAIR_PLOTS };
}
