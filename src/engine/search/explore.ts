// Finds every maximum of an objective over a space, with no start from the user.
import type { Guess, Scan } from "../models/model";
import { climb, type Summit } from "../numeric/climb";
import type { Point } from "../numeric/jet";
import { includes, members, without, type Surface } from "../numeric/surface";
import type { Sample } from "../sample";
import type { Objective } from "./objective";
import { judge, settlePeak, type Peak } from "./peak";
import { climbFromAfar, leapToBetter } from "./restart";
import { leadsOn, traceRidge } from "./ridge";
import type { Space } from "./space";

export interface Landscape {
  readonly space: Space;
  readonly objective: Objective;
  readonly sample: Sample;
  /** Highest first. */
  readonly peaks: readonly Peak[];
  /** The best point at each scanned value, in rising order of that value. Empty when nothing was scanned. */
  readonly ridge: readonly Summit[];
}

function scanValues(space: Space, scan: Scan, sample: Sample): number[] {
  const { lower, upper } = space.axes[scan.axis];
  const whole = space.model.axes(space.frame, sample)[scan.axis];
  const inside = scan.values(whole, sample).filter((value) => value > lower && value < upper);
  return lower < upper ? [lower, ...inside, upper] : [lower];
}

/** Where a term has saturated, a point can bend like a maximum while others far along the axis are just as high. */
function isOnPlateau(peak: Peak, peaks: readonly Peak[], axis: number): boolean {
  const isTwin = ({ point, jet, edges }: Peak): boolean =>
    edges.length === 0 && Math.abs(point[axis] - peak.point[axis]) > 0.2 && Math.abs(jet[0] - peak.jet[0]) < 1e-9;
  return peak.kind === "regular" && peak.edges.length === 0 && peaks.some(isTwin);
}

function peaksOnRidge(space: Space, surface: Surface, axis: number, ridge: readonly Summit[]): Peak[] {
  const peaks: Peak[] = [];
  const { lower, upper } = space.axes[axis];
  const leads = leadsOn(surface, axis, ridge);
  for (const { from, to, start } of leads) {
    const stretch = { ...surface, axes: surface.axes.with(axis, { ...surface.axes[axis], lower: from, upper: to }) };
    const peak = settlePeak(space, stretch, climb(stretch, start));
    const [at, slope] = [peak.point[axis], peak.jet[axis + 1]];
    if ((at > from && at < to) || Math.abs(slope) < 1e-9) {
      peaks.push(peak);
      continue;
    }
    // The ridge's slopes are rough, so a maximum close to a scanned value can be on the other side of it.
    const beyond = ridge[ridge.findIndex(({ point }) => point[axis] === at) + Math.sign(slope)]?.point[axis];
    if (beyond === undefined) continue;
    const next = { from: Math.min(at, beyond), to: Math.max(at, beyond), start: peak.point };
    if (!leads.some((lead) => lead.from === next.from)) leads.push(next);
  }
  for (const end of [ridge[0], ridge[ridge.length - 1]]) {
    const outwards =
      (end.point[axis] === lower && end.jet[axis + 1] <= 0) || (end.point[axis] === upper && end.jet[axis + 1] >= 0);
    if (outwards) peaks.push(judge(space, surface, climb(surface, end.point, without(space.free, axis))));
  }
  // Where the axis makes no difference, the ridge is level and any of its points may be the answer.
  const level = ridge.slice(1, -1).findLast(({ jet }) => jet[axis + 1] === 0 && jet[0] > -Infinity);
  if (level) peaks.push(judge(space, surface, climb(surface, level.point, without(space.free, axis))));
  // On a nearly level ridge the slopes are too rough to lead to its top.
  const top = ridge.reduce((highest, summit) => (summit.jet[0] > highest.jet[0] ? summit : highest));
  if (peaks.every(({ jet }) => jet[0] < top.jet[0] - 1e3 * tieAt(top.jet[0]))) {
    peaks.push(settlePeak(space, surface, climb(surface, top.point)));
  }
  return peaks.map((peak) => (isOnPlateau(peak, peaks, axis) ? { ...peak, kind: "flat" } : peak));
}

function peaksOnEdges(space: Space, surface: Surface, start: Point): Peak[] {
  return members(space.free)
    .filter((axis) => space.axes[axis].lowerEdge?.alwaysCompetes)
    .map((axis) => {
      const onEdge = start.with(axis, space.axes[axis].lower);
      return judge(space, surface, climbFromAfar(surface, onEdge, without(space.free, axis)));
    });
}

