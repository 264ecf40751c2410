import { methods, named } from "./catalogue";
import { withoutEstimate, type Estimate, type Method, type Settings } from "./methods/method";
import type { Model } from "./models/model";
import type { Sample } from "./sample";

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

/** Why a method cannot take a model or a kind of data. */
export function obstacle(method: Method, model: Model, sample: Sample, settings: Settings): string | undefined {
  if (method.models && !method.models.includes(model.name)) {
    return `${method.name} is defined only for ${method.models.join(" and ")}`;
  }
  const untaken = KINDS.find(({ kind }) => sample[kind].size > 0 && !method.takes.includes(kind));
  if (untaken) return `${method.name} cannot take ${untaken.words}`;
  if (!method.holds && freeCount(model, settings) < model.parameters.length) {
    return `${method.name} cannot hold a parameter with fix`;
  }
  if (method.visitsEachFailure && sample.failureCount > MOST_VISITED)
    return `${method.name} takes at most 10,000,000 failures`;
  return undefined;
}

function shortage(free: number, { failureCount }: Sample): string | undefined {
  if (failureCount === 0 && free > 0) {
    return "There are no failures, so nothing can be estimated. Check the status column, or hold all parameters but one with fix.";
  }
  if (failureCount < 3 && free >= 3) {
    return `Three free parameters need three failures, and there ${failureCount === 1 ? "is one" : "are two"}. Use weibull, or hold a parameter with fix.`;
  }
  return undefined;
}

/** Fits one model by one method, or says why that cannot be done. */
export function estimate(method: Method, model: Model, sample: Sample, settings: Settings): Estimate {
  const reason = obstacle(method, model, sample, settings);
  if (reason) {
    const able = methods.filter((other) => !obstacle(other, model, sample, settings)).map(({ name }) => name);
    return withoutEstimate("not-applicable", `${reason}. For ${model.name} on these data, use ${able.join(", ")}.`);
  }
  const free = freeCount(model, settings);
  if (sample.failureCount === 0 && free === 1 && method.maximisesLikelihood) return { status: "bound-only", notes: [] };
  const tooFew = shortage(free, sample);
  if (tooFew) return withoutEstimate("not-applicable", tooFew, "too-few-failures");
  const starter = method.maximisesLikelihood && model.startedBy ? named(methods, model.startedBy) : undefined;
  const offered =
    starter && !obstacle(starter, model, sample, settings) ? starter.estimate(model, sample, settings) : undefined;
  return method.estimate(model, sample, settings, offered?.distribution);
}
