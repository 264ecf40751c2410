import { methods, modelFrom, named } from "../../engine/catalogue";
import { estimate } from "../../engine/estimate";
import type { LifeData } from "../../engine/life-data";
import { chiSquareTail } from "../../engine/numeric/chi-square";
import { prepare } from "../../engine/sample";
import type { FitRequest } from "../../language/request";
import type { Group } from "../group";
import type { Fit, GroupTest } from "../result";

function pooled(parts: readonly LifeData[]): LifeData {
  const joined = (columnOf: (part: LifeData) => Float64Array | undefined): Float64Array => {
    const column = new Float64Array(parts.reduce((rows, { count }) => rows + count.length, 0));
    let offset = 0;
    for (const part of parts) {
      column.set(columnOf(part) ?? [], offset);
      offset += part.count.length;
    }
    return column;
  };
  const entry = parts.some((part) => part.entry) ? joined((part) => part.entry) : undefined;
  return {
    start: joined(({ start }) => start),
    end: joined(({ end }) => end),
    count: joined(({ count }) => count),
    entry,
  };
}

/** Tests one distribution for all groups against one for each, under every model that has a maximum in all of them. */
export function assembleGroupTests(
  groups: readonly Group[],
  fits: readonly Fit[],
  request: FitRequest,
): GroupTest[] | undefined {
  // Under stress a group is better given as a stress with `levels`, whose effect is that test.
  if (groups.length < 2 || request.stress) return undefined;
  const sample = prepare(pooled(groups.map(({ data }) => data)));
  const tests = request.model.flatMap((model) => {
    const apart = fits.filter(
      (fit) =>
        fit.model === model && named(methods, fit.method).maximisesLikelihood && typeof fit.logLikelihood === "number",
    );
    if (apart.length < groups.length || apart[0].freeParameters === 0) return [];
    const together = estimate(named(methods, apart[0].method), modelFrom({ ...request, model }), sample, request).search
      ?.height;
    const total = (valueOf: (fit: Fit) => number | null | undefined): number =>
      apart.reduce((sum, fit) => sum + (valueOf(fit) ?? 0), 0);
    const statistic = 2 * (total((fit) => fit.logLikelihood) - (together ?? NaN));
    // Where spikes are skipped, the pooled fit can beat the groups' own, and then the two are not nested.
    if (!(statistic > -1e-6)) return [];
    const degrees = apart[0].freeParameters * (groups.length - 1);
    return {
      aic: total((fit) => fit.aic),
      test: { model, statistic: Math.max(statistic, 0), degrees, p: chiSquareTail(statistic, degrees) },
    };
  });
  return tests.sort((first, second) => first.aic - second.aic).map(({ test }) => test);
}
