import { methods, modelFrom, named } from "../engine/catalogue";
import { estimate, obstacle } from "../engine/estimate";
import type { Estimate, Method } from "../engine/methods/method";
import { mle } from "../engine/methods/mle";
import type { Model } from "../engine/modelling/model";
import { plots, type PlotNeed } from "../language/plots";
import type { FitRequest } from "../language/request";
import { resamplesOf } from "./workload";
import { assembleFit, scoreFit, type Assembled } from "./assemble/fit";
import { poorFitNotes } from "./assemble/goodness";
import { bootstrap } from "./bootstrap";
import { candidatesAmong, preferredAmong, type Candidate } from "./finding/candidates";
import { findingOf } from "./finding/finding";
import type { FitContext } from "./fit-context";
import type { Host } from "./host";
import type { Group } from "./group";
import { observe } from "./observe";
import { assembleTested } from "./plot-data/tested";
import { closeLeaderNotes, ranked } from "./ranking";
import type { Finding, Fit, Note, Observed } from "./result";
import { useNotes } from "./stress/notes";
import { broughtToUse, underStress } from "./stress/under-stress";
import { returnsNotes } from "./warranty/notes";

/** Among more models than this, only the preferred one has its region drawn at three levels. */
const MOST_IN_FULL = 6;

/** With more rows than this, plots that nobody asked for would take several times as long as the fits. */
const MOST_ROWS_FOR_RIVALS = 2000;

const EVERY_NEED: ReadonlySet<PlotNeed> = new Set(plots.flatMap(({ needs }) => needs));
const ALL_BUT_PROFILES = new Set([...EVERY_NEED].filter((need) => need !== "profiles"));

interface Attempt {
  readonly model: Model;
  readonly method: Method;
  readonly found: Estimate;
  readonly standIn?: true;
}

/** One group's fits, as far as its finding needs them. Each list is ranked. */
export interface Comparison {
  readonly finding?: Finding;
  readonly preferred?: Candidate;
  readonly observed: Observed;
  readonly notes: readonly Note[];
  /** Only the preferred fit has more than its scores. */
  readonly scored: readonly Fit[];
  /** The same, with the requested plots of the preferred fit. */
  first(): Fit[];
  whole(): Promise<Fit[]>;
}

/** Every pair that was asked for, and the methods that a model names for when its likelihood has no maximum. */
function attempt(request: FitRequest, { sample, test, obstacle: lack }: Group): Attempt[] {
  return request.model.flatMap((name): Attempt | Attempt[] => {
    const model = modelFrom({ ...request, model: name });
    if (lack) return { model, method: mle, found: { status: "not-applicable", notes: [lack] } };
    const by = (method: Method): Attempt => ({ model, method, found: estimate(method, model, sample, request) });
    if (test) return by(test.method);
    const asked = request.method.map((each) => by(named(methods, each)));
    if (!asked.some(({ method, found }) => method.maximisesLikelihood && found.status === "no-maximum")) return asked;
    const standIns = (model.standIns ?? [])
      .filter((each) => !request.method.includes(each))
      .map((each) => named(methods, each))
      .filter((method) => !obstacle(method, model, sample, request));
    return [...asked, ...standIns.map((method): Attempt => ({ ...by(method), standIn: true }))];
  });
}

/** `nextPart` gives a host for the share of the progress that one of this group's `count` fits has. */
export async function compareFits(
  asked: Omit<FitContext, "observed">,
  nextPart: (count: number) => Host,
  canSwitchPlots: boolean,
): Promise<Comparison> {
  const { request, needs } = asked;
  const tested = underStress(asked.group);
  const attempts = attempt(request, tested).map((each) => ({
    ...each,
    fit: { ...scoreFit({ request, group: tested }, each.model, each.method, each.found), standIn: each.standIn },
  }));
  const contenders = candidatesAmong(attempts);
  const leader = contenders.length > 0 ? preferredAmong(contenders) : undefined;
  const group = broughtToUse(tested, leader?.distribution);
  const drawnTest = request.plot.length > 0 ? assembleTested(group, request.positions) : undefined;
  const context = {
    ...asked,
    group,
    observed: { ...observe(group, request.positions, canSwitchPlots || request.plot.length > 0), tested: drawnTest },
  };

  async function assemble({ model, method, found, standIn }: Attempt): Promise<Assembled> {
    const part = nextPart(attempts.length);
    const resampled =
      found.distribution && resamplesOf(request) > 0
        ? await bootstrap(request, group, model, method, found.distribution, part)
        : undefined;
    const assembled = assembleFit(context, model, method, found, resampled);
    part.progress(1);
    return { ...assembled, fit: { ...assembled.fit, standIn } };
  }

  const preferred = leader && { ...leader, ...(await assemble(leader)) };
  const candidates = contenders.map((each) => (preferred && each === leader ? preferred : each));
  const finding = preferred && findingOf(context, candidates, preferred);
  const preferredAt = ({ fit }: (typeof attempts)[number]) => (fit === leader?.fit ? preferred : undefined);
  const isFew = request.model.length <= MOST_IN_FULL;

  /** Bands, regions and profiles that nobody asked for are kept to the fits that a reader is likely to turn to. */
  function needsOf({ model }: Attempt, isPreferred: boolean): ReadonlySet<PlotNeed> {
    if (!canSwitchPlots || request.plot.length === 0) return needs;
    const isRival = isFew || finding?.plausible.includes(model.name);
    const isLikely = isPreferred || (isRival && group.data.count.length <= MOST_ROWS_FOR_RIVALS);
    if (!isLikely) return new Set([...needs, "curves", "quantiles"]);
    // Under stress, one rival's profiles can take longer than all the rest.
    return group.test && !isPreferred && !needs.has("profiles") ? ALL_BUT_PROFILES : EVERY_NEED;
  }

  return {
    finding,
    preferred,
    observed: context.observed,
    notes: preferred
      ? [
          ...returnsNotes(finding?.returns, context.observed.oldest),
          ...useNotes(asked.group),
          ...poorFitNotes(preferred.fit, preferred.distribution, group.sample),
          ...closeLeaderNotes(candidates, preferred),
        ]
      : [],
    scored: ranked(attempts.map(({ fit }) => fit)),
    first: () =>
      ranked(
        attempts.map((each) => ({ ...(preferredAt(each) ?? each).fit, ...preferredAt(each)?.drawn?.(needs, true) })),
      ),
    async whole() {
      const fits: Fit[] = [];
      for (const each of attempts) {
        const { fit, drawn } = preferredAt(each) ?? (await assemble(each));
        const isPreferred = fit === preferred?.fit;
        const wanted = new Set(needsOf(each, isPreferred));
        if (!isPreferred) wanted.delete("stressBands");
        fits.push({ ...fit, ...drawn?.(wanted, isFew || isPreferred) });
      }
      return ranked(fits);
    },
  };
}
