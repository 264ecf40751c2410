import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeCells, parseNotebook, serializeNotebook } from "../../src/language/notebook-format";

const SEEDED = { seed: 20021, numRuns: 3000 };
const prose = (text) => ({ kind: "prose", text });
const code = (text) => ({ kind: "code", text });
const contents = ({ cells }) => cells.map(({ kind, text }) => ({ kind, text }));
const open = (text) => JSON.parse(JSON.stringify(parseNotebook(text)));

const line = fc.oneof(
  {
    weight: 9,
    arbitrary: fc.constantFrom(
      ...["", "", "", " ", "\t", "# Title", "words", "fit pumps", "  model: lai", "    indented", "\uFEFF", "\0"],
      ...["```bathtub", "```bathtub", "```", "```", "````bathtub", "````", "~~~bathtub", "~~~", "```js", "```  "],
      ...["  ```bathtub", "   ```", "``` Bathtub title", "```bathtub-prose", "> ```bathtub", "- item", "1. item"],
      ...["<!-- bathtub: prose -->", " <!-- bathtub: prose --> ", "<!--", "-->", "<div>", "<pre>", "[a]: b", '"c'],
      ...["---", "title: x", "...", "===", "\u2028```"],
    ),
  },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 6 }).map((text) => text.replace(/[\r\n]/g, "")) },
);
const file = fc
  .tuple(
    fc.constantFrom("", "", "\uFEFF", "---\ntitle: x\n---\n", "---\ntitle: x\n---"),
    fc.array(fc.tuple(line, fc.constantFrom("\n", "\n", "\n", "\r\n", "\r")), { maxLength: 16, size: "max" }),
    line,
  )
  .map(([start, lines, last]) => start + lines.flat().join("") + last);
const kind = fc.constantFrom("prose", "code");
const cellText = fc.array(line, { maxLength: 5 }).map((lines) => lines.join("\n"));

describe("reading", () => {
  test.each([
    ["prose and code", "# A\n\n```bathtub\nfit a\n```\n\nEnd\n", [prose("# A"), code("fit a"), prose("End")]],
    ["CRLF and a BOM", "\uFEFFA\r\nB\r\n\r\n```bathtub\r\nx\r\ny\r\n```\r\n", [prose("A\nB"), code("x\ny")]],
    ["front matter", "---\nnote: |\n  ```bathtub\n---\n\nA\n", [prose("A")]],
    ["a rule that is not front matter", "---\nA\n---\n", [prose("---\nA\n---")]],
    ["a longer fence", "````bathtub\n```\n````", [code("```")]],
    ["tildes and indentation", "  ~~~bathtub\n  fit a\n  ~~~\n", [code("  fit a")]],
    ["an unclosed fence", "```bathtub\nfit a\n", [code("fit a")]],
    ["empty cells", "```bathtub\n```\n\n\n```bathtub\n\n```\n", [code(""), code("")]],
    ["a fence in a fence", "````md\n```bathtub\n```\n````\n", [prose("````md\n```bathtub\n```\n````")]],
    ["a fence in a quotation", "> ```bathtub\n> ```\n", [prose("> ```bathtub\n> ```")]],
    ["nothing", "", []],
  ])("%s", (_, text, cells) => {
    expect(contents(open(text))).toEqual(cells);
    expect(serializeNotebook(open(text))).toBe(text);
  });

  test("code cells know their first line", () => {
    expect(codeCells("---\r\na: b\r\n---\r\nText\r\n```bathtub\r\nfit a\r\n```\r\n")).toEqual([
      { text: "fit a", line: 5 },
    ]);
  });
});

describe("writing", () => {
  test.each([
    ["ordinary cells", [prose("# A"), code("fit a"), prose("B")], "# A\n\n```bathtub\nfit a\n```\n\nB\n"],
    ["two prose cells", [prose("A"), prose("B")], "A\n\n<!-- bathtub: prose -->\nB\n"],
    ["empty prose", [prose("")], "<!-- bathtub: prose -->\n"],
    ["code with a fence", [code("```")], "````bathtub\n```\n````\n"],
    ["prose with another language", [prose("```r\nx\n```")], "```r\nx\n```\n"],
    ["prose with our fence", [prose("```bathtub\n```")], "````bathtub-prose\n```bathtub\n```\n````\n"],
    ["prose with an open fence", [prose("~~~"), code("")], "```bathtub-prose\n~~~\n```\n\n```bathtub\n```\n"],
    ["text from a Windows editor", [code("a\r\nb")], "```bathtub\na\nb\n```\n"],
  ])("%s", (_, cells, text) => {
    expect(serializeNotebook({ cells })).toBe(text);
  });

  test("an edit keeps the front matter, the line ends and the other cells' fences", () => {
    const notebook = open("---\r\na: b\r\n---\r\n~~~bathtub\r\nfit a\r\n~~~\r\n\r\n\r\nOld\r\n");
    notebook.cells[1].text = "New\nlines";
    notebook.cells.push(code("fit b"));
    expect(serializeNotebook(notebook)).toBe(
      "---\r\na: b\r\n---\r\n~~~bathtub\r\nfit a\r\n~~~\r\n\r\n\r\nNew\r\nlines\r\n\r\n```bathtub\r\nfit b\r\n```\r\n",
    );
  });

  test("fenced prose is written plainly again once it can be", () => {
    const notebook = open("````bathtub-prose\n```bathtub\n````\n");
    notebook.cells[0].text = "Plain";
    expect(serializeNotebook(notebook)).toBe("Plain\n");
  });
});

describe("round trips", () => {
  test("opening and saving changes no byte", () => {
    fc.assert(
      fc.property(file, (text) => {
        expect(serializeNotebook(open(text))).toBe(text);
      }),
      SEEDED,
    );
  });

  test("new cells come back as they were", () => {
    fc.assert(
      fc.property(fc.array(fc.record({ kind, text: cellText }), { maxLength: 6 }), (cells) => {
        expect(contents(open(serializeNotebook({ cells })))).toEqual(cells);
      }),
      SEEDED,
    );
  });

  test("cells that are moved, copied, edited or switched come back as they were", () => {
    const edit = fc.record({ from: fc.nat(), kind, text: cellText }, { requiredKeys: ["from"] });
    fc.assert(
      fc.property(file, fc.array(edit, { maxLength: 6 }), (text, edits) => {
        const { cells, layout } = open(text);
        const pool = [...cells, prose("new")];
        const edited = {
          layout,
          cells: edits.map(({ from, ...change }) => ({ ...pool[from % pool.length], ...change })),
        };
        const reopened = open(serializeNotebook(edited));
        expect(contents(reopened)).toEqual(contents(edited));
        expect((reopened.layout?.preamble ?? "").trim()).toBe((layout?.preamble ?? "").trim());
      }),
      SEEDED,
    );
  });
});
