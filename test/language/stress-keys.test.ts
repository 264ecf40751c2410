import { expect, test } from "vitest";
import { withKeysIn } from "../../src/extension/data-keys";
import { faultInUse, stressChanges } from "../../src/extension/editing/stress-changes";
import { complete } from "../../src/language/assist/complete";
import { hover } from "../../src/language/assist/hover";
import { checkCells } from "../../src/language/checker";

const cellOf = (fit: string, data = "") => `data a\n  file: a.csv\n  ${data}\nfit a\n  ${fit.replaceAll("¶", "\n  ")}`;
const STRESS = "stress: x=power¶use: x=1";

test("a header may hold spaces, brackets and, in quotes, anything", () => {
  const text = 'stress: Temp (oven, °C) = ARRHENIUS, "a=b, c"=levels¶use: Temp=40,"a=b, c"="Acme, #2" # in the field';
  expect(checkCells([cellOf(text)])[0].blocks[1].request).toMatchObject({
    stress: [
      { column: "Temp (oven, °C)", law: "arrhenius" },
      { column: "a=b, c", law: "levels" },
    ],
    use: [
      { column: "Temp", value: "40" },
      { column: "a=b, c", value: "Acme, #2" },
    ],
  });
});

test.each([
  ["stress: x=powr¶use: x=1", "", "powr", /power/],
  ["stress: x¶use: x=1", "", "x", /a column and its law/],
  ["stress: x=power y=linear¶use: x=1", "", "x=power y=linear", /commas between/],
  ["stress: x=power, X=linear¶use: x=1", "", "X", /named twice/],
  ["stress: x=power", "", "stress", /Add “use”/],
  ["use: x=1", "", "use", /needs “stress”/],
  ["temperature: kelvin", "", "temperature", /needs “stress”/],
  [`${STRESS}¶temperature: kelvin`, "", "temperature", /arrhenius and eyring/],
  [`${STRESS}¶method: all`, "", "method", /Only mle.*“stress”/],
  [`${STRESS}¶interval: exact`, "", "interval", /no exact interval/],
  [`${STRESS}¶bootstrap: 100`, "failure-mode: Cause", "bootstrap", /“stress”/],
  [`${STRESS}¶forecast: 100`, "", "forecast", /test's conditions/],
  ["method: all", "failure-mode: Cause", "method", /Only mle.*“failure-mode”/],
  ["interval: bootstrap", "failure-mode: Cause", "interval", /no bootstrap interval/],
  ["bootstrap: 100", "failure-mode: Cause", "bootstrap", /“failure-mode”/],
])("%s with %j is a mistake at %s", (fit, data, marked, message) => {
  const text = cellOf(fit, data);
  const found = checkCells([text])[0].problems.map((each) => [
    text.split("\n")[each.line].slice(each.start, each.end),
    each.message,
  ]);
  expect(found).toEqual([[marked, expect.stringMatching(message)]]);
});

test("failure-mode: none goes with any method, but data with and without modes are not fitted together", () => {
  expect(checkCells([cellOf("method: all", "failure-mode: none")])[0].problems).toEqual([]);
  const [{ problems }] = checkCells(["data a\n  file: a.csv\n  failure-mode: Cause\ndata b\n  values: 1 2\nfit a, b"]);
  expect(problems[0].message).toMatch(/“b” has no “failure-mode”/);
});

test("a next step adds a stress to those that a fit has, whatever its name", () => {
  const text = cellOf(STRESS);
  const { request, syntax } = checkCells([text])[0].blocks[1];
  for (const column of ["Load", 'a "b", #c = d', "1) rig", "two\nlines"]) {
    const [{ blocks }] = checkCells([withKeysIn(text, syntax, stressChanges(request, column, "levels", column))]);
    expect(blocks[1].request).toMatchObject({
      stress: [
        { column: "x", law: "power" },
        { column, law: "levels" },
      ],
      use: [
        { column: "x", value: "1" },
        { column, value: column },
      ],
    });
  }
  expect(faultInUse("-300", "arrhenius", "celsius")).toMatch(/absolute zero/);
  expect(faultInUse("1,000", "power")).toMatch(/not a number/);
  expect(faultInUse("-30", "arrhenius", "celsius")).toBeUndefined();
});

function at(fit: string) {
  const text = cellOf(fit);
  const before = text.split("‸")[0].split("\n");
  return [[text.replace("‸", "")], { cell: 0, line: before.length - 1, character: before.at(-1).length }] as const;
}

const columns = [
  { name: "Temp (°C)", examples: ["85"], values: ["85"] },
  { name: "Maker", examples: [], values: ["Acme, Inc", "Zeta"] },
];
const files = { list: async () => [], columns: async ({ file }) => (file === "a.csv" ? columns : []) };
const BOTH = "stress: Temp=arrhenius, Maker=levels¶use:";

test.each([
  ["stress: ‸", ["stress: Temp (°C)=", "stress: Maker="]],
  ["stress: Temp=eyring, M‸", ["stress: Temp=eyring, Maker="]],
  ["stress: Ma‸=levels, Temp=eyring", ["stress: Maker=levels, Temp=eyring"]],
  ["stress: Temp=‸", ["arrhenius", "eyring", "power", "linear", "levels"].map((law) => `stress: Temp=${law}`)],
  [`${BOTH} ‸`, ["use: Temp=", "use: Maker="]],
  [`${BOTH} Maker=Z‸, Temp=4`, ['use: Maker="Acme, Inc", Temp=4', "use: Maker=Zeta, Temp=4"]],
  [`${BOTH} Temp=‸`, []],
])("completing %s", async (fit, lines) => {
  const [cells, cursor] = at(fit);
  const line = cells[0].split("\n")[cursor.line];
  const suggestions = await complete(cells, cursor, files);
  expect(suggestions.map(({ span, text }) => (line.slice(0, span.start) + text + line.slice(span.end)).trim())).toEqual(
    lines,
  );
});

test("hover explains a law, and a stress in use", () => {
  expect(hover(...at("stress: Oven temp=arr‸henius")).markdown).toMatch(/activation energy/);
  expect(hover(...at("stress: Oven temp=eyring¶use: Oven t‸emp=40")).markdown).toMatch(/Oven temp.*eyring/);
});