/** Climbs from steeper and shallower starts, and from the best point on each edge, where the surface is not concave. */
function rivalPeaks(space: Space, surface: Surface, guess: Guess): Peak[] {
  const { model, frame, free, axes } = space;
  const startFor = (factor: number): Point =>
    clamped(space, model.starts({ ...guess, slope: factor * guess.slope }, frame)[0]);
  const onEdges = members(free)
    .filter((axis) => axes[axis].lowerEdge)
    .map((axis) => climb(surface, startFor(1).with(axis, axes[axis].lower), without(free, axis)).point);
  return [...[0.1, 0.4, 3].map(startFor), ...onEdges].map((start) => judge(space, surface, climb(surface, start)));
}

function clamped(space: Space, point: Point): Point {
  for (let axis = 0; axis < space.axes.length; axis++) {
    point[axis] = Math.min(space.axes[axis].upper, Math.max(space.axes[axis].lower, point[axis]));
  }
  return point;
}

/** `offered` are further starts, such as another method's estimate. */
export function explore(space: Space, objective: Objective, sample: Sample, offered: readonly Point[] = []): Landscape {
  const { model, frame, free } = space;
  const surface = space.climbingSurface(objective);
  const constrained = Object.keys(space.held).length > 0;
  const prepared = (start: Point, axes = free): Point =>
    constrained ? leapToBetter(surface, clamped(space, start), axes) : clamped(space, start);
  const starts = model.starts(objective.guess, frame);

  let ridge: Summit[] = [];
  let peaks: Peak[];
  const { scan } = model;
  if (scan && includes(free, scan.axis)) {
    const startAt = (value: number): Point =>
      prepared(scan.startAt(value, objective.guess, frame), without(free, scan.axis));
    ridge = traceRidge(surface, scan.axis, scanValues(space, scan, sample), starts[0][scan.axis], startAt);
    peaks = [
      ...peaksOnRidge(space, surface, scan.axis, ridge),
      ...peaksOnEdges(space, surface, clamped(space, starts[0])),
    ];
  } else {
    peaks = starts.map((start) => settlePeak(space, surface, climbFromAfar(surface, prepared(start), free)));
    if (sample.entries.size > 0) peaks.push(...rivalPeaks(space, surface, objective.guess));
  }
  for (const start of offered) {
    const peak = judge(space, surface, climb(surface, clamped(space, start.slice())));
    if (peak.kind === "regular") peaks.push(peak);
  }

  const { isRemote } = objective;
  if (isRemote) peaks = peaks.map((peak) => (isRemote(peak.point) ? { ...peak, kind: "runaway" } : peak));

  // A held parameter is the user's own choice, so only a scanned one can make a spike.
  if (ridge.length > 0 && scan?.spike) {
    peaks = peaks.map((peak) => {
      const spike = peak.kind === "regular" ? scan.spike?.(peak.point, sample) : undefined;
      return spike === undefined ? peak : { ...peak, kind: "spike", spike };
    });
  }
  return { space, objective, sample, ridge, peaks: peaks.sort((first, second) => second.jet[0] - first.jet[0] || 0) };
}

/** Differences under this are rounding, and the fit on an edge, which is the simpler, takes the tie. */
function tieAt(height: number): number {
  return 1e-8 + 1e-12 * Math.abs(height);
}

/** The peak to report, if any is a true maximum. */
export function bestPeak({ space, peaks }: Landscape): Peak | undefined {
  const best = peaks.find(({ kind }) => kind === "regular");
  if (!best || best.jet[0] === -Infinity) return undefined;
  const skipsInfinity = space.scannedAxis !== undefined && space.model.scan?.unbounded !== undefined;
  const ties = peaks.filter(({ kind, jet }) => kind === "regular" && jet[0] >= best.jet[0] - tieAt(best.jet[0]));
  const simplest =
    ties.find(({ edges }) => edges.some((edge) => edge.alwaysCompetes)) ?? ties.find(({ edges }) => edges.length > 0);
  // Skipping the infinity is no licence to score below the submodel that always competes.
  const rival = skipsInfinity ? peaks.find(({ edges }) => edges.some((edge) => edge.alwaysCompetes)) : peaks[0];
  // Where that submodel is level and merely ties, the data cannot pin down its shape, nor so this model's.
  const margin = (skipsInfinity && rival?.kind === "flat" ? -1 : 1e3) * tieAt(best.jet[0]);
  const outdone = rival !== undefined && rival.jet[0] > best.jet[0] + margin;
  return outdone ? undefined : (simplest ?? best);
}
