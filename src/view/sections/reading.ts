import type { DataResult, DataSummary } from "../../analysis/result";
import { paragraph, type Paragraph, type Section, type TableColumn } from "../document";
import type { Disclosure } from "../layout";
import { roleWords } from "../roles";
import { counted, listed, whole } from "../../wording";

function outcomes({ failures, suspensions, inIntervals }: DataSummary): string {
  const share = inIntervals < failures ? `${whole(inIntervals)} ` : failures > 1 ? "all " : "";
  const failed = counted(failures, "failure") + (inIntervals > 0 ? ` (${share}known only to an interval)` : "");
  return `${failed}, ${suspensions > 0 ? counted(suspensions, "suspension") : "no suspensions"}`;
}

/** The counts, and how the file was read. */
export function reading(data: DataSummary): Paragraph {
  const sources = data.sources.length > 0 ? ` from ${listed([...new Set(data.sources)])}` : "";
  const groups = data.groups.length > 1 ? ` in ${data.groups.length} groups` : "";
  const sentences = [
    data.systems === undefined
      ? `${counted(data.units, "unit")}${groups}${sources}: ${outcomes(data)}.`
      : `${counted(data.systems, "system")}${groups}${sources}: ${counted(data.failures, "repair")}.`,
    ...(data.lateEntries > 0
      ? [`${counted(data.lateEntries, "unit")} entered late, already in service when first seen.`]
      : []),
    ...data.reading,
  ];
  return paragraph("reading", sentences.join(" "));
}

export function preview(first: DataResult["display"]["preview"]): Section[] {
  const { header, rows, roles, names } = first;
  if (rows.length === 0) return [];
  const columns = header.map((title, column): TableColumn => {
    const isNumeric = rows.every((row) => /^[\d\s.,+\-e]*$/i.test(row[column] ?? ""));
    const role = { words: roleWords(roles[column]), isUsed: roles[column] !== "passed-over", canChange: !!names };
    return { title, style: isNumeric ? "number" : "name", role };
  });
  const filled = rows.map((row) => ({ cells: columns.map((_, column) => row[column] ?? "") }));
  return [
    paragraph("aside", "The data begin:"),
    { kind: "tables", tables: [{ name: "preview", label: "The first rows", columns, rows: filled }] },
  ];
}

/** How the data were read, in a line that opens on more. */
export function dataDisclosure(data: DataSummary, content: () => readonly Section[]): Disclosure {
  return { kind: "disclosure", name: "data", label: "Data", summary: reading(data), content };
}
