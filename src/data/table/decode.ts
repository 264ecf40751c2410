import { DataError } from "../data-error";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

/** Decodes UTF-8, or UTF-16 with a byte-order mark. Any other encoding would be a guess, and is refused. */
export function decode(name: string, bytes: Uint8Array): string {
  const startsWith = (signature: number[]): boolean => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP) || startsWith(OLD_OFFICE)) {
    throw new DataError(name, "This is a workbook or an archive, not text. Save the sheet as “CSV UTF-8”.");
  }
  const encoding = startsWith([0xff, 0xfe]) ? "utf-16le" : startsWith([0xfe, 0xff]) ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  const nullAt = text.indexOf("\0");
  const damageAt = nullAt >= 0 ? nullAt : isValid(bytes, encoding, text) ? -1 : text.indexOf("\uFFFD");
  if (damageAt < 0) return text;
  const line = text.slice(0, damageAt).split(/\r\n|\r|\n/).length;
  throw new DataError(name, "The text is not in the UTF-8 encoding. Save the file as UTF-8.", { line });
}

/** A replacement character marks a bad byte, unless the file really holds one. */
function isValid(bytes: Uint8Array, encoding: string, text: string): boolean {
  if (!text.includes("\uFFFD")) return true;
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
