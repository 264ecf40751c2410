import { expect, test } from "vitest";
import { compose } from "../../src/view/compose";
import { figuresIn } from "../../src/view/document";
import { harmlessData } from "../../src/view/harmless";
import { documentHtml } from "../../src/view/html";
import { stillSpec } from "../../src/view/plots/still";
import { reportHtml } from "../../src/view/report";
import { run } from "../analysis/support";

const CHARACTERS = [..."\x01\x1b\x7f\x9b\u061c\u200e\u200f\u202a\u202e\u2066\u2069\uffff"];
const text = `a${CHARACTERS.join("")}b`;
const rawIn = (page) => CHARACTERS.filter((character) => page.includes(character));

const quoted = JSON.stringify(text);
const result = await run(`data ${quoted}
  values: 5 11 21 31 46 75+
  unit: ${quoted}
data plain
  values: 7 15 25 40 52 80
  unit: ${quoted}
fit ${quoted}, plain
  model: weibull
  plot: qq, hazard, region, profile, probability, cdf, reliability, density, ttt`);

test("no control or bidirectional character reaches a result or its plots", () => {
  const sections = compose(result);
  expect(rawIn(JSON.stringify(result))).toContain("\u202e");
  expect(rawIn(documentHtml(sections, { interactive: true, canSave: true }))).toEqual([]);
  const specs = figuresIn(sections).flatMap(({ chart }) => (chart ? stillSpec(chart, text) : []));
  expect(specs.length).toBeGreaterThanOrEqual(9);
  JSON.stringify(specs, (_, value) => {
    if (typeof value === "string") expect(rawIn(value)).toEqual([]);
    return value;
  });
});

test.each([`# ${text} &#x202e;`, `${text} &rlm; [a](b "&#x202e;") <http://a.invalid/%E2%80%AE> \`${text}\``])(
  "nor a report whose prose is %j",
  async (prose) => {
    const cells = [
      { kind: "prose", text: prose },
      { kind: "code", text: `one\r\n\t${text}`, outcomes: [{ result }, { mistake: text }] },
    ];
    const page = await reportHtml({ title: text, version: "1", cells });
    expect(rawIn(page)).toEqual([]);
    expect(page).toContain("<code>one\n\ta\ufffd");
    expect(page).not.toContain("could not be drawn");
  },
);

test("series that differ only in such characters stay apart", () => {
  expect(harmlessData(["a\x01", { series: "a\x02" }, "a\x01", "a\x02", 1, null])).toEqual([
    "a\ufffd",
    { series: "a\ufffd (2)" },
    "a\ufffd",
    "a\ufffd (2)",
    1,
    null,
  ]);
});
