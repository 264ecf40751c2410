import { strToU8 } from "fflate";
import type { Connection } from "vscode-languageserver";
import { DataError } from "../data/data-error";
import type { Source } from "../data/reading";
import { SAMPLE_ROWS, type Table } from "../data/table";
import { readTable } from "../data/table/read-table";
import { type FileHead, LIST_FOLDER, READ_HEAD } from "../language/assist/file-requests";
import type { DataColumn, Files, FolderEntry } from "../language/assist/suggestion";

const EXAMPLES = 3;
const MOST_VALUES = 30;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** A notebook's files, as the editor reads them. */
export function filesOf(connection: Connection, notebook: string): Files {
  const read = async (path: string): Promise<Source | undefined> => {
    const head = await connection.sendRequest<FileHead | null>(READ_HEAD, { notebook, path });
    return head ? { name: path, bytes: wholeLines(head) } : undefined;
  };
  return {
    list: (path) => connection.sendRequest<FolderEntry[]>(LIST_FOLDER, { notebook, path }),
    async columns({ file, values = "", encoding, separator, sheet, decimal }) {
      const source = file === undefined ? ({ name: "values", text: values, inline: true } as const) : await read(file);
      if (!source) return [];
      try {
        return columnsOf(await readTable(source, { encoding, separator, sheet, decimal, namesColumns: true }));
      } catch (error) {
        // Running the cell says what is wrong with the file.
        if (error instanceof DataError) return [];
        throw error;
      }
    },
  };
}

/** A cut in the middle of a letter would make the text look like another encoding. */
function wholeLines({ base64, isWhole }: FileHead): Uint8Array {
  const bytes = strToU8(atob(base64), true);
  if (isWhole) return bytes;
  const end = Math.max(bytes.lastIndexOf(LINE_FEED), bytes.lastIndexOf(CARRIAGE_RETURN));
  // In big-endian UTF-16 the line end starts a byte earlier.
  return bytes.subarray(0, end % 2 === 1 && bytes[end - 1] === 0 ? end - 1 : end);
}

function columnsOf(table: Table): DataColumn[] {
  const { header = [], width, sample } = table;
  const distinct = Array.from({ length: width }, () => new Set<string>());
  const tally = (row: readonly string[]): void =>
    distinct.forEach((cells, column) => row[column] && cells.size < MOST_VALUES && cells.add(row[column]));
  sample.forEach(tally);
  try {
    // A table that is sorted by category shows only one in its first rows.
    if (sample.length >= SAMPLE_ROWS) table.forEachRow(tally);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
  }
  return distinct.map((cells, column) => {
    const title = header[column];
    const isDistinct = title && header.filter((other) => other.toLowerCase() === title.toLowerCase()).length === 1;
    const values = [...cells];
    return { name: isDistinct ? title : String(column + 1), examples: values.slice(0, EXAMPLES), values };
  });
}
