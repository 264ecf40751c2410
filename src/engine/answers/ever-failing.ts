import type { Distribution } from "../distribution";

/** Multiples of the reference age. F has stopped if it is the same at both. */
const [FAR, FARTHER] = [1e100, 1e200];

/** The share of the units that fail at some age. It is under 1 where F stops short. */
export function shareEverFailing(distribution: Distribution): number {
  const parts = distribution.parts();
  if (parts.length === 1) return parts[0].share;
  const { reference } = distribution.frame;
  const [far, farther] = [FAR, FARTHER].map((age) => distribution.cumulativeHazard(age * reference));
  return farther - far <= 1e-9 * far && farther < Infinity ? -Math.expm1(-farther) : 1;
}
