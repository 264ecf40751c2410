import { Information } from "../../engine/inference/information";
import { LikelihoodSet, parameterQuantity } from "../../engine/inference/likelihood-set";
import type { Profile } from "../../engine/inference/profile";
import { parameterWindow, profileCurve } from "../plot-data/profile-curve";
import { outlineRegions, type OutlinePath } from "../plot-data/region-outline";
import { sliceOf } from "../../engine/inference/slice";
import { waldEllipse } from "../plot-data/wald-ellipse";
import { LOG_OF_HUGE } from "../../engine/numeric/huge";
import { carriedAt, type Window } from "../plot-data/window";
import type { Estimate } from "../../engine/methods/method";
import type { Parameter } from "../../engine/modelling/model";
import { chiSquareQuantile } from "../../engine/numeric/chi-square";
import type { FitRequest } from "../../language/request";
import type { Contour, Fit, FitDisplay, ProfilePlot, Region, RegionAxis, RegionPlot } from "../result";

const DRAWN_LEVELS = [0.9, 0.95, 0.99];
/** Where a third parameter's range is cut, as shares of it. */
const SLICES = [0.1, 0.3, 0.5, 0.7, 0.9];

type Pair = [Parameter, Parameter];
type Layer = Pick<Contour, "level" | "slice"> & { readonly set: LikelihoodSet };

/** The free parameters to outline, or why there are none. */
function parametersOf({ landscape: { space } }: Profile, asked?: readonly string[]): Parameter[] | string {
  const free = space.freeParameters;
  if (free.length < 2) return "A region needs two free parameters.";
  const names = asked ?? space.model.region ?? [];
  const chosen = names.flatMap((name) => free.find((parameter) => parameter.name === name) ?? []);
  if (asked && chosen.length < asked.length)
    return `${space.model.name} has no free parameters ${asked.join(" and ")}.`;
  return chosen.length < 2 ? free.slice(0, 2) : chosen;
}

function axisOf({ parameter, logarithmic, from, to }: Window): {
  axis: RegionAxis;
  shown: (position: number) => number;
} {
  const scale = !logarithmic ? "linear" : Math.max(-from, to) < LOG_OF_HUGE ? "log" : "log10";
  const shown = (position: number): number =>
    scale === "linear" ? position : scale === "log" ? Math.exp(position) : position / Math.LN10;
  return { axis: { parameter: parameter.name, scale, from: shown(from), to: shown(to) }, shown };
}

/** `main` is the layer that the axes must hold; without it they hold all. */
function plotOf(profile: Profile, pair: Pair, layers: readonly Layer[], level: number, main?: number): RegionPlot {
  const outlined = outlineRegions(
    profile,
    layers.map(({ set }) => set),
    main,
    pair,
  );
  const [across, up] = [axisOf(outlined.x), axisOf(outlined.y)];
  const shown = (path: OutlinePath): OutlinePath => path.map((point) => [across.shown(point[0]), up.shown(point[1])]);
  const contours = outlined.contours.map((contour, index) => ({
    ...contour,
    level: layers[index].level,
    slice: layers[index].slice,
    outline: contour.outline.map(shown),
    areas: contour.areas.map(shown),
  }));
  const plot = { x: across.axis, y: up.axis, estimate: shown([outlined.estimate])[0], contours };
  if (main === undefined) return plot;

  const information = new Information(profile);
  const gradients = pair.map((parameter) =>
    information.gradientOf(parameterQuantity(parameter, profile.landscape.space.frame)),
  );
  const ellipse = waldEllipse(
    outlined,
    (row, column) => information.covariance(gradients[row], gradients[column]),
    level,
  );
  const profiled = profile.landscape.space.freeParameters.find((parameter) => !pair.includes(parameter))?.name;
  return { ...plot, profiled, wald: ellipse && shown(ellipse) };
}

function slicedPlot(profile: Profile, pair: Pair, third: Parameter, level: number): RegionPlot {
  const window = parameterWindow(profile, third, level, 3);
  const { axis, shown } = axisOf(window);
  const layers = SLICES.map((share): Layer => {
    const position = window.from + share * (window.to - window.from);
    const slice = sliceOf(profile.landscape, third, carriedAt(window, position), profile.peak.point);
    return { level, slice: shown(position), set: new LikelihoodSet(slice, profile.floorAt(level, 3), profile.dips) };
  });
  const whole = profile.setAt(level, 3);
  const closed = !whole.reachesDip && [...pair, third].every((parameter) => isBounded(parameter, whole));
  return {
    ...plotOf(
      profile,
      pair,
      layers.filter(({ set }) => set.components.length > 0),
      level,
    ),
    sliced: { ...axis, closed },
  };
}

function isBounded(parameter: Parameter, set: LikelihoodSet): boolean {
  const [lower, upper] = set.parameterRange(parameter);
  return upper < Infinity && (lower > -Infinity || parameter.range === "non-negative");
}

function regionsOf({ x, y, sliced, contours }: RegionPlot, asked: number): Region[] {
  return contours
    .filter(({ level }) => level === asked)
    .map(({ level, closed, outline, slice }) => ({
      x: x.parameter,
      y: y.parameter,
      level,
      closed,
      outline,
      ...(x.scale === "log10" && { xLog10: true }),
      ...(y.scale === "log10" && { yLog10: true }),
      ...(sliced && { z: sliced.parameter, at: slice, ...(sliced.scale === "log10" && { zLog10: true }) }),
    }));
}

/** A region that is drawn `inFull` adds the usual levels to the user's own. */
export function assembleRegions(
  { region, level }: FitRequest,
  { drawn, inFull }: { drawn: boolean; inFull: boolean },
  { status, reducesTo }: Estimate,
  profile?: Profile,
): Pick<Fit, "regions"> & Pick<FitDisplay, "region" | "noRegion"> {
  if (!drawn && !region) return {};
  if (status === "limit") return { noRegion: `This fit has no parameters of its own: see ${reducesTo}.` };
  if (!profile) return { noRegion: "Only a maximum-likelihood fit with free parameters has a region." };
  const chosen = parametersOf(profile, region);
  if (typeof chosen === "string") return { noRegion: chosen };

  const [first, second, third] = chosen;
  const levels = [...new Set([level, ...(drawn && inFull ? DRAWN_LEVELS : [])])].sort((low, high) => low - high);
  const layers = levels.map((each) => ({ level: each, set: profile.setAt(each, 2) }));
  const plot = third
    ? slicedPlot(profile, [first, second], third, level)
    : plotOf(profile, [first, second], layers, level, levels.indexOf(level));
  return { regions: region && regionsOf(plot, level), region: plot };
}

export function assembleProfiles(profile: Profile, level: number): ProfilePlot[] {
  return profile.landscape.space.freeParameters.map((parameter) => {
    const { window, points } = profileCurve(profile, parameter, level);
    const { axis, shown } = axisOf(window);
    const drawn = points
      .filter(([position]) => Number.isFinite(position))
      .map(([position, drop]) => [shown(position), drop] as const);
    return { axis, points: drawn, cutOff: chiSquareQuantile(level, 1) };
  });
}
