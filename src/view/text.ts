import type { Result } from "../analysis/result";
import { compose } from "./compose";
import type { Section, ResultTable } from "./document";
import { harmless } from "./harmless";
import { composeSimulationText } from "./simulation/layout";

const WIDTH = 100;
/** A remark with less room than this, and too long for it, goes beneath its row. */
const LEAST_ROOM = 24;

/** Breaks at spaces only, so that a path or a number stays whole. */
function linesOf(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Continues under the end of its lead. */
function wrapped(text: string, lead = ""): string {
  return lead + linesOf(harmless(text), WIDTH - lead.length).join(`\n${" ".repeat(lead.length)}`);
}

function withRemark(lead: string, remark: string, status = ""): string {
  const room = WIDTH - lead.length;
  if (remark.length <= room) return (lead + remark).trimEnd();
  if (room >= LEAST_ROOM && linesOf(remark, room).length <= 2) return wrapped(remark, lead);
  // The status stays on its row where it can, and only the reason moves.
  const kept = status.length <= room ? status : "";
  return `${(lead + kept).trimEnd()}\n${wrapped(remark.slice(kept.length).trimStart(), "      ")}`.trimEnd();
}

function tableText({ columns, rows }: ResultTable): string {
  const roles = columns.some(({ role }) => role) ? [columns.map(({ role }) => (role ? `(${role.words})` : ""))] : [];
  const lines = [columns.map(({ title }) => title), ...roles, ...rows.map(({ cells }) => cells)].map((cells) =>
    cells.map(harmless),
  );
  const widths = columns.map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  const pad = (cell: string, column: number) =>
    columns[column].style === "number" ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  const rowText = (cells: readonly string[]) => `  ${cells.map(pad).join("  ")}`;
  const endsInRemark = columns.at(-1)?.style === "remark";
  return lines
    .map((cells, line) =>
      endsInRemark
        ? withRemark(
            `${rowText(cells.slice(0, -1))}  `,
            cells[cells.length - 1],
            rows[line - 1 - roles.length]?.remarkLead,
          )
        : rowText(cells).trimEnd(),
    )
    .join("\n");
}

function sectionText(section: Section): string {
  switch (section.kind) {
    case "paragraph":
      return wrapped(section.text);
    case "heading":
      return wrapped(section.detail ? `${section.text}: ${section.detail}` : section.text);
    case "formula":
      return wrapped(`${section.text}, with ${section.legend}`, "  ");
    case "tables":
      return section.tables.map(tableText).join("\n\n");
    case "notes":
      return section.messages.map((message) => wrapped(message, "Note: ")).join("\n");
    case "plots":
      return "";
  }
}

/** The result for a terminal: all but its plots, with no final newline. */
export function resultText(result: Result): string {
  const sections = result.kind === "simulate" ? composeSimulationText(result) : compose(result);
  return sections.map(sectionText).filter(Boolean).join("\n\n");
}
