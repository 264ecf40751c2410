import { chiSquareQuantile } from "../../engine/numeric/chi-square";
import { evenlySpaced } from "../../engine/numeric/line-search";
import type { OutlinePath, Regions } from "./region-outline";

/**
 * The Wald region in positions on a region's windows, so on a logarithmic axis it is the ellipse of the logarithm.
 * `covariance` is of the two carried parameters.
 */
export function waldEllipse(
  { x, y, estimate }: Regions,
  covariance: (row: number, column: number) => number,
  level: number,
): OutlinePath | undefined {
  const radius = Math.sqrt(chiSquareQuantile(level, 2));
  const [across, up] = [x, y].map(({ logarithmic, parameter }, axis) => {
    const slope = logarithmic || parameter.range === "any" ? 1 : estimate[axis];
    return radius * slope * Math.sqrt(covariance(axis, axis));
  });
  const lag = Math.acos(Math.max(-1, Math.min(1, covariance(0, 1) / Math.sqrt(covariance(0, 0) * covariance(1, 1)))));
  if (!Number.isFinite(across + up + lag)) return undefined;
  return evenlySpaced(0, 2 * Math.PI, 73).map((turn) => [
    estimate[0] + across * Math.cos(turn),
    estimate[1] + up * Math.cos(turn - lag),
  ]);
}
