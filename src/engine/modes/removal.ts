import { lifeAt, PLAIN, type Measure } from "../answers/measures";
import type { Distribution } from "../distribution";
import { clear, constant, secondSlot, type Jet, type Point } from "../numeric/jet";
import { inSeries, offsetsOf } from "./series";

/** The logarithm of a B-life without one mode, as a function of the coordinates of all the modes. */
function lifeWithout(modes: readonly Distribution[], removed: number, fraction: number) {
  const [life, rest] = [lifeAt(fraction), inSeries(modes.toSpliced(removed, 1))];
  const [from, size] = [offsetsOf(modes)[removed], modes[removed].point.length];
  const at = (point: Point) => rest.at(point.toSpliced(from, size));
  const placeOf = (axis: number) => (axis < from ? axis : axis + size);
  const kept = rest.point.length;
  const own = constant(kept);
  return {
    value: (point: Point) => life.value(at(point)),
    addJet(point: Point, weight: number, into: Jet): void {
      life.jet?.(at(point), own);
      into[0] += weight * own[0];
      for (let row = 0; row < kept; row++) {
        into[1 + placeOf(row)] += weight * own[1 + row];
        for (let column = 0; column <= row; column++)
          into[secondSlot(point.length, placeOf(row), placeOf(column))] += weight * own[secondSlot(kept, row, column)];
      }
    },
  };
}

/** For the series of these modes: ln of the B-life without one of them, less that without another. */
export function lifeAdvantage(modes: readonly Distribution[], one: number, other: number, fraction: number): Measure {
  const [first, second] = [one, other].map((removed) => lifeWithout(modes, removed, fraction));
  return {
    scale: PLAIN,
    value: ({ point }) => first.value(point) - second.value(point),
    jet({ point }, into) {
      clear(into);
      first.addJet(point, 1, into);
      second.addJet(point, -1, into);
    },
    costly: true,
  };
}

/** Keeps a ratio finite where a mode has not yet begun, or has long since ended every unit. */
const [LEAST_HAZARD, MOST_HAZARD] = [1e-100, 1e100];

/** For the series of two modes: ln of the ratio of their cumulative hazards at an age. */
export function hazardAdvantage(one: Distribution, other: Distribution, age: number): Measure {
  const size = one.point.length;
  const logHeight = (mode: Distribution, point: Point) =>
    Math.log(Math.min(mode.at(point).cumulativeHazard(age), MOST_HAZARD) + LEAST_HAZARD);
  return {
    scale: PLAIN,
    value: ({ point }) => logHeight(one, point.slice(0, size)) - logHeight(other, point.slice(size)),
    costly: true,
  };
}
