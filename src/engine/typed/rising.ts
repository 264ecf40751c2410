// Whether a formula is a cumulative hazard: 0 at age 0, and never falling.
import type { Curves } from "../modelling/curves";
import type { Point } from "../numeric/jet";
import { evenlySpaced } from "../numeric/line-search";
import { frameOf, type Frame } from "../sample";
import type { Role } from "./power-laws";
import { seededDraws } from "./starts";

const LOG_AGES = [...evenlySpaced(-40, -5, 15), ...evenlySpaced(-4.8, 4.8, 49), ...evenlySpaced(5, 40, 15)];
/** Age 0, as nearly as the age and its logarithm can each say it. */
const BIRTH = [1e-300, -1e12] as const;
const ROUNDING = 1e-9;
const PROBES = 200;

export function risesFromZero({ cumulativeHazardAt }: Curves, point: Point, frame: Frame): boolean {
  if (!(Math.abs(cumulativeHazardAt(point, frame, ...BIRTH)) < ROUNDING)) return false;
  let highest = 0;
  for (const logAge of LOG_AGES) {
    const value = cumulativeHazardAt(point, frame, Math.exp(logAge), logAge);
    // An overflow, or the end of life.
    if (Number.isNaN(value) || value === Infinity) break;
    if (value < highest - ROUNDING * (1 + highest)) return false;
    highest = Math.max(highest, value);
  }
  return highest > 0;
}

/** Whether it does so for some values of its parameters. */
export function canRiseFromZero(curves: Curves, roles: readonly Role[]): boolean {
  const draw = seededDraws();
  const probes = Array.from({ length: PROBES }, () =>
    roles.map(({ kind }) => (kind === "exponent" ? draw(0.2, 4) : draw(-1.5, 1.5))),
  );
  return probes.some((point) => risesFromZero(curves, point, frameOf(1)));
}
