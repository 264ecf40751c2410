import type { Notebook } from "../../language/notebook-format";
import { parseCell } from "../../language/parser";

const LINE_OF_VALUES = /\S.{0,79}(?= |$)/g;

/** An example's table as the text of `values`. A lone column loses its header and runs along the lines. */
export function asValues(table: string): string {
  const rows = table.trim().split(/\r?\n/);
  return (rows[0].includes(",") ? rows : (rows.slice(1).join(" ").match(LINE_OF_VALUES) ?? [])).join("\n");
}

/** Puts each table that an example names in place of its `file` key, so that the notebook needs no folder. */
export async function inlineFiles(notebook: Notebook, read: (path: string) => Promise<string>): Promise<Notebook> {
  const inline = async (text: string): Promise<string> => {
    const lines = text.split(/\r?\n/);
    for (const { key, value } of parseCell(text).blocks.flatMap(({ entries }) => entries)) {
      if (key.text !== "file") continue;
      const indent = " ".repeat(key.start);
      lines[key.line] = `${indent}values:\n${asValues(await read(value.text)).replace(/^/gm, `${indent}  `)}`;
    }
    return lines.join("\n");
  };
  const cells = notebook.cells.map(async (cell) =>
    cell.kind === "code" ? { ...cell, text: await inline(cell.text) } : cell,
  );
  return { ...notebook, cells: await Promise.all(cells) };
}
