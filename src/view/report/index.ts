// Vega is heavy: hosts import this file only when a report is wanted, and it is built as a bundle of its own.
import type { DataResult } from "../../analysis/result";
import { compose } from "../compose";
import { figuresIn } from "../document";
import { documentHtml } from "../html";
import { escapeHtml } from "../markup";
import { notesSection } from "../sections/notes";
import { reading } from "../sections/reading";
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

const isData = (outcome: BlockOutcome): outcome is { readonly result: DataResult } =>
  "result" in outcome && outcome.result.kind === "data";

const dataLine = ({ data }: DataResult) => documentHtml([reading(data), ...notesSection(data.notes)]);

async function cellHtml(cell: ReportCell, hasAppendix: boolean): Promise<string> {
  if (cell.kind === "prose") return `<div class="prose">${proseHtml(cell.text)}</div>`;
  if (cell.text.trim() === "") return "";
  const parts = [`<pre class="source"><code>${escapeHtml(cell.text)}</code></pre>`];
  for (const outcome of cell.outcomes) {
    if (!hasAppendix || !isData(outcome)) parts.push(await outcomeHtml(outcome));
    // A fit opens with the same line.
    else if (!cell.outcomes.some(isFit)) parts.push(dataLine(outcome.result));
  }
  return `<section class="cell">${parts.join("\n")}</section>`;
}

const isFit = (outcome: BlockOutcome) => "result" in outcome && outcome.result.kind === "fit";

/** One page that holds all it needs, and runs and loads nothing. */
export async function reportHtml({ title, version, cells }: HtmlReport): Promise<string> {
  const heading = cells[0]?.kind === "prose" ? openingHeading(cells[0].text) : undefined;
  const parts = heading ? [] : [`<h1>${escapeHtml(title)}</h1>`];
  const outcomes = cells.flatMap((cell) => (cell.kind === "code" ? cell.outcomes : []));
  // The first rows and their plot would push the first finding off page one.
  const appendix = outcomes.some(isFit) ? outcomes.filter(isData) : [];
  for (const cell of cells) parts.push(await cellHtml(cell, appendix.length > 0));
  if (appendix.length > 0) parts.push("<h2>The data</h2>");
  for (const outcome of appendix) parts.push(await outcomeHtml(outcome));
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
