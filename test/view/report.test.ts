import { expect, test } from "vitest";
import { reportHtml } from "../../src/view/report";
import { figureSvg } from "../../src/view/report/svg";
import { example, fit, read } from "./results";

const page = (...cells) => reportHtml({ title: "Untitled <b>", version: "1.2.3", cells });
const prose = (text) => ({ kind: "prose", text });
const HOSTILE = '</style><script>alert(1)</script><img src="x">';

test("the title is the opening heading, or else the one given", async () => {
  const headed = await page(prose("# Pumps & *seals*"));
  expect(headed).toContain("<title>Pumps &#38; seals</title>");
  expect(headed.match(/<h1>/g)).toHaveLength(1);
  expect(await page(prose("## Later"))).toContain("<h1>Untitled &#60;b&#62;</h1>");
});

test("prose has tables and links, but no markup of its own and no pictures", async () => {
  const html = await page(
    prose(`${HOSTILE}\n\n![a <pump>](https://example.com/a.png) [x](javascript:alert(1)) [y](https://example.com)`),
    prose("| a |\n| - |\n| 1 |"),
  );
  expect(html).not.toMatch(/<script|<img|a\.png|href="javascript/);
  expect(html).toContain("[Image: a &#60;pump&#62;]");
  expect(html).toContain('<a href="https://example.com">y</a>');
  expect(html).toContain("<td>1</td>");
  expect(html).toContain(`http-equiv="Content-Security-Policy" content="default-src 'none';`);
});

test("cells, mistakes and plots keep users' text as text, and each plot has its own clips", async () => {
  const result = await fit([example("wang", { unit: HOSTILE })], ["weibull"], { plot: ["hazard", "cdf"] });
  const html = await page({ kind: "code", text: HOSTILE, outcomes: [{ result }, { mistake: HOSTILE }, { result }] });
  expect(html).not.toMatch(/<script|<img|<button|NaN|could not be drawn/);
  expect(html.match(/role="img" aria-label="[^"]+"><svg /g)).toHaveLength(4);
  const ids = html.match(/<clipPath id="[^"]+"/g);
  expect(new Set(ids).size).toBe(ids.length);
  expect(html.split('class="mistake"').map((part) => part.match(/<svg /g).length)).toEqual([2, 2]);
});

test("a plot that cannot be drawn says why", async () => {
  const spec = () => {
    throw new Error("<none>");
  };
  expect(await figureSvg({ chart: { spec } })).toBe("This plot could not be drawn: &#60;none&#62;");
});

test("a cell's finding comes before the look at its data, and the terms that it uses are explained once", async () => {
  const results = [await read(example("wang")), await fit([example("wang")], ["weibull"], { plot: [] })];
  const cells = [{ kind: "code", text: "data wang", outcomes: results.map((result) => ({ result })) }];
  const page = await reportHtml({ title: "Wang", version: "1", cells });
  expect(page).toMatch(/class="finding">10% fail.*<table class="preview"/s);
  expect(page.match(/<dt>hazard<\/dt>/gi)).toHaveLength(1);
  expect(page).not.toContain("<dt>Monte Carlo error");
});
