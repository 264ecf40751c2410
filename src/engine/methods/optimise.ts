// From an objective to an estimate with its status: the part that every optimising method shares.
import { carryAll, Distribution } from "../distribution";
import type { Note } from "../life-data";
import type { Model } from "../modelling/model";
import { weibull } from "../models/weibull";
import { climb } from "../numeric/climb";
import type { Point } from "../numeric/jet";
import { members, without } from "../numeric/surface";
import { reasonNote } from "../reason";
import type { Sample } from "../sample";
import { explore } from "../search/explore";
import { bestPeak, type Landscape } from "../search/landscape";
import type { Objective } from "../search/objective";
import { judge, settlePeak, type Peak } from "../search/peak";
import { Space } from "../search/space";
import { summarise } from "../summary";
import { guessFrom } from "./guess";
import { likelihood } from "./likelihood";
import { withoutEstimate, type Estimate, type Settings } from "./method";

/** A summary may misjudge heights by a little, so every peak this near the best is finished on all the data. */
const WORTH_FINISHING = 0.5;
/** A step that gains less than this moves the estimate by a hundredth of its standard error, and needs no check. */
const FINISHING = 1e-4;

export function runsToInfinity(as: string): Estimate {
  const cause = `The fit keeps improving as ${as}, with no maximum before that.`;
  return withoutEstimate("no-maximum", cause, "Use another model or method.");
}

function explainFailure({ space, peaks }: Landscape): Estimate {
  const highest = peaks.at(0);
  if (!highest || highest.jet[0] === -Infinity) {
    const cause = "The data are impossible, or too unlikely to compute, at the values in fix.";
    if (space.holdsAny) return withoutEstimate("not-applicable", cause, "Change or remove them.", "impossible-fix");
  }
  const explained = peaks.some(({ kind, jet }) => kind !== "unsettled" && jet[0] > peaks[0].jet[0] - 1e-6);
  // Among many starts for a local maximum, a climb that does not settle is running away.
  const dropsClimbs = space.model.search.strategy === "starts" && space.model.search.takesLocalMaximum;
  // A log-likelihood that creeps up to 0 makes the data certain, which no parameters quite do.
  const nearsCertainty = Math.abs(highest?.jet[0] ?? NaN) < 1e-9;
  if (highest?.kind === "unsettled" && !explained && !dropsClimbs && !nearsCertainty) {
    return withoutEstimate(
      "failed",
      "The search did not settle on a maximum that could be verified.",
      "Try a simpler model.",
    );
  }
  const { unbounded } = space.model.search;
  if (unbounded?.axes.some((axis) => peaks.some(({ point }) => point[axis] === space.axes[axis][unbounded.end]))) {
    return runsToInfinity(unbounded.as);
  }
  return withoutEstimate(
    "no-maximum",
    "These data cannot pin down this model: a parameter can run away, or trade against another, at no cost to the fit.",
    "Use a model with fewer parameters, or hold one with fix.",
  );
}

/** Repeats on all the data the climbs that ended best on their summary. */
function finish(landscape: Landscape, chosen: Peak, objective: Objective): Peak {
  const { space } = landscape;
  const surface = space.climbingSurface(objective);
  const rivals = landscape.peaks.filter(
    (peak) =>
      peak === chosen ||
      (peak.kind === "regular" && peak.edges.length === 0 && peak.jet[0] > chosen.jet[0] - WORTH_FINISHING),
  );
  // Several starts may have ended on the same peak.
  const isNew = ({ jet }: Peak, index: number): boolean =>
    rivals[index] === chosen ||
    [chosen, ...rivals.slice(0, index)].every((other) => Math.abs(other.jet[0] - jet[0]) > 1e-6);
  const peaks = rivals.filter(isNew).map((peak) => {
    const staysOnEdge = (axis: number): boolean =>
      space.axes[axis].lowerEdge?.alwaysCompetes === true && peak.point[axis] === space.axes[axis].lower;
    const moving = members(space.free).filter(staysOnEdge).reduce(without, space.free);
    const summit = climb(surface, peak.point, moving, FINISHING);
    return moving === space.free ? settlePeak(space, surface, summit) : judge(space, surface, summit);
  });
  peaks.sort((first, second) => second.jet[0] - first.jet[0]);
  return bestPeak({ ...landscape, peaks }) ?? { ...peaks[0], kind: "unsettled" };
}

function highestSpike({ peaks, space }: Landscape): Estimate["spike"] {
  const peak = peaks.find(({ kind }) => kind === "spike");
  if (!peak) return undefined;
  const where = space.scan ? "the oldest failures" : "any cluster of failures";
  const message = `A fit with a sharp spike of failures scores higher, at ${peak.spike}. It was skipped: look at ${where} for a second cause.`;
  return { height: peak.jet[0], note: { code: "spike", message } };
}

/** Several starts are placed by the Weibull that fits, and not by a rough one. */
function withFittedGuess(objective: Objective, sample: Sample): Objective {
  const guess = guessFrom(sample, true);
  const space = new Space(weibull, sample.frame, weibull.axes(sample.frame), {});
  const surface = space.climbingSurface(likelihood(weibull.curves, sample));
  const { point, converged } = climb(surface, space.clamp(weibull.search.start(guess, sample.frame)));
  return {
    ...objective,
    guess: converged && point[1] > 0.01 && point[1] < 1e6 ? { ...guess, slope: point[1] } : guess,
  };
}

function notesOn(landscape: Landscape, peak: Peak): Note[] {
  const notes: Note[] = peak.edges.map(({ status, cause, advice }) => reasonNote(status, cause, advice));
  const spike = highestSpike(landscape);
  if (spike && spike.height > peak.jet[0]) notes.push(spike.note);
  if (landscape.peaks.some(({ kind, jet }) => kind === "flat" && jet[0] > peak.jet[0] + 1e-3)) {
    const message =
      "Other parameters score higher, but these data cannot tell them apart, so they were skipped. " +
      "Hold one with fix to see such a fit.";
    notes.push({ code: "plateau", message });
  }
  return notes;
}

export function optimise(
  model: Model,
  sample: Sample,
  settings: Settings,
  objective: Objective,
  offered?: readonly Point[],
): Estimate {
  const { frame } = sample;
  const space = new Space(model, frame, model.axes(frame, sample), carryAll(model, settings.fix));
  const [searched, seen] = objective.rough ? [objective.rough, summarise(sample)] : [objective, sample];
  const landscape = explore(
    space,
    model.search.strategy === "starts" ? withFittedGuess(searched, seen) : searched,
    seen,
    offered,
  );
  const peak = bestPeak(landscape);
  if (!peak) return { ...explainFailure(landscape), spike: highestSpike(landscape) };
  const final = objective.rough ? finish(landscape, peak, objective) : peak;
  if (final.kind !== "regular") return explainFailure({ ...landscape, peaks: [final] });

  const edge = final.edges.at(0);
  return {
    status: edge?.status ?? "ok",
    reducesTo: edge?.reducesTo,
    distribution: new Distribution(model, frame, final.point),
    notes: notesOn(landscape, { ...peak, edges: final.edges }),
    spike: highestSpike(landscape),
    search: { landscape, peak, height: final.jet[0] },
  };
}
