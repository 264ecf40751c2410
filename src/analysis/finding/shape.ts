// The hazard's shape is claimed only where the data show it.
import type { Values } from "../../engine/distribution";
import {
  confirmedTurn,
  constantHazardFit,
  effectiveFailures,
  shareAgainst,
  smallSampleCutOff,
  stretchesOf,
  trendOf,
  type Stretch,
  type Trend,
} from "../../engine/inference/hazard-shape";
import type { Sample } from "../../engine/sample";
import type { Group } from "../group";
import type { Finding } from "../result";
import { CLOSE, isWeibull, type Candidate } from "./candidates";

/** A trend is not claimed if the preferred fit runs against it over more than this share of the failures. */
const MOST_AGAINST = 1 / 3;
/** Each proposal is one more chance of a false turn. */
const MOST_PROPOSALS = 2;

/** The preferred fit is the best of several, so its own test is held to a chance of error this many times smaller. */
const SELECTION_ALLOWANCE = 10;

type Claim = Pick<Finding, "hazardShape" | "assumedShape">;

/** One failure, or failures that all fell at one age or in one interval. */
const tellsNoShape = ({ failures, intervals }: Sample): boolean => failures.size + intervals.size < 2;

function turnShown(candidates: readonly Candidate[], sample: Sample, level: number): Claim["hazardShape"] | undefined {
  const plain = (candidates.find(isWeibull)?.score ?? Infinity) - CLOSE;
  // The fit says which way each stretch goes, so the tests are one-sided.
  const oneSided = Math.max(2 * level - 1, level / 2);
  return candidates
    .filter(({ score, convinces }) => convinces && score < plain)
    .map(({ distribution }) => stretchesOf(distribution, sample))
    .filter((stretches) => stretches.length > 1)
    .slice(0, MOST_PROPOSALS)
    .map((stretches) => confirmedTurn(stretches, sample, oneSided))
    .find(Boolean);
}

/** A trend that sets in late can escape a Weibull's shape, so a fit that never turns may also vouch for its own. */
function trendShown({ fit }: Candidate, stretches: readonly Stretch[], { sample, test }: Group, level: number): Trend {
  const fitted = test?.pooled ?? sample;
  const overall = trendOf(fitted, level, test?.roughMethod);
  if (overall !== 0) return shareAgainst(overall, stretches, sample) > MOST_AGAINST ? 0 : overall;
  const degrees = fit.freeParameters - 1 - (fit.effects?.length ?? 0);
  if (stretches.length > 1 || degrees < 2) return 0;
  const statistic = 2 * ((fit.logLikelihood ?? NaN) - constantHazardFit(fitted, test?.roughMethod));
  const cutOff = smallSampleCutOff(1 - (1 - level) / SELECTION_ALLOWANCE, effectiveFailures(fitted, "shape"), degrees);
  return statistic > cutOff ? stretches[0].trend : 0;
}

/** `isAlone` says that the user asked for one model, and so chose whatever shape it forces. */
export function claimShape(
  candidates: readonly Candidate[],
  preferred: Candidate,
  group: Group,
  { fix, level, isAlone }: { fix: Values; level: number; isAlone: boolean },
): Claim {
  const { sample } = group;
  const { distribution } = preferred;
  const deciding = preferred.model.parameters.filter(({ decidesShape }) => decidesShape);
  const isForced = deciding.every(({ name }) => name in fix);
  if (isForced && (isAlone || deciding.length > 0)) {
    return { hazardShape: distribution.hazardShape(), assumedShape: "by-request" };
  }
  if (tellsNoShape(sample)) return { hazardShape: "unclear", assumedShape: "for-want-of-failures" };
  const turn = turnShown(candidates, sample, level);
  if (turn) return { hazardShape: turn };
  const trend = trendShown(preferred, stretchesOf(distribution, sample), group, level);
  return { hazardShape: trend === 0 ? "unclear" : trend > 0 ? "increasing" : "decreasing" };
}
