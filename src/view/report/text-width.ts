import * as vega from "vega";

/** With no canvas to measure text on, Vega takes a letter to be 0.8 em wide, which leaves plots half margin. */
const LETTER_WIDTH = { vega: 0.8, typical: 0.58 };

interface TextMetrics {
  width(item: { fontSize?: number; limit?: number }, text: unknown): number;
}

/** Vega has one measure for all its views, so this holds for the whole thread. */
export function useTypicalTextWidth(): void {
  (vega as unknown as { textMetrics: TextMetrics }).textMetrics.width = ({ fontSize = 11, limit }, text) =>
    LETTER_WIDTH.typical * Math.min(String(text ?? "").length * fontSize, (limit || Infinity) / LETTER_WIDTH.vega);
}

/** Vega still cuts long labels short by its own measure. */
export const widened = (limit: unknown): number => (Number(limit) * LETTER_WIDTH.vega) / LETTER_WIDTH.typical;
