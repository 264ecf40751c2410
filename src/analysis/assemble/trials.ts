import { methods, named } from "../../engine/catalogue";
import type { Distribution, Values } from "../../engine/distribution";
import { cramerRao } from "../../engine/simulation/cramer-rao";
import type { Design } from "../../engine/simulation/draw";
import { errorOfMean, type Tally } from "../../engine/simulation/tally";
import type { SimulateRequest } from "../../language/request";
import { finite } from "../numbers";
import type { Performance, Trial, Wins } from "../result/simulation";

export interface Situation {
  readonly values: Values;
  readonly truth: Distribution;
  readonly design: Design;
  readonly runs: number;
}

function performanceOf(
  { error, squaredError, covered }: Tally,
  truth: number,
  size: number,
  baseline: Tally,
  hasInterval: boolean,
): Omit<Performance, "cramerRao"> {
  const known = (value: number): number | null => (error.count > 0 ? finite(value) : null);
  const variance = error.squares / (error.count - 1);
  const coverage = covered / error.count;
  return {
    mean: known(truth + error.mean),
    bias: known(error.mean),
    variance: known(variance),
    mse: known(squaredError.mean),
    nVariance: known(size * variance),
    nMse: known(size * squaredError.mean),
    efficiency: baseline.error.count > 0 ? known(100 * (baseline.squaredError.mean / squaredError.mean)) : null,
    biasError: known(errorOfMean(error)),
    mseError: known(errorOfMean(squaredError)),
    ...(hasInterval && {
      coverage: known(coverage),
      coverageError: known(Math.sqrt((coverage * (1 - coverage)) / error.count)),
    }),
  };
}

/** `tallies` are by method, then by parameter. */
export function assembleTrials(
  request: SimulateRequest,
  baseline: string,
  { values, truth, design, runs }: Situation,
  tallies: readonly Tally[][],
): Trial[] {
  const bounds = cramerRao(truth, design, Object.keys(request.fix));
  return request.method.map((method, index) => {
    const hasInterval = request.interval !== undefined && named(methods, method).maximisesLikelihood === true;
    const entries = truth.model.parameters.flatMap(({ name }, slot): [string, Performance][] => {
      if (name in request.fix) return [];
      const against = tallies[request.method.indexOf(baseline)][slot];
      return [
        [
          name,
          {
            ...performanceOf(tallies[index][slot], values[name], design.size, against, hasInterval),
            cramerRao: finite(bounds[name]),
          },
        ],
      ];
    });
    return {
      truth: values,
      size: design.size,
      method,
      runs,
      noEstimate: runs - tallies[index][0].error.count,
      jointEfficiency: finite(entries.reduce((sum, [, { efficiency }]) => sum + (efficiency ?? NaN), 0)),
      parameters: Object.fromEntries(entries),
    };
  });
}

export function winsOf(method: string, results: readonly Trial[]): Wins {
  const trials = results.filter((trial) => trial.method === method);
  const each = trials.flatMap(({ parameters }) => Object.values(parameters));
  return {
    method,
    joint: trials.filter(
      ({ jointEfficiency, parameters }) => (jointEfficiency ?? 0) > 100 * Object.keys(parameters).length,
    ).length,
    situations: trials.length,
    byParameter: each.filter(({ efficiency }) => (efficiency ?? 0) > 100).length,
    comparisons: each.length,
  };
}
