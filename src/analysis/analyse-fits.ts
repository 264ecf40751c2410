import { methods, modelFrom, named } from "../engine/catalogue";
import { estimate, obstacle } from "../engine/estimate";
import type { Estimate, Method } from "../engine/methods/method";
import type { Model } from "../engine/modelling/model";
import type { FitRequest } from "../language/request";
import { bootstrap, checkBootstrapSize, resamplesOf } from "./bootstrap";
import { candidatesAmong, preferredAmong, type Fitted } from "./finding/candidates";
import { findingOf } from "./finding/finding";
import type { Host } from "./host";
import { InputError } from "./input-error";
import { loadData } from "./load-data";
import { factsOf } from "./model-facts";
import { observe } from "./observe";
import { closeLeaderNotes, ranked } from "./ranking";
import { assembleFit } from "./assemble/fit";
import type { FitContext } from "./fit-context";
import { poorFitNotes } from "./assemble/goodness";
import { assembleGroupTests } from "./assemble/groups";
import { assembleTests } from "./assemble/tests";
import type { Finding, Fit, FitResult, Note } from "./result";
import { plots } from "../language/plots";

/** Among more models than this, only the preferred one has its region drawn at three levels. */
const MOST_IN_FULL = 6;

interface Attempt {
  readonly model: Model;
  readonly method: Method;
  readonly found: Estimate;
  readonly standIn?: true;
}

interface Comparison {
  readonly fits: readonly Fit[];
  readonly finding?: Finding;
  readonly notes: readonly Note[];
}

/** Every pair that was asked for, and the methods that a model names for when its likelihood has no maximum. */
function attempt({ request, group: { sample } }: FitContext): Attempt[] {
  return request.model.flatMap((name) => {
    const model = modelFrom({ ...request, model: name });
    const by = (method: Method): Attempt => ({ model, method, found: estimate(method, model, sample, request) });
    const asked = request.method.map((each) => by(named(methods, each)));
    if (!asked.some(({ method, found }) => method.maximisesLikelihood && found.status === "no-maximum")) return asked;
    const standIns = (model.standIns ?? [])
      .filter((each) => !request.method.includes(each))
      .map((each) => named(methods, each))
      .filter((method) => !obstacle(method, model, sample, request));
    return [...asked, ...standIns.map((method): Attempt => ({ ...by(method), standIn: true }))];
  });
}

/** The same host, for a task that is one of `count` equal parts of the work. */
function partOf(host: Host, index: number, count: number): Host {
  return { ...host, progress: (fraction) => host.progress((index + fraction) / count) };
}

async function fitGroup(context: FitContext, host: Host): Promise<Comparison> {
  const { request, group } = context;
  const attempts = attempt(context);
  const fitted: Fitted[] = [];
  for (const [index, { model, method, found, standIn }] of attempts.entries()) {
    const part = partOf(host, index, attempts.length);
    const { distribution } = found;
    const resampled =
      distribution && resamplesOf(request) > 0
        ? await bootstrap(request, group, model, method, distribution, part)
        : undefined;
    const assembled = assembleFit(context, model, method, found, resampled);
    fitted.push({ model, method, found, ...assembled, fit: { ...assembled.fit, standIn } });
    part.progress(1);
  }
  const candidates = candidatesAmong(fitted);
  const preferred = candidates.length > 0 ? preferredAmong(candidates) : undefined;
  const isFew = request.model.length <= MOST_IN_FULL;
  const fits = ranked(fitted.map(({ fit, drawn }) => ({ ...fit, ...drawn?.(isFew || fit === preferred?.fit) })));
  if (!preferred) return { fits, notes: [] };
  return {
    fits,
    finding: findingOf(context, candidates, preferred),
    notes: [
      ...poorFitNotes(preferred.fit, preferred.distribution, group.sample),
      ...closeLeaderNotes(candidates, preferred),
    ],
  };
}

function refuseIfNoneApplies(fits: readonly Fit[]): void {
  if (fits.some(({ status }) => status !== "not-applicable")) return;
  const reasons = new Set(fits.map(({ notes }) => notes[0].message));
  throw new InputError(`No fit applies. ${[...reasons].slice(0, 3).join(" ")}`);
}

export async function analyseFits(request: FitRequest, host: Host): Promise<FitResult> {
  const { groups, summary, readings } = await loadData(request.data, host);
  checkBootstrapSize(request, groups);
  const needs = new Set(request.plot.flatMap((name) => named(plots, name).needs));
  const observed = groups.map((group) => observe(group, request.positions));
  const comparisons: Comparison[] = [];
  for (const [index, group] of groups.entries()) {
    const context = { request, group, needs, observed: observed[index] };
    comparisons.push(await fitGroup(context, partOf(host, index, groups.length)));
  }
  const fits = comparisons.flatMap((each) => each.fits);
  const findings = comparisons.flatMap(({ finding }) => finding ?? []);
  refuseIfNoneApplies(fits);

  return {
    kind: "fit",
    format: 1,
    level: request.level,
    data: summary,
    preferred: findings.map(({ group, model, method }) => ({ group, model, method })),
    findings,
    fits,
    notes: comparisons.flatMap(({ notes }, index) => notes.map((note) => ({ ...note, group: groups[index].name }))),
    tests: comparisons.flatMap((each) => assembleTests(each.fits, request)),
    groupTests: assembleGroupTests(groups, fits, request),
    display: {
      plots: request.plot,
      models: Object.fromEntries(request.model.map((name) => [name, factsOf(modelFrom({ ...request, model: name }))])),
      methods: Object.fromEntries(methods.map(({ name, title }) => [name, title])),
      observed,
      preview: readings.length === 1 ? readings[0].preview : undefined,
    },
  };
}
