import type { Figure } from "../document";
import type { Line } from "./curves";
import { rateDrawing } from "./density";
import type { Drawing, PlotSetting } from "./plot";
import { probabilityDrawing } from "./probability";
import { shareDrawing } from "./shares";

const drawings: Readonly<Record<string, ((lines: readonly Line[], setting: PlotSetting) => Drawing) | undefined>> = {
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
export function describedFigures(names: readonly string[], lines: readonly Line[], unit?: string): Figure[] {
  return names.flatMap((name) => {
    const drawing = drawings[name]?.(framed(lines), { unit });
    return drawing ? [{ ...drawing, name }] : [];
  });
}
