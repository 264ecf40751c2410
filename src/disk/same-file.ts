import type { BigIntStats } from "node:fs";
import { realpath, stat } from "node:fs/promises";

export const factsOf = (path: string): Promise<BigIntStats | undefined> =>
  stat(path, { bigint: true }).catch(() => undefined);

/** Some network drives number every file 0, which tells nothing. */
export function haveSameIdentity(one: BigIntStats, other: BigIntStats): boolean {
  return one.ino !== 0n && one.ino === other.ino && one.dev === other.dev;
}

/** Whether two paths lead to one ordinary file, by any spelling or any kind of link. */
export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [first, second] = await Promise.all([factsOf(one), factsOf(other)]);
  if (!first?.isFile() || !second?.isFile()) return false;
  if (haveSameIdentity(first, second)) return true;
  const [here, there] = await Promise.all([one, other].map((path) => realpath(path).catch(() => path)));
  return here === there;
}
