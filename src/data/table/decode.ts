import { DataError } from "../data-error";
import { decodeWithStrays, isPartlyUtf8 } from "./stray-bytes";

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const SNIFFED_BYTES = 1 << 16;
const [CR, LF] = [0x0d, 0x0a];
const WESTERN = "windows-1252";

export interface Decoded {
  readonly text: string;
  /** The code page that was assumed, when the bytes do not tell. */
  readonly guess?: string;
  /** True for UTF-8 in which some bytes were read as Windows-1252. */
  readonly hasStrays?: boolean;
}

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** Decodes UTF-8 or UTF-16, and refuses anything else. */
export function decode(name: string, bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? "utf-8";
  if (encoding.startsWith("utf-32")) throw new DataError(name, "The text is in UTF-32. Save the file as UTF-8.");
  const text = decodeStrictly(bytes, encoding) ?? refuseDamage(name, new TextDecoder(encoding).decode(bytes), encoding);
  return requireText(name, text);
}

/** Decodes a table, which may also be in a legacy code page. A byte-order mark outranks `named`. */
export async function decodeTable(name: string, stored: Uint8Array, named?: string): Promise<Decoded> {
  const known = markedEncoding(stored) ?? named ?? unmarkedUtf16(stored);
  const bytes = known === undefined || known === "utf-8" ? withoutCrlf(stored) : stored;
  if (known !== undefined) return { text: await decodeAs(name, bytes, known) };
  const text = decodeStrictly(bytes, "utf-8");
  if (text !== undefined) return { text: requireText(name, text) };
  if (isPartlyUtf8(bytes)) {
    const { iconv } = await import("./code-pages");
    const codePage = iconv.decode(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
      WESTERN,
    );
    return { text: requireText(name, decodeWithStrays(bytes, codePage)), hasStrays: true };
  }
  const guess = await guessCodePage(bytes);
  return { text: await decodeAs(name, bytes, guess), guess };
}

/** Changing the line ends of the decoded text would hold it three times over. */
function withoutCrlf(stored: Uint8Array): Uint8Array {
  if (!stored.includes(CR)) return stored;
  const bytes = new Uint8Array(stored.length);
  let length = 0;
  for (let at = 0; at < stored.length; at++) {
    if (stored[at] !== CR || stored[at + 1] !== LF) bytes[length++] = stored[at];
  }
  return bytes.subarray(0, length);
}

export function markedEncoding(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
}

/** In UTF-16, every digit and separator has a zero byte on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= Math.max(head.length / 5, 10 * Math.min(even, odd))) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

async function decodeAs(name: string, bytes: Uint8Array, encoding: string): Promise<string> {
  const unicode = /^utf-(8|16le|16be)$/.test(encoding) ? decodeStrictly(bytes, encoding) : undefined;
  if (unicode !== undefined) return requireText(name, unicode);
  const { iconv } = await import("./code-pages");
  if (/^(base64|hex)$/i.test(encoding) || !(iconv.encodingExists(encoding) as boolean)) {
    const advice = "That encoding is not known. Give “encoding” a name such as utf-8, windows-1252 or shift_jis.";
    throw new DataError(name, advice, { key: "encoding" });
  }
  const text = requireText(name, iconv.decode(bytes, encoding));
  return text.includes("\uFFFD") ? refuseDamage(name, text, encoding) : text;
}

/** Detection is poor on a few accents among Latin letters, so it is asked only about whole words outside ASCII. */
async function guessCodePage(bytes: Uint8Array): Promise<string> {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 64);
  const head = bytes.subarray(start, start + SNIFFED_BYTES);
  if (!head.some((byte, index) => byte > 127 && head[index + 1] > 127 && head[index + 2] > 127)) return WESTERN;
  const { iconv, likelyCodePages } = await import("./code-pages");
  const fits = (encoding: string): boolean =>
    iconv.encodingExists(encoding) && !iconv.decode(head, encoding).slice(0, -1).includes("\uFFFD");
  const names = likelyCodePages(head).map(({ name }) => name.toLowerCase());
  return names.find((encoding) => !encoding.startsWith("utf") && fits(encoding)) ?? WESTERN;
}

function requireText(name: string, text: string): string {
  if (!text.includes("\0")) return text;
  const advice = "This is not text, or its encoding is not the one assumed. Save it as CSV, or give “encoding”.";
  throw new DataError(name, advice, { key: "encoding" });
}

function refuseDamage(name: string, text: string, encoding: string): never {
  let line = 1;
  for (const ends = /\r\n?|\n/g, before = text.slice(0, text.indexOf("\uFFFD")); ends.test(before);) line++;
  const advice = `The text is not in the ${encoding.toUpperCase()} encoding. Save the file as UTF-8.`;
  throw new DataError(name, advice, { key: "encoding", line });
}
