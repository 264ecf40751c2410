// How many of the units that are still running will fail in a coming span of time.
import type { Distribution } from "../distribution";
import { chiSquareTail } from "../numeric/chi-square";
import { addOuter, addScaled, clear, constant, isFiniteJet, takeLogarithm, type Jet } from "../numeric/jet";
import type { Sample } from "../sample";

/** Units of one age. One of 0 or less is still to enter service. */
export interface Cohort {
  readonly age: number;
  readonly count: number;
}

export interface Fleet {
  readonly cohorts: readonly Cohort[];
  /** The age beyond which a failure does not count. */
  readonly limit: number;
}

/** Times from now. */
export type Span = readonly [from: number, to: number];

/** Scaling an age and scaling it back may move it by this share. */
const ROUNDING = 1e-12;

export function fleetOf({ suspensions, frame }: Sample, limit = Infinity, toCome: readonly Cohort[] = []): Fleet {
  const cohorts = Array.from({ length: suspensions.size }, (_, index) => ({
    age: suspensions.time[index] * frame.reference,
    count: suspensions.count[index],
  }));
  return { cohorts: [...cohorts.filter(({ age }) => age < limit * (1 - ROUNDING)), ...toCome], limit };
}

export const unitsIn = (cohorts: readonly Cohort[]): number => cohorts.reduce((total, { count }) => total + count, 0);

const ageAfter = (age: number, time: number, limit: number): number => Math.max(Math.min(age + time, limit), 0);

/** Each cohort's chance of failing in the span: (R(age + from) − R(age + to)) / R(age). */
export function chancesWithin(distribution: Distribution, { cohorts, limit }: Fleet, [from, to]: Span): number[] {
  return cohorts.map(({ age }) => {
    const after = (time: number): number => distribution.cumulativeHazard(ageAfter(age, time, limit));
    const now = after(0);
    const start = from === 0 ? now : after(from);
    const chance = Math.exp(now - start) * -Math.expm1(start - after(to));
    // A unit whose H has overflowed fails at once.
    return Number.isNaN(chance) ? Number(from === 0) : chance;
  });
}

export function expectedFailures(distribution: Distribution, fleet: Fleet, span: Span): number {
  return chancesWithin(distribution, fleet, span).reduce(
    (sum, chance, at) => sum + fleet.cohorts[at].count * chance,
    0,
  );
}

/** Its logarithm, with derivatives. */
export function logExpectedFailures(distribution: Distribution, fleet: Fleet, span: Span, into: Jet): void {
  const [now, rise] = [0, 1].map(() => constant(distribution.point.length));
  const cumulativeHazard = (age: number, jet: Jet): void =>
    age > 0 ? distribution.cumulativeHazardJet(age, jet) : clear(jet);
  clear(into);
  for (const { age, count } of fleet.cohorts) {
    cumulativeHazard(age, now);
    span.forEach((time, end) => {
      if (time === 0) return;
      cumulativeHazard(ageAfter(age, time, fleet.limit), rise);
      addScaled(rise, -1, now);
      // The derivatives of exp(−rise), which is added at the span's start and taken away at its end.
      const weight = (end === 0 ? count : -count) * Math.exp(-rise[0]);
      if (!weight || !isFiniteJet(rise)) return;
      addScaled(into, -weight, rise);
      addOuter(into, weight, rise);
    });
  }
  into[0] = expectedFailures(distribution, fleet, span);
  takeLogarithm(into);
}

/** The fewest spares that meet a Poisson demand with a given probability, and no more than there are units to fail. */
export function sparesFor(expected: number, probability: number, running: number): number {
  let [tooFew, enough] = [-1, running];
  while (enough - tooFew > 1) {
    const spares = Math.floor((tooFew + enough) / 2);
    if (chiSquareTail(2 * expected, 2 * spares + 2) >= probability) enough = spares;
    else tooFew = spares;
  }
  return enough;
}
