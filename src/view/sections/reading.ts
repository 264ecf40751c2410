import type { Counts, DataResult, DataSummary } from "../../analysis/result";
import type { Column, Paragraph, Section } from "../document";
import { counted } from "../numbers";
import { listed } from "./wording";

function outcomes({ failures, suspensions }: Counts): string {
  return `${counted(failures, "failure")}, ${suspensions > 0 ? counted(suspensions, "suspension") : "no suspensions"}`;
}

export function reading(data: DataSummary): Paragraph {
  const sources = data.sources.length > 0 ? ` from ${listed([...new Set(data.sources)])}` : "";
  const sentences = [
    `${counted(data.units, "unit")}${sources}: ${outcomes(data)}.`,
    ...data.groups.map((counts) => `${counts.group}: ${outcomes(counts)}.`),
    ...data.reading,
  ];
  return { kind: "paragraph", role: "reading", text: sentences.join(" ") };
}

export function preview({ display }: DataResult): Section[] {
  const { header, rows } = display.preview;
  if (rows.length === 0) return [];
  const width = Math.max(header.length, ...rows.map((row) => row.length));
  const columns = Array.from({ length: width }, (_, column): Column => {
    const isNumeric = rows.every((row) => /^[\d\s.,+\-e]*$/i.test(row[column] ?? ""));
    return { title: header[column] ?? "", style: isNumeric ? "number" : "name" };
  });
  const filled = rows.map((row) => ({ cells: columns.map((_, column) => row[column] ?? "") }));
  return [
    { kind: "paragraph", role: "aside", text: "The data begin:" },
    { kind: "tables", tables: [{ name: "preview", label: "The first rows", columns, rows: filled }] },
  ];
}
