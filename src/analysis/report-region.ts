import type { Profile } from "../engine/inference/profile";
import { outlineRegions, type Path } from "../engine/inference/region";
import { LOG_OF_HUGE, type Window } from "../engine/inference/window";
import type { Parameter } from "../engine/models/model";
import type { Region, RegionAxis, RegionPlot } from "./result";

const DRAWN_LEVELS = [0.9, 0.95, 0.99];

export interface RegionReport {
  readonly regions: readonly Region[];
  readonly plot: RegionPlot;
}

/** The two free parameters to outline, or why there are none. */
export function regionPair(
  { landscape: { space } }: Profile,
  asked?: readonly string[],
): [Parameter, Parameter] | string {
  const free = space.freeParameters;
  if (free.length < 2) return "A region needs two free parameters.";
  const names = asked ?? space.model.region ?? [];
  const chosen = names.flatMap((name) => free.find((parameter) => parameter.name === name) ?? []);
  if (asked && chosen.length < 2)
    return `${space.model.name} has no region for ${asked.join(" and ")}: they are not both its free parameters.`;
  const [first, second] = chosen.length < 2 ? free : chosen;
  return [first, second];
}

function axisOf({ parameter, logarithmic, from, to }: Window): RegionAxis & { shown: (position: number) => number } {
  const scale = !logarithmic ? "linear" : Math.max(-from, to) < LOG_OF_HUGE ? "log" : "log10";
  const shown = (position: number): number =>
    scale === "linear" ? position : scale === "log" ? Math.exp(position) : position / Math.LN10;
  return { parameter: parameter.name, scale, from: shown(from), to: shown(to), shown };
}

/** `drawn` adds the usual levels to the user's own. */
export function reportRegion(
  profile: Profile,
  pair: [Parameter, Parameter],
  level: number,
  drawn: boolean,
): RegionReport {
  const levels = [...new Set([level, ...(drawn ? DRAWN_LEVELS : [])])].sort();
  const sets = levels.map((each) => profile.setAt(each, 2));
  const outlined = outlineRegions(profile, sets, levels.indexOf(level), pair);
  const { shown: across, ...x } = axisOf(outlined.x);
  const { shown: up, ...y } = axisOf(outlined.y);
  const shown = (paths: Path[]): Path[] => paths.map((path) => path.map((point) => [across(point[0]), up(point[1])]));

  const contours = outlined.contours.map((contour, index) => ({
    ...contour,
    level: levels[index],
    outline: shown(contour.outline),
    areas: shown(contour.areas),
  }));
  const { closed, outline } = contours[levels.indexOf(level)];
  const logarithms = {
    ...(x.scale === "log10" && { xLog10: true as const }),
    ...(y.scale === "log10" && { yLog10: true as const }),
  };
  const profiled = profile.landscape.space.freeParameters.find((parameter) => !pair.includes(parameter))?.name;
  return {
    regions: [{ x: x.parameter, y: y.parameter, level, closed, outline, ...logarithms }],
    plot: { x, y, estimate: [across(outlined.estimate[0]), up(outlined.estimate[1])], contours, profiled },
  };
}
