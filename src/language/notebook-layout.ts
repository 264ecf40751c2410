import { CODE_TAG, isBlank, PROSE_MARKER, PROSE_TAG, type NotebookSection } from "./notebook-sections";

/** How a cell was written, where that differs from how a new cell would be. It is a wish, dropped if it does harm. */
export type CellLayout = {
  kind: "prose" | "code";
  opening?: string;
  /** Null for a fence that was never closed. */
  closing?: string | null;
  /** The length of fenced prose. Once that changes, the prose gets another chance to be written plainly. */
  fencedLength?: number;
  /** The cell is empty, yet has one empty line. */
  emptyLine?: boolean;
  gap?: string[];
  lineEnds?: string[];
};

export interface Surroundings {
  readonly newline: string;
  readonly followsPlainProse: boolean;
  readonly isLast: boolean;
}

/** Ways to write a cell, from the most faithful to the safest. */
export const styles = ["kept", "fresh", "marked", "fenced"] as const;
export type Style = (typeof styles)[number];

export function layoutOf(
  section: NotebookSection,
  lineEnds: readonly string[],
  around: Surroundings,
): CellLayout | undefined {
  const { kind, opening, body, closing, gap } = section;
  const text = body.join("\n");
  const layout: CellLayout = { kind };
  if (section.fenced) {
    const fence = fenceFor(text);
    if (kind === "prose") layout.fencedLength = text.length;
    if (kind === "prose" || opening !== fence + CODE_TAG || closing !== fence) {
      layout.opening = opening;
      layout.closing = closing ?? null;
    }
  } else if (opening !== undefined && !(opening === PROSE_MARKER && needsMarker(text, around))) {
    layout.opening = opening;
  }
  if (body.length === 1 && text === "") layout.emptyLine = true;
  if (gap.length !== usualGap(around).length || gap.some((line) => line !== "")) layout.gap = gap;
  if (lineEnds.some((end) => end !== around.newline)) layout.lineEnds = [...lineEnds];
  return Object.keys(layout).length > 1 ? layout : undefined;
}

export function writeCell(
  cell: { kind: "prose" | "code"; text: string; layout?: CellLayout },
  style: Style,
  around: Surroundings,
): { text: string; fenced: boolean } {
  const { kind, text } = cell;
  const layout = style === "kept" && cell.layout && suits(cell.layout, kind, text) ? cell.layout : { kind };
  const fenced = kind === "code" || style === "fenced" || layout.fencedLength !== undefined;

  let { opening, closing } = layout;
  if (fenced && (opening === undefined || (closing === null && !around.isLast))) {
    closing = fenceFor(text);
    opening = closing + (kind === "code" ? CODE_TAG : PROSE_TAG);
  } else if (!fenced && (style === "marked" || needsMarker(text, around))) {
    opening ??= PROSE_MARKER;
  }

  const body = text === "" && !layout.emptyLine ? [] : text.split("\n");
  const lines = [opening, ...body, closing, ...(layout.gap ?? usualGap(around))].filter(
    (line) => typeof line === "string",
  );
  const ends = layout.lineEnds?.length === lines.length ? layout.lineEnds : [];
  const endOf = (index: number): string => (ends[index] === "" && around.isLast ? "" : ends[index] || around.newline);
  return { text: lines.map((line, index) => line + endOf(index)).join(""), fenced };
}

function suits(layout: CellLayout, kind: "prose" | "code", text: string): boolean {
  return layout.kind === kind && (layout.fencedLength ?? text.length) === text.length;
}

function needsMarker(text: string, around: Surroundings): boolean {
  return around.followsPlainProse || isBlank(text.split("\n", 1)[0]);
}

function usualGap(around: Surroundings): string[] {
  return around.isLast ? [] : [""];
}

/** A fence that no line of the text can close. */
function fenceFor(text: string): string {
  let length = 3;
  for (const [, run] of text.matchAll(/^[ \t]*(`{3,})/gm)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}
