import type { Result } from "../analysis/result";
import { compose } from "./compose";
import type { Section, Table } from "./document";

/** A file's text must not move a terminal's cursor, or turn the rest of a line around. */
function harmless(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]+/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

function tableText({ columns, rows }: Table): string {
  const lines = [columns.map(({ title }) => title), ...rows.map(({ cells }) => cells)].map((cells) =>
    cells.map(harmless),
  );
  const widths = columns.map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  const pad = (cell: string, column: number) =>
    columns[column].style === "number" ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return lines.map((cells) => `  ${cells.map(pad).join("  ")}`.trimEnd()).join("\n");
}

function sectionText(section: Section): string {
  switch (section.kind) {
    case "paragraph":
      return harmless(section.text);
    case "heading":
      return harmless(section.detail ? `${section.text}: ${section.detail}` : section.text);
    case "formula":
      return `  ${section.text}, with ${section.legend}`;
    case "tables":
      return section.tables.map(tableText).join("\n\n");
    case "notes":
      return section.messages.map((message) => `Note: ${harmless(message)}`).join("\n");
    case "plots":
      return "";
  }
}

/** The result for a terminal: all but its plots, with no final newline. */
export function resultText(result: Result): string {
  return compose(result).map(sectionText).filter(Boolean).join("\n\n");
}
