import type { Distribution } from "../engine/distribution";
import { evenlySpaced } from "../engine/numeric/line-search";
import { finite } from "./numbers";
import type { Curves, Observed } from "./result";

const EARLY_SHARES = [0.0002, 0.001, 0.002, 0.004];

export function reportCurves(distribution: Distribution, { oldest }: Observed): Curves {
  const time = [...EARLY_SHARES, ...evenlySpaced(0, 1, 151).slice(1)].map((share) => share * oldest);
  return { time, hazard: time.map((each) => finite(distribution.hazard(each))) };
}
