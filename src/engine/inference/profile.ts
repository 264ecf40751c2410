import type { Estimate } from "../methods/method";
import { chiSquareQuantile } from "../numeric/chi-square";
import type { Landscape } from "../search/landscape";
import type { Peak } from "../search/peak";
import { shortOfInfinity, type Dip } from "./dip";
import { LikelihoodSet } from "./likelihood-set";

/** The likelihood around a maximum, from which intervals and regions are cut. */
export class Profile {
  readonly landscape: Landscape;
  readonly peak: Peak;
  readonly dips: readonly Dip[];

  constructor({ landscape, peak }: NonNullable<Estimate["search"]>) {
    ({ landscape: this.landscape, dips: this.dips } = shortOfInfinity(landscape, peak));
    this.peak = peak;
  }

  /** The least log-likelihood within a confidence set for this many parameters at once. */
  floorAt(level: number, degrees: number): number {
    return this.peak.jet[0] - chiSquareQuantile(level, degrees) / 2;
  }

  setAt(level: number, degrees = 1): LikelihoodSet {
    return new LikelihoodSet(this.landscape, this.floorAt(level, degrees), this.dips);
  }
}
