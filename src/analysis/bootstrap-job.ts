import { methods, models, named } from "../engine/catalogue";
import { Distribution } from "../engine/distribution";
import { estimate } from "../engine/estimate";
import { goodnessOf } from "../engine/goodness/statistics";
import type { LifeData } from "../engine/life-data";
import type { Settings } from "../engine/methods/method";
import type { Point } from "../engine/numeric/jet";
import { prepare, type Frame } from "../engine/sample";
import { exponentialsFor } from "../engine/simulation/random";
import { resampler } from "../engine/simulation/resample";

export interface BootstrapJob {
  readonly kind: "bootstrap";
  readonly data: LifeData;
  readonly model: string;
  readonly method: string;
  readonly settings: Settings;
  readonly frame: Frame;
  readonly point: Point;
  readonly seed: number;
  readonly from: number;
  readonly to: number;
}

/** A resample that could be fitted. */
export interface Resample {
  readonly frame: Frame;
  readonly point: Point;
  readonly atLimit: boolean;
  readonly goodness: ReturnType<typeof goodnessOf>;
}

export function runBootstrapJob({ data, settings, frame, point, seed, from, to, ...names }: BootstrapJob): Resample[] {
  const [model, method] = [named(models, names.model), named(methods, names.method)];
  const resample = resampler(data, prepare(data), new Distribution(model, frame, point));
  const fitted: Resample[] = [];
  for (let run = from; run < to; run++) {
    const sample = prepare(resample(exponentialsFor(seed, 0, run)));
    const { distribution, status } = estimate(method, model, sample, settings);
    if (!distribution) continue;
    const goodness = goodnessOf(distribution, sample);
    fitted.push({ frame: distribution.frame, point: distribution.point, atLimit: status === "limit", goodness });
  }
  return fitted;
}
