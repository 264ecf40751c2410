import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { quickLog } from "../numeric/quick";

/** Draws from the exponential distribution with mean 1, which is that of the cumulative hazard at failure. */
export type Exponentials = () => number;

/** MurmurHash3's finaliser. The generator's first draws from a small state are not uniform. */
function mix(value: number): number {
  let mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/** Each run has a stream of its own, so a result does not depend on how runs are shared among threads. */
export function exponentialsFor(seed: number, study: number, run: number): Exponentials {
  const word = (salt: number): number => mix(mix(mix(seed + Math.imul(salt, 0x9e3779b9)) + study) + run);
  const generator = xoroshiro128plusFromState([word(1), word(2), word(3), word(4) | 1]);
  return () => Math.max(-quickLog(1 - uniformFloat64(generator)), Number.EPSILON);
}

/** A number for the streams of a situation, so that it has the same samples alone as in a grid. */
export function streamOf(values: readonly number[]): number {
  return [...values.join()].reduce((hash, character) => mix(hash + character.charCodeAt(0)), 0);
}
