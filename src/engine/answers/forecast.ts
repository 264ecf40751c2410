import type { Distribution } from "../distribution";
import { chiSquareTail } from "../numeric/chi-square";
import type { Sample } from "../sample";

/** How many of the units that are still running are expected to fail within a horizon. */
export function expectedFailures(distribution: Distribution, { suspensions, frame }: Sample, horizon: number): number {
  let expected = 0;
  for (let index = 0; index < suspensions.size; index++) {
    const age = suspensions.time[index] * frame.reference;
    const rise = distribution.cumulativeHazard(age + horizon) - distribution.cumulativeHazard(age);
    expected += suspensions.count[index] * (Number.isNaN(rise) ? 1 : -Math.expm1(-rise));
  }
  return expected;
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
