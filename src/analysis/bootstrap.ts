import { plainModel } from "../engine/catalogue";
import type { Distribution } from "../engine/distribution";
import type { Refit } from "../engine/inference/intervals";
import type { Method } from "../engine/methods/method";
import type { Model } from "../engine/modelling/model";
import type { FitRequest } from "../language/request";
import { resamplesOf } from "./workload";
import { asPlain, fromPlain, type Resample } from "./bootstrap-job";
import type { Host } from "./host";
import { InputError } from "./input-error";
import type { Group } from "./group";
import type { Note } from "./result";
import { whole } from "../wording";

export interface Bootstrap {
  readonly resamples: number;
  readonly refits: readonly (Refit & Pick<Resample, "goodness">)[];
}

const MOST_JOBS = 100;
const LEAST_PER_JOB = 20;
/** The least that the key `bootstrap` takes. */
const LEAST_RESAMPLES = 20;
/** Rows and failures drawn in all for one fit. */
const MOST_DRAWS = 1e9;

/** Comes before any fit, and goes by the largest group, so that the number it advises is one that runs. */
export function checkBootstrapSize(request: FitRequest, groups: readonly Group[]): void {
  const resamples = resamplesOf(request);
  const draws = groups.reduce((most, { data, sample }) => Math.max(most, data.count.length + sample.failureCount), 0);
  if (resamples === 0 || draws * resamples <= MOST_DRAWS) return;
  const allowed = Math.floor(MOST_DRAWS / draws);
  const without = [
    ...(request.bootstrap === undefined ? [] : ["leave out bootstrap"]),
    ...(request.interval === "bootstrap" ? ["use interval: likelihood"] : []),
  ];
  const advice =
    allowed >= LEAST_RESAMPLES
      ? `Ask for at most ${allowed}, or`
      : `Even ${LEAST_RESAMPLES}, the fewest allowed, are too many, so`;
  throw new InputError(
    `${resamples} resamples of these data are too much work. Resamples × (rows + failures) may not pass ${whole(MOST_DRAWS)}, ` +
      `and here rows + failures is ${whole(draws)}. ${advice} ${without.join(" and ")}.`,
    { key: request.bootstrap === undefined ? "interval" : "bootstrap" },
  );
}

/** `host.progress` is told how much of this one bootstrap is done. */
export async function bootstrap(
  request: FitRequest,
  { data }: Group,
  model: Model,
  method: Method,
  fitted: Distribution,
  host: Host,
): Promise<Bootstrap> {
  const resamples = resamplesOf(request);
  const { fix, positions, bins, points, seed } = request;
  const shared = {
    data,
    ...plainModel(model),
    method: method.name,
    settings: { fix, positions, bins, points },
    fitted: asPlain(fitted),
    seed,
  };
  const perJob = Math.max(LEAST_PER_JOB, Math.ceil(resamples / MOST_JOBS));
  let done = 0;
  const parts = Array.from({ length: Math.ceil(resamples / perJob) }, async (_, index) => {
    const [from, to] = [index * perJob, Math.min((index + 1) * perJob, resamples)];
    const part = await host.runJob({ kind: "bootstrap", ...shared, from, to });
    host.progress((done += to - from) / resamples);
    return part;
  });
  const refits = (await Promise.all(parts)).flat().map((resample) => ({
    ...resample,
    distribution: fromPlain(resample.distribution),
  }));
  return { resamples, refits };
}

/** The share of resamples that fit at least as badly as the data, counting the data among them. */
export function bootstrapP({ refits }: Bootstrap, name: "ks" | "ad" | "cvm", observed: number): number {
  const statistics = refits.flatMap(({ goodness }) => goodness?.[name] ?? []).filter((value) => !Number.isNaN(value));
  const worse = statistics.filter((value) => value >= observed).length;
  return statistics.length > 0 ? (worse + 1) / (statistics.length + 1) : NaN;
}

/** A percentile needs at least one resample beyond it. */
export function supportsLevel({ refits }: Bootstrap, level: number): boolean {
  return ((refits.length + 1) * (1 - level)) / 2 >= 1 - 1e-9;
}

export function bootstrapNotes(found: Bootstrap, level: number, forIntervals: boolean): Note[] {
  const { resamples, refits } = found;
  const notes: Note[] = [];
  if (refits.length < resamples) {
    const advice =
      refits.length < 0.95 * resamples
        ? " The rest are not typical of all samples, so trust the bootstrap less, or use a simpler model."
        : "";
    notes.push({
      code: "unfitted-resamples",
      message: `${resamples - refits.length} of ${resamples} resamples could not be fitted and were left out.${advice}`,
    });
  }
  if (forIntervals && !supportsLevel(found, level)) {
    notes.push({
      code: "too-few-resamples",
      message: `${refits.length} resamples are too few for an interval at this level. Raise bootstrap.`,
    });
  }
  return notes;
}
