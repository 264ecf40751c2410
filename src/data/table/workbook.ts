import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { DataError } from "../data-error";
import { checkLimit } from "../limits";
import type { TableOptions } from "../table";
import { cite, list } from "../wording";
import { isValue } from "./cells";
import { mayGroupThousands } from "./numbers";
import type { Records } from "./records";
import { type Grid, tabulate } from "./tabulate";

interface Sheet {
  readonly sheet: string;
  readonly data: readonly (readonly unknown[])[];
}

/** Reads one sheet of an xlsx file. A row's number stands for its line. */
export async function readWorkbook(name: string, bytes: Uint8Array, options: TableOptions): Promise<Grid> {
  const sheets = await openSheets(name, bytes);
  const { sheet, data } = chooseSheet(name, sheets, options.sheet);
  const records: Records = (visit, limit = Infinity) => {
    for (let row = 0, visited = 0; row < data.length && visited < limit; row++) {
      const cells = data[row].map((value) => cellText(value, options.decimal));
      if (cells.every((cell) => cell === "")) continue;
      visited++;
      visit(cells, row + 1);
    }
  };
  const grid = tabulate(name, records);
  if (sheets.length > 1) {
    grid.explanation.unshift(`The data are on the sheet ${cite(sheet)}.`);
    grid.chosen.sheet = sheet;
  }
  return grid;
}

async function openSheets(name: string, bytes: Uint8Array): Promise<Sheet[]> {
  try {
    let size = 0;
    // The first call unpacks nothing. The second cannot write past the sizes that the first has checked.
    const isPart = (path: string): boolean => /\.(xml|rels)$/.test(path);
    unzipSync(bytes, {
      filter: (file) => {
        if (isPart(file.name)) checkLimit(name, "unpackedBytes", (size += Math.max(file.size, file.originalSize)));
        return false;
      },
    });
    const parts = unzipSync(bytes, { filter: (file) => isPart(file.name) });
    let cells = 0;
    for (const path of Object.keys(parts).filter((part) => /worksheets\/[^/]*\.xml$/.test(part))) {
      const xml = strFromU8(parts[path]);
      checkLimit(name, "sheetCells", (cells += cellsSpanned(name, xml)));
      const shown = showErrors(xml);
      if (shown !== xml) parts[path] = strToU8(shown);
    }
    return await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
  } catch (error) {
    if (error instanceof DataError) throw error;
    throw new DataError(name, "This is not an xlsx workbook, or it is damaged. Save the sheet as xlsx or CSV.");
  }
}

/** The library reads #N/A, and a formula that was saved with no value, as empty cells, which could pass for open ends. */
function showErrors(xml: string): string {
  const noValue = /<c (?![^<>]*t="str")(r="\w+")[^<>]*><f(?: [^<>]*)?(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g;
  return xml.replace(noValue, '<c $1 t="str"><v>#VALUE!</v></c>').replaceAll(' t="e"', ' t="str"');
}

function cellsSpanned(name: string, xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag, letters, row] of xml.matchAll(/<(?:\w+:)?(?:c|row) (?:[^<>]* )?r="([A-Z]*)(\d+)"[^<>]*>/g)) {
    if (letters === "") checkLimit(name, "rows", Number(row));
    if (letters === "" || tag.endsWith("/>")) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkLimit(name, "columns", columns);
  return rows * columns;
}

function chooseSheet(name: string, sheets: readonly Sheet[], wanted?: string | number): Sheet {
  const withData = sheets.filter(({ data }) => data.some((row) => row.some((value) => isValue(cellText(value)))));
  if (withData.length === 0) throw new DataError(name, "There is no data: no sheet holds a number or a date.");
  if (wanted === undefined && withData.length === 1) return withData[0];
  const typed = String(wanted).trim().toLowerCase();
  const named = sheets.find(({ sheet }) => sheet.trim().toLowerCase() === typed) ?? sheets[Number(typed) - 1];
  if (wanted !== undefined && named) return named;

  const names = list(
    withData.map(({ sheet }) => cite(sheet)),
    "or",
  );
  const fault = wanted === undefined ? "More than one sheet holds data." : `There is no sheet ${cite(String(wanted))}.`;
  const choices = withData.map(({ sheet, data }) => ({ label: sheet, detail: `${data.length} rows`, keys: { sheet } }));
  const question = { prompt: "Which sheet holds the life data?", choices };
  throw new DataError(name, `${fault} Choose ${names} with “sheet”.`, { key: "sheet", question });
}

function cellText(value: unknown, decimal?: string): string {
  if (typeof value === "string") return value.trim();
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") {
    // A fourth decimal shows that the point does not group thousands.
    const text = mayGroupThousands(String(Math.abs(value))) ? `${value}0` : String(value);
    return decimal === "comma" ? text.replace(".", ",") : text;
  }
  if (!(value instanceof Date)) return "";
  const date = new Date(Math.round(value.getTime() / 1000) * 1000);
  return Number.isNaN(date.getTime()) ? "#VALUE!" : date.toISOString().replace(/(T00:00:00)?\.000Z$/, "");
}
