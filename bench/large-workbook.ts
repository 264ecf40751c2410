import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";
import type { FitResult } from "../src/analysis/result";
import { exponentialsFor } from "../src/engine/simulation/random";
import { bathtub } from "./programs";
import type { Finding } from "./timing";

const HEADER = ["serial", "site", "load", "time", "status"];

/** Five columns, of which the serial numbers are all different. Inline text makes the sheet as large as it can be. */
function writeWorkbook(folder: string, rows: number): string {
  const draw = exponentialsFor(1, 0, 0);
  const row = (values: readonly (string | number)[], line: number): Buffer => {
    const cells = values.map((value, column) => {
      const content = typeof value === "string" ? ` t="inlineStr"><is><t>${value}</t></is>` : `><v>${value}</v>`;
      return `<c r="${"ABCDE"[column]}${line}"${content}</c>`;
    });
    return Buffer.from(`<row r="${line}">${cells.join("")}</row>`);
  };
  const body = Array.from({ length: rows }, (_, at) => {
    const [life, stop] = [1000 * draw() ** (1 / 1.7), 2500 * draw()];
    return row([`P-${at}`, at % 3 ? "North" : "South", draw(), Math.min(life, stop), life < stop ? "F" : "S"], at + 2);
  });
  const [start, end] = ["<worksheet><sheetData>", "</sheetData></worksheet>"].map((xml) => Buffer.from(xml));
  const parts = {
    "xl/workbook.xml": Buffer.from('<workbook><sheets><sheet name="Data" r:id="a"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": Buffer.from(
      '<Relationships><Relationship Id="a" Type="worksheet" Target="sheet.xml"/></Relationships>',
    ),
    "xl/sheet.xml": Buffer.concat([start, row(HEADER, 1), ...body, end]),
  };
  const path = join(folder, `${rows}.xlsx`);
  writeFileSync(path, zipSync(parts, { level: 1 }));
  return path;
}

export function largeWorkbook(): Finding[] {
  const folder = mkdtempSync(join(tmpdir(), "bathtub-bench-"));
  try {
    const [tenth, { seconds, megabytes, output }] = [1e5, 1e6].map((rows) =>
      bathtub<FitResult>("fit", writeWorkbook(folder, rows), "--model", "weibull", "--time", "time"),
    );
    const growth = seconds / tenth.seconds;
    return [
      {
        work: "`fit --model weibull`, a workbook of 1,000,000 rows",
        target: "under 1 GB; at most 12 times the cost of 100,000 rows",
        measured: `${seconds.toFixed(1)} s and ${Math.round(megabytes)} MB; ${growth.toFixed(1)} times`,
        met: output.data.units === 1e6 && megabytes < 1000 && growth <= 12,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
