import type { Figure } from "../document";
import type { Line } from "./curves";
import { rateDrawing } from "./density";
import type { Drawing } from "./plot";
import { probabilityDrawing } from "./probability";
import { shareDrawing } from "./shares";

const drawings: Readonly<Record<string, ((lines: readonly Line[], unit?: string) => Drawing) | undefined>> = {
  density: (lines, unit) => rateDrawing("density", lines, unit),
  hazard: (lines, unit) => rateDrawing("hazard", lines, unit),
  cdf: (lines, unit) => shareDrawing("cdf", lines, unit),
  reliability: (lines, unit) => shareDrawing("reliability", lines, unit),
  probability: probabilityDrawing,
};

/** Those of the named plots that can be drawn with no data. */
export function describedFigures(names: readonly string[], lines: readonly Line[], unit?: string): Figure[] {
  return names.flatMap((name) => {
    const drawing = drawings[name]?.(lines, unit);
    return drawing ? [{ ...drawing, name }] : [];
  });
}
