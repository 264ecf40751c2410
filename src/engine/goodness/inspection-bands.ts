import type { Distribution } from "../distribution";
import { exposureBefore, type Clock } from "../empirical/exposure";
import { countBelow, NO_AGES, type Sample } from "../sample";
import { isLarge } from "../summary";
import type { Band, BandedDeviance } from "./band";
import { evaluateFactors, maximiseFactors, overlapOf, type BandedData, type FactorFit } from "./band-factors";
import { cumulativeHazards } from "./cumulative-hazards";
import { inspectionLimits } from "./inspection-limits";
import { mergeIntervals } from "./merge-intervals";

/** Nothing survives this much, and unlike an overflow it can be subtracted. */
const GREATEST_HAZARD = 1e6;

function bandedData(sample: Sample, ends: Float64Array, atEdges: Float64Array, clock: Clock): BandedData {
  const { failures, intervals } = sample;
  const { edges, size, start, end, count } = intervals;
  const bandEnds = { size: ends.length, time: ends };
  const exact = new Float64Array(ends.length);
  for (let index = 0; index < failures.size; index++)
    exact[countBelow(bandEnds, failures.time[index])] += failures.count[index];

  const bandOfEdge = new Uint8Array(edges.size).map((_, edge) => countBelow(bandEnds, edges.time[edge]));
  const rows = {
    start: new Float64Array(size),
    end: new Float64Array(size),
    first: new Uint8Array(size),
    last: new Uint8Array(size),
    count,
  };
  const lastSeenAlive = { ...edges, count: new Float64Array(edges.size) };
  for (let row = 0; row < size; row++) {
    rows.end[row] = atEdges[end[row]];
    rows.last[row] = bandOfEdge[end[row]];
    const edge = start[row];
    if (edge < 0) continue;
    rows.start[row] = atEdges[edge];
    rows.first[row] = bandOfEdge[edge] + Number(edges.time[edge] === ends[bandOfEdge[edge]]);
    lastSeenAlive.count[edge] += count[row];
  }

  const ofOthers = exposureBefore(sample, ends, clock);
  const inspected = { ...sample, failures: NO_AGES, entries: NO_AGES, suspensions: lastSeenAlive };
  const before = exposureBefore(inspected, ends, (ages) => (ages === lastSeenAlive ? atEdges : clock(ages))).map(
    (exposure, band) => exposure + ofOthers[band],
  );
  return {
    limits: Float64Array.from([0, ...Array.from(clock(bandEnds))]),
    exact,
    exposure: before.map((exposure, band) => Math.max(0, exposure - (before[band - 1] ?? 0))),
    intervals: rows,
  };
}

/** Each band's failures, with intervals shared out by the factors, and what the fit expects of the same units. */
function countsOf(data: BandedData, { factors, score }: FactorFit): Omit<Band, "from" | "to">[] {
  const { first, last, count } = data.intervals;
  const seen = data.exact.slice();
  const overlapSums = new Float64Array(seen.length);
  const isShared = Array.from(seen, () => false);
  for (let row = 0; row < first.length; row++) {
    let width = 0;
    for (let band = first[row]; band <= last[row]; band++) width += factors[band] * overlapOf(data, row, band);
    for (let band = first[row], passed = 0; band <= last[row]; band++) {
      const overlap = overlapOf(data, row, band);
      const hazard = factors[band] * overlap;
      const share =
        width > 0 ? (Math.exp(-passed) * Math.expm1(-hazard)) / Math.expm1(-width) : Number(band === last[row]);
      seen[band] += count[row] * share;
      overlapSums[band] += count[row] * share * overlap;
      isShared[band] ||= first[row] < last[row];
      passed += hazard;
    }
  }
  return Array.from(factors, (factor, band) => {
    // Fisher's identity: the score is failures / factor − exposure, with both completed by their expectations.
    const exposure = Number.isFinite(score[band]) ? seen[band] / factor - score[band] : data.exposure[band];
    // Units are at risk an interval at a time, as in a life table, with a chance of 1 − exp(−width) in each.
    const width = seen[band] > 0 ? overlapSums[band] / seen[band] : data.limits[band + 1] - data.limits[band];
    const perExposure = width > 0 ? (factor * Math.expm1(-width)) / Math.expm1(-factor * width) : 1;
    return { seen: seen[band], expected: Math.max(0, exposure * perExposure), isShared: isShared[band] };
  });
}

/** The likelihood ratio of a fit against its own hazard times a free factor in each band. */
export function inspectionDeviance(distribution: Distribution, sample: Sample): BandedDeviance {
  const { frame, failures, intervals } = sample;
  const clock = (ages: Parameters<Clock>[0]): Float64Array =>
    cumulativeHazards(distribution, ages, frame).map((hazard) => Math.min(hazard, GREATEST_HAZARD));
  const atEdges = clock(intervals.edges);
  const ends = inspectionLimits(sample, atEdges, (age) => {
    const [before, all] = exposureBefore({ ...sample, failures: NO_AGES }, Float64Array.of(age, 1), clock);
    return all - before;
  });
  const whole = bandedData(sample, ends, atEdges, clock);
  const data = isLarge(intervals.size) ? mergeIntervals(whole) : whole;
  const fitted = evaluateFactors(data, new Float64Array(ends.length).fill(1));
  const isPossible = fitted.logLikelihood > -Infinity;
  const best = isPossible ? maximiseFactors(data, fitted) : fitted;
  return {
    bands: countsOf(data, best).map((counts, band) => ({
      from: (ends[band - 1] ?? 0) * frame.reference,
      to: ends[band] * frame.reference,
      ...counts,
    })),
    deviance: isPossible ? 2 * (best.logLikelihood - fitted.logLikelihood) : Infinity,
    isSaturated: failures.size === 0 && intervals.edges.size <= ends.length,
  };
}
