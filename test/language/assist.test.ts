import { readFileSync } from "node:fs";
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { methods, models } from "../../src/engine/catalogue";
import { complete } from "../../src/language/assist/complete";
import { rename } from "../../src/language/assist/data-names";
import { hover } from "../../src/language/assist/hover";
import { methodNotes } from "../../src/language/assist/method-notes";
import { checkCells } from "../../src/language/checker";

/** The cells, and the cursor at their ‸. */
function at(...marked) {
  const cell = marked.findIndex((text) => text.includes("‸"));
  const before = marked[cell].split("‸")[0].split("\n");
  return [
    marked.map((text) => text.replace("‸", "")),
    { cell, line: before.length - 1, character: before.at(-1).length },
  ];
}

const folders = { "": ["a.csv", "notes.docx", ".git/", "old tests/"], "old tests/": ["run #2.CSV"] };
const files = {
  list: async (folder) =>
    (folders[folder] ?? []).map((name) => ({ name: name.replace("/", ""), isFolder: name.endsWith("/") })),
  columns: async ({ file }) =>
    file === "a.csv" ? ["Hours run", "# failed"].map((name) => ({ name, examples: [] })) : [],
};

const labels = async (...cells) => (await complete(...at(...cells), files)).map(({ label }) => label);

/** The cursor's line once a suggestion is taken. */
async function accept(label, ...marked) {
  const [cells, cursor] = at(...marked);
  const { span, text } = (await complete(cells, cursor, files)).find((each) => each.label === label);
  const line = cells[cursor.cell].split("\n")[cursor.line];
  return line.slice(0, span.start) + text + line.slice(span.end);
}

describe("completion", () => {
  test.each([
    ["‸", ["data", "fit", "simulate", "describe", "plan"]],
    ["fit a\n  model: xie\nsi‸", ["data", "fit", "simulate", "describe", "plan"]],
    ["describe\n  model: xie\n  ‸\n  AT: 5", ["formula", "unit", "parameters", "life", "cost-ratio", "plot"]],
    ["data a\n  draw: xie\n  size: 5\n  ‸", ["formula", "parameters", "seed", "with-replacement", "censor-at", "unit"]],
    ["data a\n  draw: xie\n  parameters: alpha=1 2, ‸", ["lambda", "beta"]],
    ["fit a\n  fix: ‸\n  model: lai", ["a", "b", "lambda"]],
    ["fit a\n  model: lai\n  fix: a=1,‸", ["b", "lambda"]],
    ["fit a\n  model: lai\n  fix: a=‸", []],
    ["fit a\n  model: lai\n  fix: a = 1‸", []],
    ["fit a\n  model: lai\n  method: mle, ‸", ["mps", "lse", "wlse", "ad", "cvm"]],
    ["fit a\n  model: weibull3, lognormal\n  method: mle mps lse wlse ad cvm ‸", ["rrx", "rry", "mwlse"]],
    ["fit a\n  level: ‸", ["0.95"]],
    ["data a\n  decimal: ‸", ["point", "comma"]],
    ["data a\n  decimal: point ‸", []],
    ["data a\n  values:\n    1 2\n    ‸", []],
    ["fit a\n  model: xie # or ‸", []],
    ["data a\n  file: ‸", ["a.csv", "old tests/"]],
    ["data a\n  time: ‸\n  file: a.csv", ["Hours run", "# failed"]],
  ])("%j offers %j", async (cell, expected) => {
    expect(await labels(cell)).toEqual(expected);
  });

  test("leaves out keys that cannot join those given", async () => {
    const offered = await labels("data a\n  file: a.csv\n  time: 1\n  ‸");
    expect(offered).toContain("status");
    expect(offered.filter((key) => ["values", "draw", "size", "start", "failures"].includes(key))).toEqual([]);
  });

  test("offers the start and the end of watching beside a system's times", async () => {
    const offered = await labels("data a\n  file: a.csv\n  system: 1\n  time: 2\n  ‸");
    expect(offered).toEqual(expect.arrayContaining(["installed", "end"]));
    expect(offered).not.toContain("start");
  });

  test("offers data from any cell, but not twice", async () => {
    expect(await labels("data a\ndata b", "fit A, ‸", 'data "c d"')).toEqual(["b", "c d"]);
    expect(await accept("c d", "fit c‸", 'data "c d"')).toBe('fit "c d"');
  });

  test.each([
    ["model", "fit a\n  mo‸", "  model: "],
    ["model", "fit a\n  mo‸dle: xie", "  model: xie"],
    ["lai", "fit a\n  model:‸", "  model: lai"],
    ["linear-rate", "fit a\n  model: xie, linear-‸ # two", "  model: xie, linear-rate # two"],
    ["shape", "fit a\n  fix: sh‸", "  fix: shape="],
    ["shape", "fit a\n  fix: sh‸=2", "  fix: shape=2"],
    ["shape", "fit a\n  region: sh‸", "  region: shape"],
    ["Hours run", "data a\n  file: a.csv\n  time: Hours ‸", "  time: Hours run"],
    ["# failed", 'data a\n  file: a.csv\n  count: "‸"', '  count: "# failed"'],
    ["run #2.CSV", "data a\n  file: old tests/r‸", '  file: "old tests/run #2.CSV"'],
    ["run #2.CSV", 'data a\n  file: "old tests/‸"', '  file: "old tests/run #2.CSV"'],
  ])("taking %s in %j gives %j", async (label, cell, expected) => {
    expect(await accept(label, cell)).toBe(expected);
  });

  test("every suggestion in half-typed text replaces a stretch that holds the cursor", async () => {
    const heads = [
      "",
      "fit ",
      "data a\n  file: a.csv\n  time:",
      "data a\n  file:",
      "fit a\n  fix:",
      "fit a\n  model:",
      "fit a\n",
    ];
    const pieces = fc.constantFrom("fit", "model", "xie", "a", " ", "\t", "\n", ":", ",", "=", '"', "#", "\\", "/");
    const text = fc.array(pieces, { maxLength: 5 }).map((parts) => parts.join(""));
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...heads), text, text, async (head, before, after) => {
        const [cells, cursor] = at(`${head}${before}‸${after}`);
        hover(cells, cursor);
        return (await complete(cells, cursor, files)).every(
          ({ span }) => span.line === cursor.line && span.start <= cursor.character && cursor.character <= span.end,
        );
      }),
      { numRuns: 2000, seed: 1 },
    );
  });
});

