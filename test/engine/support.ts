import { readFileSync } from "node:fs";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { expect } from "vitest";
import { models, named } from "../../src/engine/catalogue";
import { Distribution, type Values } from "../../src/engine/distribution";
import { estimate } from "../../src/engine/estimate";
import { logLikelihoodOf } from "../../src/engine/methods/likelihood";
import { mle } from "../../src/engine/methods/mle";
import { prepare } from "../../src/engine/sample";

/** One row of `LifeData`. */
export interface Row {
  start: number;
  end: number;
  count: number;
  entry?: number;
}

export const failure = (time: number, count = 1): Row => ({ start: time, end: time, count });
export const suspension = (time: number, count = 1): Row => ({ start: time, end: Infinity, count });
export const interval = (start: number, end: number, count = 1): Row => ({ start, end, count });
export const failures = (times: number[]): Row[] => times.map((time) => failure(time));

/** Rows under a header of `time,status,count`, the first one or two of those, or `start,end,count`. */
export function parseRows(text: string): Row[] {
  const [header, ...lines] = text.trim().split(/\r?\n/);
  return lines.map((line) => {
    const [first, second, count = 1] = line.split(",");
    if (header.startsWith("start")) return interval(+first, +second, +count);
    return (second === "S" ? suspension : failure)(+first, +count);
  });
}

export function paper(name: string): Row[] {
  return parseRows(readFileSync(new URL(`../../examples/data/${name}.csv`, import.meta.url), "utf8"));
}

export function uniforms(seed: number): () => number {
  const generator = mersenne(seed);
  return () => uniformFloat64(generator);
}

/** The share that ever fails, which is short of 1 for some models. */
export const everFailing = (distribution: Distribution): number => distribution.failed(1e300);

/** The age by which a fraction of the units that can fail have done so. */
export const ageAt = (distribution: Distribution, fraction: number): number =>
  distribution.quantile(fraction * everFailing(distribution));

/** A complete sample, unless some units never fail: then the test ends when nearly all of the others have. */
export function draw(model: string, values: Values, size: number, seed: number): Row[] {
  const distribution = Distribution.of(named(models, model), values);
  const uniform = uniforms(seed);
  const rows = Array.from({ length: size }, () => failure(distribution.quantile(uniform())));
  return everFailing(distribution) < 1 ? censor(rows, ageAt(distribution, 0.999)) : rows;
}

export function censor(rows: Row[], time: number): Row[] {
  return rows.map((row) => (row.end > time ? { ...row, start: Math.min(row.start, time), end: Infinity } : row));
}

export function rescale(rows: Row[], factor: number): Row[] {
  return rows.map(({ start, end, count, entry = 0 }) => ({
    start: start * factor,
    end: end * factor,
    count,
    entry: entry * factor,
  }));
}

/** Turns some exact failures into suspensions and intervals, and gives some rows an entry age. */
export function obscure(rows: Row[], seed: number): Row[] {
  const uniform = uniforms(seed);
  return rows.map(({ start: time, end }, index) => {
    if (end === Infinity) return suspension(time);
    const earlier = time * (0.5 + 0.45 * uniform());
    if (index % 6 === 1) return suspension(earlier);
    if (index % 6 === 3) return interval(index === 3 ? 0 : earlier, time * (1.05 + 0.3 * uniform()));
    return index % 6 === 5 ? { ...failure(time), entry: earlier / 2 } : failure(time);
  });
}

export function sampleOf(rows: Row[]) {
  const column = (key: keyof Row) => Float64Array.from(rows, (row) => row[key] ?? 0);
  return prepare({ start: column("start"), end: column("end"), count: column("count"), entry: column("entry") });
}

/** A maximum-likelihood fit. Its log-likelihood is NaN when it has no distribution. */
export function fit(model: string, rows: Row[], fix: Values = {}) {
  const sample = sampleOf(rows);
  const result = estimate(mle, named(models, model), sample, { fix });
  const { distribution } = result;
  const logLikelihood = distribution ? logLikelihoodOf(distribution, sample) : NaN;
  return { ...result, sample, values: distribution?.values() ?? {}, logLikelihood };
}

/** Every subset, from the empty one to the whole. */
export function subsets<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: 2 ** items.length }, (_, set) => items.filter((_, index) => (set >> index) & 1));
}

export function pick(values: Values, names: string[]): Values {
  return Object.fromEntries(names.map((name) => [name, values[name]]));
}

/** Within a relative tolerance, which turns absolute for values under `floor`. */
export function expectNear(actual: number, expected: number, tolerance: number, floor = 0) {
  const allowed = tolerance * Math.max(Math.abs(expected), floor);
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}
