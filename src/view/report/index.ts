// Vega is heavy: hosts import this file only when a report is wanted, and it is built as a bundle of its own.
import { compose } from "../compose";
import { figuresIn } from "../document";
import { documentHtml, escapeHtml } from "../html";
import { style } from "../style";
import { openingHeading, proseHtml } from "./prose";
import type { BlockOutcome, HtmlReport, ReportCell } from "./report";
import { reportStyle } from "./style";
import { figureSvg } from "./svg";
import { termsHtml } from "./terms";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

async function outcomeHtml(outcome: BlockOutcome): Promise<string> {
  if ("mistake" in outcome) return `<p class="mistake"><strong>No result.</strong> ${escapeHtml(outcome.mistake)}</p>`;
  const sections = compose(outcome.result, undefined, { everyGroup: true });
  const figures = figuresIn(sections);
  const drawings = await Promise.all(figures.map(figureSvg));
  return documentHtml(sections, { drawn: (figure) => drawings[figures.indexOf(figure)] });
}

const isData = (outcome: BlockOutcome) => "result" in outcome && outcome.result.kind === "data";

async function cellHtml(cell: ReportCell): Promise<string> {
  if (cell.kind === "prose") return `<div class="prose">${proseHtml(cell.text)}</div>`;
  if (cell.text.trim() === "") return "";
  const parts = [`<pre class="source"><code>${escapeHtml(cell.text)}</code></pre>`];
  // A cell's answers come before the look at its data, which would push them off the first page.
  const answersFirst = cell.outcomes.toSorted((one, other) => Number(isData(one)) - Number(isData(other)));
  for (const outcome of answersFirst) parts.push(await outcomeHtml(outcome));
  return `<section class="cell">${parts.join("\n")}</section>`;
}

/** One page that holds all it needs, and runs and loads nothing. */
export async function reportHtml({ title, version, cells }: HtmlReport): Promise<string> {
  const heading = cells[0]?.kind === "prose" ? openingHeading(cells[0].text) : undefined;
  const parts = heading ? [] : [`<h1>${escapeHtml(title)}</h1>`];
  for (const cell of cells) parts.push(await cellHtml(cell));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="only light">
<title>${escapeHtml(heading || title)}</title>
<style>${style}${reportStyle}</style>
</head>
<body>
<main>
${parts.join("\n")}
${termsHtml(parts.join(""))}
</main>
<footer>Computed by Bathtub ${escapeHtml(version)}.</footer>
</body>
</html>
`;
}
