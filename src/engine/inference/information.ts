import { Curvature } from "../numeric/curvature";
import { constant, isFiniteJet, slopeAlong, type Jet, type Smooth } from "../numeric/jet";
import { members } from "../numeric/surface";
import type { Profile } from "./profile";

/** The observed information at a maximum. A coordinate on an edge of the model is taken as known. */
export class Information {
  private readonly curvature: Curvature;
  /** False at a corner of the likelihood, where its curvature says nothing of the estimate's spread. */
  readonly isRegular: boolean;

  constructor(private readonly profile: Profile) {
    const { landscape, peak } = profile;
    const jet = constant(peak.point.length);
    landscape.space.surface(landscape.objective).evaluate(peak.point.slice(), jet);
    this.curvature = new Curvature(peak.point.length).factor(jet, peak.interior);
    this.isRegular = this.curvature.concave && slopeAlong(jet, this.curvature.solve(jet)) < 1e-4;
  }

  /** A quantity's gradient at the maximum, or nothing where it has none or only an edge decides it. */
  gradientOf(quantity: Smooth): Jet | undefined {
    const { landscape, peak } = this.profile;
    const jet = constant(peak.point.length);
    landscape.space.restrict(quantity)(peak.point.slice(), jet);
    const varies = members(peak.interior).some((axis) => jet[axis + 1] !== 0);
    return this.isRegular && varies && isFiniteJet(jet) ? jet : undefined;
  }

  /** By the delta method. NaN when either has no gradient. */
  covariance(first?: Jet, second?: Jet): number {
    return first && second ? slopeAlong(first, this.curvature.solve(second)) : NaN;
  }
}
