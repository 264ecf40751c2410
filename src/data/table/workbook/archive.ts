import { unzipSync, type UnzipFileFilter } from "fflate";
import { decode, Parser } from "saxen";
import { DataError } from "../../data-error";
import { checkLimit } from "../../limits";
import { markedEncoding } from "../decode";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Tags come without their namespace prefix. Attributes are parsed on demand, and their entities are left as they are. */
export interface XmlVisitor {
  readonly open: (tag: string, attributes: () => Attributes) => void;
  readonly close?: (tag: string) => void;
  readonly text?: (text: string) => void;
}

/** The zip file that holds a workbook's XML parts. */
export interface Archive {
  /** The file's name, for messages. */
  readonly name: string;
  /** In lower case, with forward slashes. */
  readonly paths: readonly string[];
  has(path: string): boolean;
  /** Parses a part piece by piece, so that neither its text nor its tree is ever held whole. */
  visit(path: string, visitor: XmlVisitor): void;
}

const CHUNK_BYTES = 1 << 16;

export function damaged(name: string, fault: string): DataError {
  return new DataError(name, `The workbook is damaged: ${fault}. Save it again from a spreadsheet, as xlsx or CSV.`);
}

export function isTrue(attribute?: string): boolean {
  return attribute === "1" || attribute === "true";
}

export function openArchive(name: string, bytes: Uint8Array): Archive {
  const unzip = (filter: UnzipFileFilter): Uint8Array[] => {
    try {
      return Object.values(unzipSync(bytes, { filter }));
    } catch (error) {
      // The library's own errors have a number. Others, such as a want of memory, are no fault of the file.
      if (typeof (error as { code?: unknown }).code !== "number") throw error;
      throw damaged(name, "it cannot be unpacked");
    }
  };
  const entries = new Map<string, { stored: string; size: number }>();
  unzip((file) => {
    entries.set(plainPath(file.name), { stored: file.name, size: Math.max(file.size, file.originalSize) });
    return false;
  });
  let unpacked = 0;
  return {
    name,
    paths: [...entries.keys()],
    has: (path) => entries.has(plainPath(path)),
    visit(path, visitor) {
      const entry = entries.get(plainPath(path));
      if (!entry) throw damaged(name, "a part of it is missing");
      // Unpacking cannot write past the size that is checked here.
      checkLimit(name, "unpackedBytes", (unpacked += entry.size));
      const [part] = unzip(
        (file) => file.name === entry.stored && Math.max(file.size, file.originalSize) === entry.size,
      );
      parseXml(name, part, visitor);
    },
  };
}

function plainPath(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

function parseXml(name: string, bytes: Uint8Array, { open, close, text }: XmlVisitor): void {
  const local = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
  const parser = new Parser();
  parser.on("openTag", (tag, attributes) => open(local(tag), () => attributes() || {}));
  if (close) parser.on("closeTag", (tag) => close(local(tag)));
  if (text) parser.on("text", (raw) => text(decode(raw))).on("cdata", text);
  parser.on("error", () => {
    throw damaged(name, "its XML is broken or cut short");
  });
  const decoder = new TextDecoder(markedEncoding(bytes)?.replace("32", "16"));
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
  }
  parser.end();
}