describe("hover", () => {
  const shown = (...cells) =>
    new MarkdownIt({ html: true, linkify: true }).render(hover(...at(...cells))?.markdown ?? "");

  test.each([
    ["fit a\n  model: xie, L‸AI", /a·t\^b·exp\(λt\)[^]*wear-out[^]*Lai, Xie and Murthy 2003/],
    ["fit a\n  model: lai\n  fix: lam‸bda=0", /a·t\^b[^]*wear-out[^]*0 or more/],
    ["fit a\n  method: mw‸lse", /Models: weibull3[^]*Ahmad 1994/],
    ["fit a\n  lev‸el: 0.9", /confidence level[^]*0\.95/],
    ["fi‸t a", /ranks them/],
    ["fit a\n  model: xie # la‸i", /^$/],
  ])("%j", (cell, expected) => {
    expect(shown(cell)).toMatch(expected);
  });

  test("explains every model and method", () => {
    for (const { name, title } of models) expect(shown(`fit a\n  model: ‸${name}`)).toContain(title);
    expect(Object.keys(methodNotes)).toEqual(methods.map(({ name }) => name));
  });

  test("keeps a user's text as text", () => {
    const html = shown('data "<b>x"\n  file: ![a](http://x.test/a.png) `b` **c**', 'fit "<b>‸x"');
    expect(html).toContain("&lt;b&gt;x");
    expect(html).toContain("![a](http://x.test/a.png) `b` **c**");
    expect(html).not.toMatch(/<(a|img|b|code)\b/);
  });
});

describe("renaming", () => {
  test("refuses a name that is taken or empty, and anything but a data name", () => {
    expect(rename(...at("data ‸a\ndata b"), "B").refusal).toContain("in use");
    expect(rename(...at("data ‸a"), " ").refusal).toContain("Give a name");
    expect(rename(...at("da‸ta a"), "b").refusal).toContain("Only a data name");
  });

  test("parts two blocks of one name", () => {
    expect(rename(...at("data a", "data ‸a", "fit a"), "b").places).toMatchObject([{ cell: 1 }]);
    expect(rename(...at("data a", "data a", "fit ‸a"), "b").refusal).toContain("More than one");
  });
});

test("the cure for a misspelt data name keeps its quotes", () => {
  expect(checkCells(['data "a pump"\n  values: 1', "fit apump"])[1].problems[0].replacement).toBe('"a pump"');
});

test("the snippets are sound as they stand", () => {
  const snippets = Object.values(JSON.parse(readFileSync("syntaxes/snippets.json", "utf8")));
  const checked = checkCells(snippets.map(({ body }) => body.join("\n").replace(/\$\{\d:(.*?)\}/g, "$1")));
  expect(checked.flatMap(({ problems }) => problems)).toEqual([]);
  expect(checked.flatMap(({ blocks }) => blocks)).toHaveLength(8);
});
