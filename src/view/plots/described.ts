import type { Figure, TimeScale } from "../document";
import type { Line } from "./curves";
import { rateDrawing } from "./density";
import type { Drawing, Setting } from "./plot";
import { probabilityDrawing } from "./probability";
import { shareDrawing } from "./shares";

const drawings: Readonly<Record<string, ((lines: readonly Line[], setting: Setting) => Drawing) | undefined>> = {
  density: (lines, setting) => rateDrawing("density", lines, setting),
  hazard: (lines, setting) => rateDrawing("hazard", lines, setting),
  cdf: (lines, setting) => shareDrawing("cdf", lines, setting),
  reliability: (lines, setting) => shareDrawing("reliability", lines, setting),
  probability: probabilityDrawing,
};

/** One long tail must not squeeze the other curves against the axis. */
function framed(lines: readonly Line[]): Line[] {
  const ends = lines.map(({ curves }) => curves?.time.at(-1) ?? 0).sort((one, other) => one - other);
  return lines.map((line) => ({ ...line, framedTo: 2 * ends[(ends.length - 1) >> 1] }));
}

/** Those of the named plots that can be drawn with no data. */
export function describedFigures(
  names: readonly string[],
  lines: readonly Line[],
  unit?: string,
  timeScale?: TimeScale,
): Figure[] {
  return names.flatMap((name) => {
    const drawing = drawings[name]?.(framed(lines), { unit, timeScale });
    return drawing ? [{ ...drawing, name }] : [];
  });
}
