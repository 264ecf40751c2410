import { gzipSync, strToU8 } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readTable } from "../../src/data/table/read-table";
import { file } from "./table-helpers";

const latin = (text) => iconv.encode(text, "windows-1252");
const sites = async (...parts) => {
  const table = await readTable(
    file(Buffer.concat([Buffer.from("time,site\n"), ...parts.map((part) => Buffer.from(part))])),
  );
  return { names: [...new Set(table.sample.map((row) => row[1]))], encoding: table.chosen.encoding };
};

test.each([
  ["a row from another program", ["1,Zürich\n2,Zürich\n3,Zürich\n", latin("4,Zürich\n")], ["Zürich"]],
  ["one row of UTF-8", [latin("1,Zürich\n2,Zürich\n3,Größe\n"), "4,Zürich\n"], ["Zürich", "Größe"]],
  ["other scripts", ["1,東京\n2,東京\n3,Омск\n", latin("4,5 €\n")], ["東京", "Омск", "5 €"]],
  ["a letter cut short", ["1,Zürich\n2,Z", [0xc3]], ["Zürich", "ZÃ"]],
  ["an accent apart from its letter", ["1,Zürich\n2,Zu\u0308rich\n"], ["Zürich"]],
])("UTF-8 with %s keeps its groups", async (_, parts, names) => {
  expect(await sites(...parts)).toEqual({ names, encoding: undefined });
});

test("a code page that makes UTF-8 by chance stays a code page", async () => {
  expect((await sites(latin("1,„Fuß“\n2,Zürich\n"))).names).toEqual(["„Fuß“", "Zürich"]);
});

test.each([
  [strToU8("%PDF-1.4\n1 0 obj\n2 0 obj\n"), "a PDF"],
  [Buffer.from("\x89PNG\r\n", "latin1"), "a picture"],
  [Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), "a picture"],
  [gzipSync(strToU8("5\n7\n")), "a gzip archive"],
  [strToU8("SQLite format 3\0"), "an SQLite database"],
  [strToU8("PAR1\x15\x04"), "a Parquet file"],
  [strToU8("{\\rtf1 5}"), "an RTF document"],
])("a well-known format is named: %#", async (bytes, kind) => {
  await expect(readTable(file(bytes))).rejects.toThrow(`This is ${kind}`);
});

test("a header that starts like a format is text", async () => {
  expect((await readTable(file("PAR1,time\n3,5\n"))).header).toEqual(["PAR1", "time"]);
});

test("spaces around a quoted cell are no part of it", async () => {
  expect((await readTable(file('site,time\n "Bern, BE" ,5\n'))).sample).toEqual([["Bern, BE", "5"]]);
});
