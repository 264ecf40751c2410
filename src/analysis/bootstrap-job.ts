import { methods, modelFrom, named, plainModel, type PlainModel } from "../engine/catalogue";
import { Distribution } from "../engine/distribution";
import { estimate } from "../engine/estimate";
import { goodnessOf } from "../engine/goodness/statistics";
import type { LifeData } from "../engine/life-data";
import type { Settings } from "../engine/methods/method";
import type { Point } from "../engine/numeric/jet";
import { prepare, type Frame } from "../engine/sample";
import { exponentialsFor } from "../engine/simulation/random";
import { resampler } from "../engine/simulation/resample";

/** A distribution as plain data. A fit that fell back on a simpler model has that model's. */
export interface PlainDistribution extends PlainModel {
  readonly frame: Frame;
  readonly point: Point;
}

export const asPlain = ({ model, frame, point }: Distribution): PlainDistribution => ({
  ...plainModel(model),
  frame,
  point,
});

export function fromPlain({ frame, point, ...model }: PlainDistribution): Distribution {
  return new Distribution(modelFrom(model), frame, point);
}

export interface BootstrapJob extends PlainModel {
  readonly kind: "bootstrap";
  readonly data: LifeData;
  readonly method: string;
  readonly settings: Settings;
  readonly fitted: PlainDistribution;
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

/** A resample that could be fitted. */
export interface Resample {
  readonly distribution: PlainDistribution;
  readonly atLimit: boolean;
  readonly goodness: ReturnType<typeof goodnessOf>;
}

export function runBootstrapJob({ data, settings, fitted, seed, from, to, ...names }: BootstrapJob): Resample[] {
  const [model, method] = [modelFrom(names), named(methods, names.method)];
  const resample = resampler(data, prepare(data), fromPlain(fitted));
  const resamples: Resample[] = [];
  for (let run = from; run < to; run++) {
    const sample = prepare(resample(exponentialsFor(seed, 0, run)));
    const { distribution, status } = estimate(method, model, sample, settings);
    if (!distribution) continue;
    const goodness = goodnessOf(distribution, sample);
    resamples.push({ distribution: asPlain(distribution), atLimit: status === "limit", goodness });
  }
  return resamples;
}
