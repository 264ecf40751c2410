import type { Connection } from "vscode-languageserver";
import { DataError } from "../data/data-error";
import type { Source } from "../data/reading";
import type { Table } from "../data/table";
import { readTable } from "../data/table/read-table";
import { type FileHead, LIST_FOLDER, READ_HEAD } from "../language/assist/file-requests";
import type { DataColumn, Files, FolderEntry } from "../language/assist/suggestion";

const EXAMPLES = 3;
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
  const bytes = Buffer.from(base64, "base64");
  if (isWhole) return bytes;
  const end = Math.max(bytes.lastIndexOf(LINE_FEED), bytes.lastIndexOf(CARRIAGE_RETURN));
  // In big-endian UTF-16 the line end starts a byte earlier.
  return bytes.subarray(0, end % 2 === 1 && bytes[end - 1] === 0 ? end - 1 : end);
}

function columnsOf({ header = [], width, sample }: Table): DataColumn[] {
  return Array.from({ length: width }, (_, column) => {
    const title = header[column];
    const isDistinct = title && header.filter((other) => other.toLowerCase() === title.toLowerCase()).length === 1;
    const examples = [...new Set(sample.map((row) => row[column]).filter(Boolean))].slice(0, EXAMPLES);
    return { name: isDistinct ? title : String(column + 1), examples };
  });
}
