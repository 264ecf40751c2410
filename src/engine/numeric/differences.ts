import { clear, secondSlot, type Point, type Smooth } from "./jet";
import { sizeOn, type Axis } from "./surface";

const STEP = 1e-4;

/** Gives a function derivatives by finite differences, which stay inside the box. */
export function byDifferences(valueAt: (point: Point) => number, axes: readonly Axis[]): Smooth {
  return (point, jet) => {
    clear(jet);
    const centre = (jet[0] = valueAt(point));
    if (!Number.isFinite(centre)) return;
    const probe = point.slice();
    const steps: number[] = [];
    const stepped: number[] = [];
    axes.forEach((axis, index) => {
      const at = point[index];
      const size = STEP * sizeOn(axis, at);
      const step = at + size > axis.upper ? -size : size;
      const twoSided = at - step >= axis.lower && at - step <= axis.upper;
      probe[index] = at + step;
      const near = valueAt(probe);
      probe[index] = twoSided ? at - step : at + 2 * step;
      const other = valueAt(probe);
      const bend = (twoSided ? near - 2 * centre + other : other - 2 * near + centre) / (step * step);
      jet[index + 1] = (near - centre) / step - (bend * step) / 2;
      jet[secondSlot(axes.length, index, index)] = bend;

      probe[index] = at + step;
      for (let earlier = 0; earlier < index; earlier++) {
        probe[earlier] += steps[earlier];
        jet[secondSlot(axes.length, earlier, index)] =
          (valueAt(probe) - near - stepped[earlier] + centre) / (step * steps[earlier]);
        probe[earlier] = point[earlier];
      }
      probe[index] = at;
      steps.push(step);
      stepped.push(near);
    });
  };
}
