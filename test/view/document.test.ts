import { expect, test } from "vitest";
import { compose } from "../../src/view/compose";
import { documentHtml } from "../../src/view/html";
import { firstSelection, select } from "../../src/view/selection";
import { resultText } from "../../src/view/text";
import { example, fit, read } from "./results";

const ranked = await fit([example("aarset", { unit: "h" })], ["weibull3", "weibull", "lai"]);

test("a fit reads from the data to the finding, the parameters and the ranking", () => {
  const text = resultText(ranked);
  expect(text).toMatch(/^50 units from aarset\.csv: 50 failures.*3\.5 h.*bathtub.*Lai, Xie and Murthy.*H\(t\).*AICc/s);
  expect(text).toMatch(/^ {2}weibull +mle +decreasing +486\.26 +25\.43 +-241\.00 +4\.193$/m);
  expect(text).toMatch(/^ {2}weibull3 +mle +no maximum:\s+\w+/m);
  expect(text).toMatch(/^ {2}b +0\.3548 +0\.\d{4} to 0\.\d{4}/m);
});

test("choosing a fit changes the parameters and keeps the finding", () => {
  const html = documentHtml(compose(ranked, select(ranked, firstSelection(ranked), 1)));
  expect(html).toContain('data-parameter="shape"');
  expect(html).not.toContain('data-parameter="lambda"');
  expect(html).toMatch(/class="finding">10% fail by 3\.5 h.*Preferred model: Modified Weibull \(Lai/);
});

test("a fit with no estimate gives its reason in place of parameters and plots", () => {
  const index = ranked.fits.findIndex(({ status }) => status === "no-maximum");
  const sections = compose(ranked, [index]);
  expect(sections.map(({ kind }) => kind)).not.toContain("plots");
  expect(sections.find(({ kind }) => kind === "notes")).toMatchObject({
    kind: "notes",
    messages: expect.arrayContaining([ranked.fits[index].notes[0].message]),
  });
  expect(documentHtml(sections)).not.toContain('class="parameters"');
});

test("a lone fit has no ranking, and marks what was fixed", async () => {
  const text = resultText(await fit([example("wang")], ["weibull"], { fix: { shape: 2 } }));
  expect(text).not.toContain("ΔAICc");
  expect(text).toMatch(/shape +2\.000 +fixed/);
});

test("markup and control characters in the data stay text", async () => {
  const values = 'time,<img src=x>\n5,"\x1b[2J"\n7,a&b';
  const result = await read({ kind: "data", name: "lab", values, time: "time" });
  const html = documentHtml(compose(result));
  expect(html).toContain("&#60;img src=x&#62;");
  expect(html).not.toContain("<img");
  expect(resultText(result)).toContain("\ufffd[2J");
});

test("the finding itself says when the preferred fit strays from the data", async () => {
  const finding = async (data) =>
    resultText(await fit([example(data)], ["weibull"]))
      .split("\n\n")[1]
      .replace(/\s+/g, " ");
  expect(await finding("aarset")).toMatch(/strays from the data/);
  expect(await finding("wang")).not.toMatch(/strays/);
});
