// The likelihood of a fitted hazard times a free factor f in each band of age. Up to a constant its logarithm is
//   Σ bands (exact failures × log f − f × exposure) + Σ intervals count × log(1 − exp(−Σ bands f × overlap)),
// which is concave in f. Exposure, overlap and width are all measured in the fitted cumulative hazard.

const MOST_STEPS = 30;
const MOST_HALVINGS = 20;
const SWEEPS = 200;
/** A gain in log-likelihood that is too small to move a p-value or a quoted count. */
const TOLERANCE = 1e-4;
/** A step leaves at least this part of a factor, which keeps it positive. */
const LEAST_KEPT = 0.05;

export interface BandedData {
  /** The cumulative hazard at zero and at the end of each band. */
  readonly limits: Float64Array;
  readonly exact: Float64Array;
  /** What units went through while they were known to be alive. */
  readonly exposure: Float64Array;
  /** Each interval's cumulative hazard at both ends, and the first and last band that it overlaps. */
  readonly intervals: {
    readonly start: Float64Array;
    readonly end: Float64Array;
    readonly first: Uint8Array;
    readonly last: Uint8Array;
    readonly count: Float64Array;
  };
}

export interface FactorFit {
  readonly factors: Float64Array;
  readonly logLikelihood: number;
  readonly score: Float64Array;
  /** The lower triangle, by rows. */
  readonly information: readonly Float64Array[];
}

export function overlapOf({ limits, intervals }: BandedData, row: number, band: number): number {
  return Math.max(0, Math.min(intervals.end[row], limits[band + 1]) - Math.max(intervals.start[row], limits[band]));
}

export function evaluateFactors(data: BandedData, factors: Float64Array): FactorFit {
  const { exact, exposure } = data;
  const { first, last, count } = data.intervals;
  const score = factors.map((factor, band) => exact[band] / factor - exposure[band]);
  const information = Array.from(factors, (_, band) => new Float64Array(band + 1));
  let logLikelihood = 0;
  factors.forEach((factor, band) => {
    logLikelihood += exact[band] * Math.log(factor) - factor * exposure[band];
    information[band][band] = exact[band] / factor ** 2;
  });
  const overlaps = new Float64Array(factors.length);
  for (let row = 0; row < first.length; row++) {
    let width = 0;
    for (let band = first[row]; band <= last[row]; band++) {
      overlaps[band] = overlapOf(data, row, band);
      width += factors[band] * overlaps[band];
    }
    const chance = -Math.expm1(-width);
    const slope = (count[row] * (1 - chance)) / chance;
    logLikelihood += count[row] * Math.log(chance);
    for (let band = first[row]; band <= last[row]; band++) {
      score[band] += slope * overlaps[band];
      const [line, weight] = [information[band], slope * (overlaps[band] / chance)];
      for (let other = first[row]; other <= band; other++) line[other] += weight * overlaps[other];
    }
  }
  return { factors, logLikelihood, score, information };
}

/** Newton's step within the bounds, by coordinate ascent on the quadratic, which needs no inverse to exist. */
function stepFrom({ factors, score, information }: FactorFit): Float64Array {
  const step = new Float64Array(factors.length);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    factors.forEach((factor, band) => {
      const slope = step.reduce(
        (rest, move, other) => rest - move * information[Math.max(band, other)][Math.min(band, other)],
        score[band],
      );
      const move = slope / Math.max(information[band][band], 1e-12);
      step[band] = Math.max(step[band] + move, (LEAST_KEPT - 1) * factor);
    });
  }
  return step;
}

function improve(data: BandedData, fit: FactorFit): FactorFit | undefined {
  const step = stepFrom(fit);
  // By concavity a step gains no more than its slope promises.
  const promised = step.reduce((sum, move, band) => sum + move * fit.score[band], 0);
  for (let part = 1; part * promised > TOLERANCE && part > 2 ** -MOST_HALVINGS; part /= 2) {
    const factors = fit.factors.map((factor, band) => factor + part * step[band]);
    const trial = evaluateFactors(data, factors);
    if (trial.logLikelihood > fit.logLikelihood) return trial;
  }
  return undefined;
}

export function maximiseFactors(data: BandedData, start: FactorFit): FactorFit {
  let best = start;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const better = improve(data, best);
    if (!better) break;
    best = better;
  }
  return best;
}
