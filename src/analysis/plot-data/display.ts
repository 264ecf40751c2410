import type { Distribution } from "../../engine/distribution";
import type { IntervalEstimator } from "../../engine/inference/intervals";
import type { Profile } from "../../engine/inference/profile";
import { finite } from "../numbers";
import { assembleBands } from "./bands";
import { curveTimes, assembleCurves } from "./curves";
import type { FitContext } from "../fit-context";
import { assembleProfiles } from "../assemble/region";
import type { FitDisplay } from "../result";

/** How far curves are drawn, as a multiple of the oldest age, so that where they are heading can be seen. */
const OVERRUN = 1.1;

/** The curves that the requested plots need. */
export function assembleDisplay(
  { request, observed, needs }: FitContext,
  distribution: Distribution,
  intervals?: IntervalEstimator,
  profile?: Profile,
): FitDisplay {
  const { points, oldest, youngest } = observed;
  const unseen = distribution.cumulativeHazard(youngest);
  const last = Math.max(OVERRUN * oldest, ...(request.at ?? []));
  const times = needs.has("curves") ? curveTimes(distribution, points.at(0)?.time ?? oldest, last) : undefined;
  const banded = intervals && times && (needs.has("hazardBand") || needs.has("failedBand"));
  // The confidence region of a lone parameter is its interval, which its profile shows.
  const standsForRegion = needs.has("region") && profile?.landscape.space.freeParameters.length === 1;
  return {
    quantiles: needs.has("quantiles")
      ? points.map(({ position }) => finite(Math.exp(distribution.logTimeAt(unseen - Math.log1p(-position)))))
      : undefined,
    curves: times && assembleCurves(distribution, times, youngest),
    bands: banded ? assembleBands(distribution, intervals, times, youngest, needs) : undefined,
    profiles:
      profile && (needs.has("profiles") || standsForRegion) ? assembleProfiles(profile, request.level) : undefined,
  };
}
