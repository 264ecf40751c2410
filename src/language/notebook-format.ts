import { type CellLayout, layoutOf, styles, writeCell } from "./notebook-layout";
import { type NotebookSection, splitNotebook } from "./notebook-sections";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json | undefined };

export interface NotebookCell {
  readonly kind: "prose" | "code";
  /** Parsing gives lines that end in LF. Any line ends may be given back. */
  readonly text: string;
  /** Opaque: keep it with the cell and give it back. */
  readonly layout?: Json;
}

export interface Notebook {
  readonly cells: readonly NotebookCell[];
  /** Opaque: keep it with the notebook and give it back. It holds the front matter. */
  readonly layout?: Json;
}

type NotebookLayout = { preamble?: string; newline?: string };

/** Every text is a notebook, and `serializeNotebook` gives that text back. */
export function parseNotebook(text: string): Notebook {
  const { preamble, sections, lineEnds } = splitNotebook(text);
  const newline = lineEnds[0] || "\n";
  const cells = sections.map((section, index): NotebookCell => {
    const layout = layoutOf(section, lineEnds.slice(section.line, sections[index + 1]?.line), {
      newline,
      followsPlainProse: index > 0 && !sections[index - 1].fenced,
      isLast: index === sections.length - 1,
    });
    return { kind: section.kind, text: section.body.join("\n"), ...(layout && { layout }) };
  });
  return preamble === "" && newline === "\n" ? { cells } : { cells, layout: { preamble, newline } };
}

/** The code cells, each with the index of the file's line on which its text starts. */
export function codeCells(text: string): { text: string; line: number }[] {
  return splitNotebook(text)
    .sections.filter((section) => section.kind === "code")
    .map((section) => ({ text: section.body.join("\n"), line: section.line + 1 }));
}

/**
 * Writes text that parses to the same cells. Markdown has too many ways for one block to swallow the next to list
 * them, so the text is read back, and a cell that did not survive is written again in a safer style.
 */
export function serializeNotebook(notebook: Notebook): string {
  const cells = notebook.cells.map((cell) => ({ ...cell, text: cell.text.replace(/\r\n?/g, "\n") }));
  const caution = cells.map(() => 0);
  for (;;) {
    const text = writeNotebook(cells, (notebook.layout ?? {}) as NotebookLayout, caution);
    const damaged = firstDamagedCell(cells, splitNotebook(text).sections);
    if (damaged < 0) return text;
    const culprit = caution.findLastIndex((level, index) => index <= damaged && level < styles.length - 1);
    if (culprit < 0) throw new Error("The notebook could not be written without changing a cell.");
    caution[culprit]++;
  }
}

function writeNotebook(cells: readonly NotebookCell[], layout: NotebookLayout, caution: readonly number[]): string {
  const { preamble = "", newline = "\n" } = layout;
  let text = cells.length > 0 && !/^\uFEFF?$|[\r\n]$/.test(preamble) ? preamble + newline : preamble;
  let followsPlainProse = false;
  for (const [index, cell] of cells.entries()) {
    const around = { newline, followsPlainProse, isLast: index === cells.length - 1 };
    const written = writeCell(
      { ...cell, layout: cell.layout as CellLayout | undefined },
      styles[caution[index]],
      around,
    );
    text += written.text;
    followsPlainProse = !written.fenced;
  }
  return text;
}

function firstDamagedCell(cells: readonly NotebookCell[], sections: readonly NotebookSection[]): number {
  const index = cells.findIndex(
    (cell, index) => sections[index]?.kind !== cell.kind || sections[index].body.join("\n") !== cell.text,
  );
  return index < 0 && sections.length > cells.length ? cells.length - 1 : index;
}
