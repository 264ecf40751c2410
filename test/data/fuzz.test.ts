import { parse } from "csv-parse/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { DataError } from "../../src/data/data-error";
import { readTable } from "../../src/data/table/read-table";
import { textRecords } from "../../src/data/table/records";
import { file, inline, times } from "./table-helpers";

const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: "max" });

test("the splitter agrees with csv-parse", () => {
  const read = (records) => {
    const rows = [];
    records((cells, line) => rows.push([line, cells]));
    return rows;
  };
  const cell = fc.constantFrom(
    "",
    "1",
    "2.5",
    " é ",
    "a b",
    "c;d",
    "\t",
    '"F"',
    '""',
    '"x|y"',
    '"a,""b"";c"',
    '"d\ne"',
    '"f"g',
    '5" pipe',
  );
  const rows = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 });
  fc.assert(
    fc.property(rows, fc.constantFrom(...",;\t| \0"), (rows, separator) => {
      const text = rows.map((row) => row.join(separator)).join("\n");
      expect(read(textRecords("text", text, separator))).toEqual(
        read((visit) => {
          const options = {
            delimiter: separator,
            record_delimiter: "\n",
            relax_column_count: true,
            relax_quotes: true,
          };
          let line = 1;
          for (const { record, info } of parse(text, { ...options, ltrim: /[^ \t]/.test(separator), info: true })) {
            const cells = record.map((cell) => cell.trim());
            if (cells.some(Boolean)) visit(cells, line);
            line = info.lines + 1;
          }
        }),
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});

const dialects = fc.record({
  separator: fc.constantFrom(",", ";", "\t", "|", "   "),
  marks: fc.constantFrom([".", ""], [",", ""], [".", ","], [",", "."], [",", " "], [",", "\u00a0"], [".", "'"]),
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be", "windows-1252"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  unit: fc.constantFrom("", " h"),
  above: fc.constantFrom([], ["Pump trial, line 2", ""], ["# bench 4"], ["Prüfstand 7"]),
  below: fc.constantFrom([], ["", "End of report"]),
  hasMark: fc.boolean(),
  quotesAll: fc.boolean(),
  hasStatus: fc.boolean(),
});

function write(units, { separator, marks: [decimal, group], encoding, lineEnd, unit, above, below, ...flags }) {
  const spell = (time) => time.toLocaleString("en-US").replace(/[.,]/g, (mark) => (mark === "." ? decimal : group));
  const quote = (cell) => (flags.quotesAll || cell.includes(separator) ? `"${cell}"` : cell);
  const rows = [["Durée", "status"], ...units.map(([time, status]) => [spell(time) + unit, status])];
  const lines = rows.map((row) =>
    row
      .slice(0, flags.hasStatus ? 2 : 1)
      .map(quote)
      .join(separator),
  );
  const mark = flags.hasMark && encoding.startsWith("utf") ? "\uFEFF" : "";
  return file(iconv.encode(mark + [...above, ...lines, ...below].join(lineEnd), encoding));
}

test("random life data in a random dialect are read back, at once or after one answer", async () => {
  const time = fc.oneof(
    fc.integer({ min: 1, max: 3e6 }),
    fc.integer({ min: 1, max: 3e6 }).map((whole) => whole / 100),
  );
  const units = fc.array(fc.tuple(time, fc.constantFrom("F", "S", "1", "0")), { minLength: 3, maxLength: 12 });
  let asked = 0;
  await fc.assert(
    fc.asyncProperty(units, dialects, async (units, dialect) => {
      const read = (keys) =>
        readTable(write(units, dialect), keys)
          .then(times)
          .catch((thrown) => thrown);
      const expected = units.map(([time]) => time);
      const outcome = await read({});
      if (!outcome.question) return void expect(outcome).toEqual(expected);
      asked++;
      expect(await Promise.all(outcome.question.choices.map(({ keys }) => read(keys)))).toContainEqual(expected);
    }),
    { seed: 2, numRuns: 1000 },
  );
  expect(asked).toBeLessThan(100);
});

test("random bytes give a table or a DataError", async () => {
  const text = textOf(..."0125.,,;\t |+-e\"'#:\n\n\n\rFh", "time", "Total", "sep=", "000");
  const signed = fc.tuple(
    fc.constantFrom([], [0xff, 0xfe], [0x50, 0x4b, 3, 4]),
    fc.uint8Array({ maxLength: 60, size: "max" }),
  );
  const sources = fc.oneof(
    text.map(file),
    text.map(inline),
    signed.map(([start, rest]) => file([...start, ...rest])),
  );
  await fc.assert(
    fc.asyncProperty(sources, async (source) => {
      const outcome = await readTable(source)
        .then((table) => times(table, table.width - 1))
        .catch((thrown) => thrown);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(DataError);
      else expect(outcome.length > 0 && outcome.every((time) => Math.abs(time) !== Infinity)).toBe(true);
    }),
    { seed: 3, numRuns: 2000 },
  );
});
