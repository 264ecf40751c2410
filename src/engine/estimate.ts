import { methods, named } from "./catalogue";
import { orFallback } from "./fallback";
import type { Note, Obstacle } from "./life-data";
import type { Estimate, Method, Settings } from "./methods/method";
import type { Model } from "./modelling/model";
import { reasonNote } from "./reason";
import type { Sample } from "./sample";
import { isLarge } from "./summary";
import { listed } from "../wording";

const MOST_VISITED = 1e7;

const KINDS = [
  { kind: "suspensions", words: "suspensions" },
  { kind: "intervals", words: "failures in intervals" },
  { kind: "entries", words: "entry ages" },
] as const;

export function freeCount(model: Model, { fix }: Pick<Settings, "fix">): number {
  let count = 0;
  for (const { name } of model.parameters) if (!(name in fix)) count++;
  return count;
}

export function obstacle(method: Method, model: Model, sample: Sample, settings: Settings): Obstacle | undefined {
  const worded = (code: Obstacle["code"], rest: string, one: string, several = one): Obstacle => ({
    code,
    singular: `${one} ${rest}`,
    plural: `${several} ${rest}`,
  });
  if (method.models && !method.models.includes(model.name)) {
    return worded("other-models", `defined only for ${listed(method.models)}`, "is", "are");
  }
  const untaken = KINDS.find(({ kind }) => sample[kind].size > 0 && !method.takes.includes(kind));
  if (untaken) return worded(untaken.kind, untaken.words, "cannot take");
  if (!method.holds && freeCount(model, settings) < model.parameters.length) {
    return worded("cannot-hold", "a parameter with fix", "cannot hold");
  }
  if (method.visitsEachFailure && sample.failureCount > MOST_VISITED) {
    return worded("too-many-failures", "at most 10,000,000 failures", "takes", "take");
  }
  return undefined;
}

function unsuitability(method: Method, model: Model, sample: Sample, settings: Settings): Note | undefined {
  const found = obstacle(method, model, sample, settings);
  if (!found) return undefined;
  const alternatives = methods.filter((other) => !obstacle(other, model, sample, settings)).map(({ name }) => name);
  const cause = `${method.name} ${found.singular}.`;
  const note = reasonNote("not-applicable", cause, `For ${model.name} on these data, use ${alternatives.join(", ")}.`);
  return { ...note, display: { cause, unsuited: { obstacle: found, alternatives } } };
}

function shortage(
  { name, fewestFailureTimes = 0 }: Model,
  free: number,
  { failureCount, failures, intervals }: Sample,
): Note | undefined {
  if (failureCount === 0 && free > 0) {
    return reasonNote(
      "too-few-failures",
      "There are no failures, so nothing can be estimated.",
      "Check the status column, or hold all parameters but one with fix.",
    );
  }
  const [distinct, needed] = [failures.size + intervals.size, Math.min(fewestFailureTimes, 2 * free)];
  if (distinct < needed) {
    const cause = `${name} needs failures at ${needed} different ages or intervals, and these data have ${distinct}.`;
    return reasonNote("too-few-failures", cause, "Use weibull.");
  }
  if (failureCount < 3 && free >= 3) {
    return reasonNote(
      "too-few-failures",
      `Three free parameters need three failures, and there ${failureCount === 1 ? "is one" : "are two"}.`,
      "Use weibull, or hold a parameter with fix.",
    );
  }
  return undefined;
}

function freshEstimate(method: Method, model: Model, sample: Sample, settings: Settings): Estimate {
  const unsuited = unsuitability(method, model, sample, settings);
  if (unsuited) return { status: "not-applicable", notes: [unsuited] };
  const free = freeCount(model, settings);
  if (sample.failureCount === 0 && free === 1 && method.maximisesLikelihood) return { status: "bound-only", notes: [] };
  const tooFew = shortage(model, free, sample);
  if (tooFew) return { status: "not-applicable", notes: [tooFew] };
  const starter = method.maximisesLikelihood && model.startedBy ? named(methods, model.startedBy) : undefined;
  const offered =
    starter && !obstacle(starter, model, sample, settings) ? starter.estimate(model, sample, settings) : undefined;
  const own = method.estimate(model, sample, settings, offered?.distribution);
  // With a parameter held, the simpler model is no longer a case of this one.
  if (!model.fallback || free < model.parameters.length) return own;
  return orFallback(own, model.fallback, (simpler) => estimate(method, simpler, sample, { ...settings, fix: {} }));
}

const known = new WeakMap<Sample, Map<Model, Estimate>>();

/** Fits one model by one method, or says why that cannot be done. */
export function estimate(method: Method, model: Model, sample: Sample, settings: Settings): Estimate {
  // Several models fall back on the same one, which on a large sample is worth fitting only once.
  const isShared =
    isLarge(sample.units) && method.maximisesLikelihood && freeCount(model, settings) === model.parameters.length;
  if (!isShared) return freshEstimate(method, model, sample, settings);
  const estimates = known.get(sample) ?? new Map<Model, Estimate>();
  known.set(sample, estimates);
  const found = estimates.get(model) ?? freshEstimate(method, model, sample, settings);
  estimates.set(model, found);
  return found;
}
