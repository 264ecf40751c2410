// Finds every maximum of an objective over a space, by the model's strategy, with no start from the user.
import type { Guess } from "../modelling/search-plan";
import { climb } from "../numeric/climb";
import type { Point } from "../numeric/jet";
import { members, without, type Surface } from "../numeric/surface";
import type { Sample } from "../sample";
import { takesLocalMaximum, type Landscape } from "./landscape";
import type { Objective } from "./objective";
import { judge, type Peak } from "./peak";
import { climbFromAfar } from "./restart";
import { scanAlong } from "./scan";
import { peakFrom, peaksFromStarts, rivalPeaks } from "./several-starts";
import type { Space } from "./space";

function peaksOnEdges(space: Space, surface: Surface, start: Point): Peak[] {
  return members(space.free)
    .filter((axis) => space.axes[axis].lowerEdge?.alwaysCompetes)
    .map((axis) => {
      const onEdge = start.with(axis, space.axes[axis].lower);
      return judge(space, surface, climbFromAfar(surface, onEdge, without(space.free, axis)));
    });
}

/** The slope of a start from which a climb goes on flattening, if that pays. */
const NEARLY_LEVEL = 1e-4;

/**
 * With entry ages, H can grow before them at no cost and be level after them, which suits units that had failed when
 * first seen. The likelihood may be highest there, beyond a dip that no usual start crosses.
 */
function levelledPeaks(space: Space, surface: Surface, guess: Guess, sample: Sample): Peak[] {
  const { model, frame, scan, free } = space;
  const isLocal = takesLocalMaximum(space);
  // With an exact failure, such a model's likelihood may be infinite, so that a higher point proves nothing.
  if (sample.entries.size === 0 || (isLocal && (!scan || sample.failures.size > 0))) return [];
  const start = space.clamp(model.search.start({ ...guess, slope: NEARLY_LEVEL }, frame));
  const peak = judge(space, surface, climb(surface, start, scan ? without(free, scan.axis) : free));
  return scan && peak.kind === "regular" ? [] : [{ ...peak, competes: true }];
}

function byStrategy(
  space: Space,
  surface: Surface,
  { guess }: Objective,
  sample: Sample,
): Pick<Landscape, "peaks" | "scanned"> {
  const {
    model: { search },
    frame,
    scan,
  } = space;
  const start = (): Point => space.clamp(search.start(guess, frame));
  if (scan) {
    const { scanned, peaks } = scanAlong(space, surface, scan, guess, sample);
    return { scanned, peaks: [...peaks, ...peaksOnEdges(space, surface, start())] };
  }
  if (search.strategy === "starts") {
    return {
      scanned: [],
      peaks: [...peaksFromStarts(space, surface, search, guess, sample), ...peaksOnEdges(space, surface, start())],
    };
  }
  const peak = peakFrom(space, surface, start());
  // Entry ages undo concavity.
  return { scanned: [], peaks: sample.entries.size > 0 ? [peak, ...rivalPeaks(space, surface, guess)] : [peak] };
}

/** `offered` are further starts, such as another method's estimate. */
export function explore(space: Space, objective: Objective, sample: Sample, offered: readonly Point[] = []): Landscape {
  const surface = space.climbingSurface(objective);
  const { scanned, peaks: found } = byStrategy(space, surface, objective, sample);
  const fromOffers = offered.map((start) => judge(space, surface, climb(surface, space.clamp(start.slice()))));
  const spikeAt = takesLocalMaximum(space) ? space.model.search.spike : undefined;
  const levelled = levelledPeaks(space, surface, objective.guess, sample);
  const peaks = [...found, ...levelled, ...fromOffers.filter(({ kind }) => kind === "regular")].map((peak): Peak => {
    if (objective.isRemote?.(peak.point)) return { ...peak, kind: "runaway" };
    if (peak.kind === "regular" && space.model.search.admits?.(peak.point, space.frame) === false)
      return { ...peak, kind: "runaway" };
    const spike = peak.kind === "regular" ? spikeAt?.(peak.point, sample) : undefined;
    return spike === undefined ? peak : { ...peak, kind: "spike", spike };
  });
  return { space, objective, sample, scanned, peaks: peaks.sort((first, second) => second.jet[0] - first.jet[0] || 0) };
}
