import { DataError } from "../data-error";

const EXPORT = "Export the table as CSV or xlsx.";
const UNPACK = "Unpack it, and give the file inside.";
const HEAD_BYTES = 40;

/** Each pattern is matched against the file's first bytes, written as in a URL. */
const FORMATS: readonly (readonly [signature: RegExp, advice: string])[] = [
  [/^(%EF%BB%BF)?(%0[AD])*%25PDF-\d/, "a PDF. Copy its table into a spreadsheet, and save that as CSV or xlsx."],
  [/^%D0%CF%11%E0/, "an old .xls workbook, or one with a password. Save it as xlsx with no password, or as CSV."],
  [/^(%89PNG|%FF%D8%FF|GIF8[79]a|II\*%00%..%00|MM%00\*|RIFF.*WEBP)/, "a picture. Give its numbers as CSV or xlsx."],
  [/^%1F%8B/, `a gzip archive, or a file that R saved. ${UNPACK} From R, export the table with write.csv.`],
  [/^(7z%BC%AF|Rar!%1A|%FD7zXZ|BZh\d1AY|\(%B5\/%FD)/, `a compressed archive. ${UNPACK}`],
  [/^\{\\rtf/, `an RTF document. ${EXPORT}`],
  [/^SQLite format 3%00/, `an SQLite database. ${EXPORT}`],
  [/^%00%01%00%00Standard (Jet|ACE)/, `an Access database. ${EXPORT}`],
  [/^PAR1%15/, `a Parquet file. ${EXPORT}`],
  [/^ARROW1%00/, `an Arrow or Feather file. ${EXPORT}`],
  [/^%89HDF/, `an HDF5 file. ${EXPORT}`],
  [/^%93NUMPY/, `a NumPy array. ${EXPORT}`],
  [/^MATLAB \d\.\d MAT-file/, `a MATLAB file. ${EXPORT}`],
  [/^(RD[AX][23]%0A|X%0A%00%00%00)/, `an R data file. ${EXPORT}`],
  [/^\$FL[23]@/, `an SPSS file. ${EXPORT}`],
  [/^<stata_dta>/, `a Stata file. ${EXPORT}`],
  [/^(%00){12}%C2%EA%81/, `a SAS data set. ${EXPORT}`],
];

/** Names a well-known kind of file that is neither text nor an xlsx workbook. */
export function refuseBinary(name: string, bytes: Uint8Array): void {
  const head = Array.from(bytes.subarray(0, HEAD_BYTES), spell).join("");
  const format = FORMATS.find(([signature]) => signature.test(head));
  if (format) throw new DataError(name, `This is ${format[1]}`);
}

function spell(byte: number): string {
  const character = String.fromCharCode(byte);
  return /[ -~]/.test(character) && character !== "%"
    ? character
    : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}
