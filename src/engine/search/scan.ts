// The strategy for a model with several maxima along one axis: trace the profile over all of it, and climb each rise.
import type { Guess, Scan } from "../modelling/search-plan";
import { climb, type Summit } from "../numeric/climb";
import type { Point } from "../numeric/jet";
import { without, type Surface } from "../numeric/surface";
import type { Sample } from "../sample";
import { tieAt, type Landscape } from "./landscape";
import { judge, settlePeak, type Peak } from "./peak";
import { preparedStart } from "./restart";
import { leadsOn, traceProfile } from "./scanned-profile";
import type { Space } from "./space";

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

/** Where a profile has settled into a limiting law, rounding can pass for a maximum. A real one has a drop on both sides. */
function isInLimit({ point, jet, kind }: Peak, scanned: readonly Summit[], axis: number): boolean {
  const dropsTowards = (side: number): boolean =>
    scanned.some((node) => side * (node.point[axis] - point[axis]) > 0 && node.jet[0] < jet[0] - 1e-6);
  return kind === "regular" && !(dropsTowards(-1) && dropsTowards(1));
}

function peaksOnProfile(space: Space, surface: Surface, axis: number, scanned: readonly Summit[]): Peak[] {
  const peaks: Peak[] = [];
  const { lower, upper } = space.axes[axis];
  const leads = leadsOn(surface, axis, scanned);
  for (const { from, to, start } of leads) {
    const stretch = { ...surface, axes: surface.axes.with(axis, { ...surface.axes[axis], lower: from, upper: to }) };
    const peak = settlePeak(space, stretch, climb(stretch, start));
    const [at, slope] = [peak.point[axis], peak.jet[axis + 1]];
    if ((at > from && at < to) || Math.abs(slope) < 1e-9) {
      peaks.push(peak);
      continue;
    }
    // The profile's slopes are rough, so a maximum close to a scanned value can be on the other side of it.
    const neighbour = scanned[scanned.findIndex(({ point }) => point[axis] === at) + Math.sign(slope)] as
      Summit | undefined;
    if (!neighbour) continue;
    const risesOn = neighbour.jet[0] > peak.jet[0] && neighbour.jet[axis + 1] * slope > 0;
    if (risesOn) continue;
    const beyond = neighbour.point[axis];
    const next = { from: Math.min(at, beyond), to: Math.max(at, beyond), start: peak.point };
    if (!leads.some((lead) => lead.from === next.from)) leads.push(next);
  }
  for (const end of [scanned[0], scanned[scanned.length - 1]]) {
    const outwards =
      (end.point[axis] === lower && end.jet[axis + 1] <= 0) || (end.point[axis] === upper && end.jet[axis + 1] >= 0);
    if (outwards) peaks.push(judge(space, surface, climb(surface, end.point, without(space.free, axis))));
  }
  // Where the axis makes no difference, the profile is level and any of its points may be the answer.
  const level = scanned.slice(1, -1).findLast(({ jet }) => jet[axis + 1] === 0 && jet[0] > -Infinity);
  if (level) peaks.push(judge(space, surface, climb(surface, level.point, without(space.free, axis))));
  // On a nearly level profile the slopes are too rough to lead to its top.
  const top = scanned.reduce((highest, summit) => (summit.jet[0] > highest.jet[0] ? summit : highest));
  if (peaks.every(({ jet }) => jet[0] < top.jet[0] - 1e3 * tieAt(top.jet[0]))) {
    peaks.push(settlePeak(space, surface, climb(surface, top.point)));
  }
  return peaks.map((peak) =>
    isOnPlateau(peak, peaks, axis) || (space.scan?.settlesAtEnds && isInLimit(peak, scanned, axis))
      ? { ...peak, kind: "flat" }
      : peak,
  );
}

export function scanAlong(
  space: Space,
  surface: Surface,
  scan: Scan,
  guess: Guess,
  sample: Sample,
): Pick<Landscape, "peaks" | "scanned"> {
  const { frame, free } = space;
  const startAt = (value: number): Point =>
    preparedStart(space, surface, scan.startAt(value, guess, frame), without(free, scan.axis));
  const scanned = traceProfile(
    surface,
    scan.axis,
    scanValues(space, scan, sample),
    scan.start(guess, frame)[scan.axis],
    startAt,
  );
  return { scanned, peaks: peaksOnProfile(space, surface, scan.axis, scanned) };
}
