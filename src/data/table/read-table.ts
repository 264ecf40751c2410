import type { Source } from "../reading";
import type { Table, TableOptions } from "../table";
import { decode } from "./decode";
import { readDelimited } from "./delimited";
import { readNumberList } from "./number-list";
import { parseNumber } from "./numbers";

export async function readTable(source: Source, { namesColumns }: TableOptions = {}): Promise<Table> {
  const text = ("bytes" in source ? decode(source.name, source.bytes) : source.text).replace(/\r\n?/g, "\n");
  const rows = text.replace(/^(?:[ \t]*(?:#+(?: .*)?)?\n)+/, (comments) => comments.replace(/[^\n]/g, ""));
  const list = namesColumns ? undefined : readNumberList(source.name, rows, "inline" in source);
  const table = list ?? readDelimited(source.name, rows);
  return { ...table, explanation: [], notes: [], chosen: {}, numbers: () => ({ parse: parseNumber }) };
}
