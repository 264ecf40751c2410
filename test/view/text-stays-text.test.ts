import { describe, expect, test } from "vitest";
import { compose } from "../../src/view/compose";
import { documentHtml } from "../../src/view/html";
import { escapeHtml } from "../../src/view/markup";
import { tableAsText } from "../../src/view/table-as-text";
import { resultText } from "../../src/view/text";
import { draw, figuresOf } from "./drawing";
import { fit } from "./results";

const plot = ["qq", "hazard", "region", "probability", "cdf", "density", "ttt"];
const awkward = [`a"b'c\\`, "`${x}`", "<img src=x>", "one\ntwo", "__proto__", "constructor", "\x1b[2J\x9b", "=1+1"];

describe.each(awkward)("a source, unit and group called %j", async (text) => {
  const data = [
    { kind: "data", name: text, values: "5 11 21 31 46 75+", unit: text },
    { kind: "data", name: "plain", values: "7 15 25 40 52 80", unit: text },
  ];
  const result = await fit(data, ["weibull"], { plot });

  test("is text in the page", () => {
    const html = documentHtml(compose(result), { interactive: true });
    expect(html).toContain(`<td class="name">${escapeHtml(text)}</td>`);
    expect(html).not.toMatch(/<img|a"b/);
  });

  test("is drawn in each legend, and reaches no expression", async () => {
    for (const figure of figuresOf(result)) {
      const { spec, svg } = await draw(figure);
      const entries = [...svg.matchAll(/role-legend-label.*?<text[^>]*>(.*?)<\/text>/gs)].map(([, label]) => label);
      expect(entries).toHaveLength(2);
      expect(entries[0]).toContain(
        text
          .replace("<", "&lt;")
          .replace(">", "&gt;")
          .replace(/(?!\n)\p{Cc}/gu, "\ufffd"),
      );
      expect(svg).not.toContain("<img");
      JSON.stringify(spec, (key, value) => {
        if (["signal", "expr", "test", "field", "update"].includes(key) && typeof value === "string") {
          for (const form of [text, JSON.stringify(text).slice(1, -1)]) expect(value).not.toContain(form);
        }
        return value;
      });
    }
  });

  test("sends a terminal no command, and starts no line", () => {
    expect(resultText(result)).not.toMatch(/(?!\n)\p{Cc}|one\ntwo.* +6 +5 /u);
    expect(resultText(result)).toMatch(/^ {2}\S.* +6 +5 +1 +weibull/m);
  });

  test("keeps to one cell of a copied table", () => {
    const [table] = compose(result).find(({ kind }) => kind === "tables").tables;
    const rows = tableAsText(table).split("\n");
    expect(rows.map((row) => row.split("\t").length)).toEqual(Array(3).fill(table.columns.length));
    expect(rows[1]).not.toMatch(/^=/);
  });
});

test("a copied table has no formulas, and its numbers stay numbers", () => {
  const copied = (cell) => tableAsText({ columns: [{ title: "=t" }], rows: [{ cells: [cell] }] });
  for (const cell of ["=1+1", "+A1", "-2+3", "@SUM(A1)", '"=1"', "-1 to 2"]) expect(copied(cell)).toBe(`'=t\n'${cell}`);
  for (const cell of ["-241.00", "-1.244e-168", "-5%", "75+", "a=b"]) expect(copied(cell)).toBe(`'=t\n${cell}`);
  expect(copied("\t=1\n2")).toBe("'=t\n'=1 2");
});
