import { totalOf, type CountedAges, type Sample } from "../sample";

/** Reads a clock at each of some scaled ages, which rise. */
export type Clock = (ages: Pick<CountedAges, "size" | "time">) => ArrayLike<number>;

/** The time on a clock that all units together spent at risk before each of some rising, scaled ages. */
export function exposureBefore(sample: Sample, limits: Float64Array, clock: Clock = ({ time }) => time): Float64Array {
  const atLimit = clock({ size: limits.length, time: limits });
  const exposure = new Float64Array(limits.length);
  const add = (ages: CountedAges, sign: number): void => {
    const reading = clock(ages);
    let next = 0;
    let passed = 0;
    let remaining = totalOf(ages);
    for (let index = 0; index < limits.length; index++) {
      for (; next < ages.size && ages.time[next] <= limits[index]; next++) {
        passed += ages.count[next] * reading[next];
        remaining -= ages.count[next];
      }
      exposure[index] += sign * (passed + (remaining > 0 ? remaining * atLimit[index] : 0));
    }
  };
  add(sample.failures, 1);
  add(sample.suspensions, 1);
  add(sample.entries, -1);
  return exposure;
}
