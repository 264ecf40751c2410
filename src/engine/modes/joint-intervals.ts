// Intervals for a series of modes. The modes share no parameter, so their log-likelihoods add.
import type { Measure } from "../answers/measures";
import type { Distribution } from "../distribution";
import type { Dip } from "../inference/dip";
import { Information } from "../inference/information";
import { profileIntervals, published } from "../inference/intervals";
import type { IntervalEstimator, ProfileIntervalKind } from "../inference/intervals";
import { Profile } from "../inference/profile";
import type { Estimate } from "../methods/method";
import { byDifferences } from "../numeric/differences";
import { clear, constant, secondSlot, type Smooth } from "../numeric/jet";
import { standardNormalQuantile } from "../numeric/special";
import type { Peak } from "../search/peak";
import { Space } from "../search/space";
import { inSeries, nameInSeries, offsetsOf } from "./series";

/** An `AxisSet` holds no more. */
export const MOST_PROFILED = 30;

export interface FittedMode {
  readonly distribution: Distribution;
  readonly profile: Profile;
}

class JointProfile extends Profile {
  constructor(
    search: NonNullable<Estimate["search"]>,
    override readonly dips: readonly Dip[],
  ) {
    super(search);
  }
}

/** The sum of functions that each have a block of the coordinates. */
function blockSum(blocks: readonly { smooth: Smooth; offset: number; size: number }[]): Smooth {
  const jets = blocks.map(({ size }) => constant(size));
  return (point, jet) => {
    clear(jet);
    blocks.forEach(({ smooth, offset, size }, block) => {
      const own = jets[block];
      smooth(point.slice(offset, offset + size), own);
      jet[0] += own[0];
      for (let row = 0; row < size; row++) {
        jet[1 + offset + row] = own[1 + row];
        for (let column = 0; column <= row; column++)
          jet[secondSlot(point.length, offset + row, offset + column)] = own[secondSlot(size, row, column)];
      }
    });
  };
}

function jointProfile({ model, frame }: Distribution, modes: readonly FittedMode[], offsets: number[]): Profile {
  const profiles = modes.map(({ profile }) => profile);
  const held = profiles.flatMap(({ landscape }, mode) =>
    Object.entries(landscape.space.held).map(([name, value]) => [nameInSeries(name, mode), value] as const),
  );
  const axes = profiles.flatMap(({ landscape }) => landscape.space.axes);
  const space = new Space(model, frame, axes, Object.fromEntries(held));
  const evaluate = blockSum(
    profiles.map(({ landscape, peak }, mode) => ({
      smooth: landscape.objective.evaluate,
      offset: offsets[mode],
      size: peak.point.length,
    })),
  );
  const point = profiles.flatMap(({ peak }) => peak.point);
  const jet = constant(point.length);
  space.restrict(evaluate)(point, jet);
  const peak: Peak = {
    point,
    jet,
    converged: true,
    kind: "regular",
    edges: profiles.flatMap((each) => each.peak.edges),
    interior: profiles.reduce((set, each, mode) => set | (each.peak.interior << offsets[mode]), 0),
  };
  // The mode with the fewest failures decides how far from an ellipsoid the likelihood's sets can be.
  const { sample, objective } = profiles
    .map(({ landscape }) => landscape)
    .reduce((fewest, each) => (each.sample.failureCount < fewest.sample.failureCount ? each : fewest));
  const landscape = { space, objective: { evaluate, guess: objective.guess }, sample, peaks: [peak], scanned: [] };
  const dips = profiles.flatMap((each, mode) => each.dips.map((dip) => ({ ...dip, axis: dip.axis + offsets[mode] })));
  return new JointProfile({ landscape, peak, height: jet[0] }, dips);
}

/** The delta method on the carried scale, with the variance summed over the modes. */
function summedWald(
  unit: Distribution,
  modes: readonly FittedMode[],
  offsets: number[],
  level: number,
): IntervalEstimator {
  const informations = modes.map(({ profile }) => new Information(profile));
  const gradientOf = ({ value, roughValue = value }: Measure, mode: number) =>
    informations[mode].gradientOf(
      byDifferences(
        (own) => roughValue(unit.at(unit.point.toSpliced(offsets[mode], own.length, ...own))),
        modes[mode].profile.landscape.space.axes,
      ),
    );
  const covariance = (first: Measure, second: Measure): number =>
    informations.reduce((total, information, mode) => {
      const one = gradientOf(first, mode);
      const other = first === second ? one : gradientOf(second, mode);
      const addsNothing = information.isRegular && !(one && other);
      return total + (addsNothing ? 0 : information.covariance(one, other));
    }, 0);
  return {
    kind: "wald-log",
    covariance,
    bounds(measure) {
      const carried = measure.value(unit);
      if (!Number.isFinite(carried)) return [NaN, NaN];
      const reach = standardNormalQuantile((1 + level) / 2) * Math.sqrt(covariance(measure, measure));
      return published(measure, [carried - reach, carried + reach]);
    },
  };
}

/** A unit that is open to these modes. It has no intervals if every parameter is held. */
export function unitOpenTo(
  modes: readonly FittedMode[],
  kind: ProfileIntervalKind,
  level: number,
): { distribution: Distribution; intervals?: IntervalEstimator } {
  const distributions = modes.map((mode) => mode.distribution);
  const [distribution, offsets] = [inSeries(distributions), offsetsOf(distributions)];
  if (modes.every(({ profile }) => profile.landscape.space.free === 0)) return { distribution };
  const intervals =
    distribution.point.length > MOST_PROFILED
      ? summedWald(distribution, modes, offsets, level)
      : profileIntervals(kind, distribution, jointProfile(distribution, modes, offsets), level);
  return { distribution, intervals };
}
