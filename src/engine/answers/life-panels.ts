// Integrals over a lifetime, by Gauss–Legendre panels in log time that follow the distribution's own quantiles.
import type { Distribution } from "../distribution";
import type { CountedAges } from "../sample";

const GAUSS_OFFSETS = [0.2386191860831969, 0.6612093864662645, 0.932469514203152].flatMap((node) => [-node, node]);
const GAUSS_WEIGHTS = [0.467913934572691, 0.3607615730481386, 0.1713244923791704].flatMap((weight) => [weight, weight]);

const LOG_CUMULATIVE_HAZARDS = [-18, -12, -8, -5, -3, -1.5, 0, 1, 1.8, 2.5, 3.1, 3.7, 4.4, 5, 5.5, 6, 6.5];
/** Parts of an integrand this many powers of e under its peak are left out. */
const NEGLIGIBLE = 24;
/** A panel is halved while ln H departs from a straight line across it by more than this. */
const BEND = 0.1;

/** The edges of panels in log time, or nothing when the integrand `t^power·R(t)` has not died away by the last. */
export function panelEdges(distribution: Distribution, power = 1): number[] | undefined {
  let at = -Infinity;
  const marks = LOG_CUMULATIVE_HAZARDS.map((height) => {
    at = distribution.logTimeAt(Math.exp(height), at);
    return { at, size: power * at - Math.exp(height) };
  }).filter(({ at }) => at > -Infinity);
  if (marks.length === 0) return undefined;
  const peak = Math.max(...marks.map(({ size }) => size));
  const last = marks.findLastIndex(({ size }) => size >= peak - NEGLIGIBLE) + 1;
  if (last === marks.length || !(marks[last].at < 700)) return undefined;
  const floor = power > 0 ? (peak - NEGLIGIBLE) / power : Math.max(marks[0].at, -700);
  const knots = [
    floor,
    ...marks
      .slice(0, last + 1)
      .map(({ at }) => at)
      .filter((at) => at > floor),
  ];

  const heightAt = (at: number): number => Math.log(distribution.cumulativeHazard(Math.exp(at)));
  const edges = [floor];
  const cover = (from: number, to: number, fromHeight: number, toHeight: number, depth: number): void => {
    const middle = (from + to) / 2;
    const height = heightAt(middle);
    // Where the integrand is tiny, a panel can afford to be wide.
    const depthBelowPeak = peak - (power * to - Math.exp(fromHeight));
    const wide = to - from > 2.5 + depthBelowPeak / 2;
    const bent = toHeight > -11 && Math.abs(height - (fromHeight + toHeight) / 2) > BEND;
    if (depth === 8 || !(wide || bent)) return void edges.push(to);
    cover(from, middle, fromHeight, height, depth + 1);
    cover(middle, to, height, toHeight, depth + 1);
  };
  const heights = knots.map(heightAt);
  for (let index = 1; index < knots.length; index++)
    cover(knots[index - 1], knots[index], heights[index - 1], heights[index], 0);
  return edges;
}

/** Gauss nodes over panels: scaled ages, each with the stretch of scaled age that it stands for as its count. */
export function nodesOver(edges: readonly number[], logReference: number): CountedAges {
  const size = (edges.length - 1) * GAUSS_OFFSETS.length;
  const store = new Float64Array(3 * size);
  const [time, logTime, count] = [0, 1, 2].map((part) => store.subarray(part * size, (part + 1) * size));
  for (let panel = 1, next = 0; panel < edges.length; panel++) {
    const half = (edges[panel] - edges[panel - 1]) / 2;
    for (let node = 0; node < GAUSS_OFFSETS.length; node++, next++) {
      logTime[next] = edges[panel] - half + half * GAUSS_OFFSETS[node] - logReference;
      time[next] = Math.exp(logTime[next]);
      count[next] = half * GAUSS_WEIGHTS[node] * time[next];
    }
  }
  return { size, time, logTime, count };
}

/** ∫R over one panel. */
export function survivalOver(distribution: Distribution, from: number, to: number): number {
  const half = (to - from) / 2;
  let total = 0;
  for (let node = 0; node < GAUSS_OFFSETS.length; node++) {
    const time = Math.exp(to - half + half * GAUSS_OFFSETS[node]);
    total += GAUSS_WEIGHTS[node] * time * distribution.reliability(time);
  }
  return half * total;
}
