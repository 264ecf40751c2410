import { parameterMeasure } from "../engine/answers/measures";
import { methods, modelFrom, named, type PlainModel } from "../engine/catalogue";
import { Distribution, uncarry, type Values } from "../engine/distribution";
import { estimate } from "../engine/estimate";
import { exactIntervals } from "../engine/inference/exact";
import { profileIntervals, type StudyIntervalKind } from "../engine/inference/intervals";
import { Profile } from "../engine/inference/profile";
import type { Settings } from "../engine/methods/method";
import { sampler, type Design } from "../engine/simulation/draw";
import { exponentialsFor, streamOf } from "../engine/simulation/random";
import { emptyTally, record, type Tally } from "../engine/simulation/tally";

/** Some of the runs of one situation. */
export interface SimulationJob extends PlainModel {
  readonly kind: "simulation";
  readonly methods: readonly string[];
  readonly settings: Settings;
  readonly truth: Values;
  readonly design: Design;
  readonly interval?: StudyIntervalKind;
  readonly level: number;
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

/** A tally for each method, and within it for each of the model's parameters. Every fit is searched for as a single one is. */
export function runSimulationJob(job: SimulationJob): Tally[][] {
  const { settings, design, interval, level, seed } = job;
  const model = modelFrom(job);
  const { parameters } = model;
  const chosen = job.methods.map((name) => named(methods, name));
  const truths = parameters.map(({ name }) => job.truth[name]);
  const measures = parameters.map((parameter) =>
    parameter.name in settings.fix ? undefined : parameterMeasure(parameter),
  );
  const drawSample = sampler(Distribution.of(model, job.truth), design);
  const stream = streamOf([...truths, design.size]);
  const tallies = chosen.map(() => parameters.map(emptyTally));

  for (let run = job.from; run < job.to; run++) {
    const sample = drawSample(exponentialsFor(seed, stream, run));
    for (let index = 0; index < chosen.length; index++) {
      const { status, distribution, search } = estimate(chosen[index], model, sample, settings);
      if (!distribution || status === "limit") continue;
      const carried = distribution.carried();
      const intervals =
        interval && search && chosen[index].maximisesLikelihood
          ? interval === "exact"
            ? exactIntervals(distribution, new Profile(search), sample, { fix: settings.fix, level, seed })
            : profileIntervals(interval, distribution, new Profile(search), level)
          : undefined;
      for (let slot = 0; slot < parameters.length; slot++) {
        const measure = measures[slot];
        const bounds = measure && intervals?.bounds(measure);
        const covered = bounds !== undefined && bounds[0] <= truths[slot] && truths[slot] <= bounds[1];
        record(tallies[index][slot], uncarry(parameters[slot], carried[slot]) - truths[slot], covered);
      }
    }
  }
  return tallies;
}
