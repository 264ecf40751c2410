import type { Parameter } from "../../engine/modelling/model";
import { evenlySpaced } from "../../engine/numeric/line-search";
import type { Range } from "../../engine/inference/likelihood-set";
import type { Profile } from "../../engine/inference/profile";
import { sliceOf } from "../../engine/inference/slice";
import { carriedAt, positionOf, windowFor, type Window } from "./window";

export interface ProfileCurve {
  readonly window: Window;
  /** Positions on the window, with twice the drop in log-likelihood at each. */
  readonly points: [position: number, drop: number][];
}

const POINTS = 41;

/** The stretch of a parameter over which the likelihood stays within a wider cut-off than `level`'s. */
export function parameterWindow(
  profile: Profile,
  parameter: Parameter,
  level: number,
  degrees: number,
  wider = level,
): Window {
  const { frame } = profile.landscape.space;
  const ranges = [level, wider].map((each): Range => profile.setAt(each, degrees).carriedRange(parameter));
  return windowFor(parameter, parameter.read(profile.peak.point, frame), ranges, ranges[0]);
}

export function profileCurve(profile: Profile, parameter: Parameter, level: number): ProfileCurve {
  const { landscape, peak, dips } = profile;
  const { frame } = landscape.space;
  const window = parameterWindow(profile, parameter, level, 1, 1 - (1 - level) / 10);
  const centre = positionOf(window, parameter.read(peak.point, frame));
  const positions = evenlySpaced(window.from, window.to, POINTS);

  const points: ProfileCurve["points"] = [[centre, 0]];
  for (const side of [positions.filter((at) => at < centre).reverse(), positions.filter((at) => at > centre)]) {
    let near = peak.point;
    for (const position of side) {
      const [best] = sliceOf(landscape, parameter, carriedAt(window, position), near).peaks;
      if (!best || best.jet[0] === -Infinity) continue;
      if (dips.some(({ axis, at, end }) => (best.point[axis] - at) * (end === "upper" ? 1 : -1) > 1e-9)) break;
      points.push([position, 2 * (peak.jet[0] - best.jet[0])]);
      near = best.point;
    }
  }
  return { window, points: points.sort(([left], [right]) => left - right) };
}
