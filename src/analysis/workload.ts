import type { FitRequest, Request } from "../language/request";

const DEFAULT_RESAMPLES = 1000;

/** How many resamples were asked for, by either key. */
export function resamplesOf({ bootstrap, interval }: FitRequest): number {
  return bootstrap ?? (interval === "bootstrap" ? DEFAULT_RESAMPLES : 0);
}

/** Simulations and bootstraps share out their work as jobs. */
export function hasJobs(request: Request): boolean {
  return request.kind === "simulate" || (request.kind === "fit" && resamplesOf(request) > 0);
}
