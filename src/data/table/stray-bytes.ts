// A file that two programs wrote to may be UTF-8 in some rows and Windows-1252 in others.

/** The lead bytes of Latin letters and signs, and of punctuation, in UTF-8. */
const LATIN_LEADS = [0xc2, 0xc3, 0xc4, 0xc5, 0xe2];

/** Weighs each run of bytes outside ASCII. Asian code pages make some valid UTF-8 by chance, but more that is not. */
export function isPartlyUtf8(bytes: Uint8Array): boolean {
  let [valid, latin, invalid, longestInvalid] = [0, 0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const start = at;
    let strays = 0;
    while (bytes[at] >= 0x80) {
      const length = sequenceLength(bytes, at);
      if (length === 0) strays++;
      at += length || 1;
    }
    if (strays > 0) [invalid, longestInvalid] = [invalid + 1, Math.max(longestInvalid, at - start)];
    else [valid, latin] = [valid + 1, latin + Number(LATIN_LEADS.includes(bytes[start]))];
  }
  return valid > 2 * invalid || (longestInvalid <= 2 && 2 * latin > valid);
}

/** Decodes UTF-8, and looks up any other byte in the 256 characters of a code page. */
export function decodeWithStrays(bytes: Uint8Array, codePage: string): string {
  const encoder = new TextEncoder();
  const spellings = Array.from(codePage, (character) => encoder.encode(character));
  let size = bytes.length;
  forEachStray(bytes, (at) => (size += spellings[bytes[at]].length - 1));
  const mended = new Uint8Array(size);
  let [read, written] = [0, 0];
  forEachStray(bytes, (at) => {
    mended.set(bytes.subarray(read, at), written);
    mended.set(spellings[bytes[at]], written + at - read);
    [read, written] = [at + 1, written + at - read + spellings[bytes[at]].length];
  });
  mended.set(bytes.subarray(read), written);
  return new TextDecoder().decode(mended);
}

function forEachStray(bytes: Uint8Array, visit: (at: number) => void): void {
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (length === 0) visit(at);
    at += length || 1;
  }
}

/** Zero unless a well-formed sequence starts here: The Unicode Standard, table 3-7. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[at + 1] >= lowest && bytes[at + 1] <= highest)) return 0;
  for (let next = 2; next < length; next++) if (bytes[at + next] >> 6 !== 2) return 0;
  return length;
}
