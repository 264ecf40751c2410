/** The page around the results. It follows their own style, and sets the prose apart from it. */
export const reportStyle = `
body { max-width: 1000px; margin: 0 auto; padding: 24px; background: white; color: #24292f; font: 15px / 1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0 0 12px; font-size: 1.8em; line-height: 1.25; }
h2 { margin: 28px 0 8px; font-size: 1.35em; line-height: 1.25; }
a { color: #0063a0; }
code { font: 0.9em ui-monospace, Consolas, monospace; }
pre { margin: 12px 0 4px; padding: 8px 12px; border: 1px solid #d8dce0; border-radius: 4px; background: #f6f8fa; line-height: 1.3; white-space: pre-wrap; }
footer { margin-top: 28px; color: #57606a; font-size: 0.8em; }
.prose :is(p, ul, ol, table, blockquote) { margin: 0 0 10px; }
.prose :is(p, ul, ol) { max-width: 52em; }
.prose :is(h3, h4) { margin: 18px 0 6px; }
.prose table { display: block; overflow-x: auto; }
.prose :is(th, td) { padding: 3px 10px; border-bottom: 1px solid #d8dce0; white-space: normal; }
.prose blockquote { padding-left: 12px; border-left: 3px solid #d8dce0; }
.terms { font-size: 0.85em; }
.terms dl { columns: 2 22em; margin: 0; }
.terms div { margin-bottom: 4px; break-inside: avoid; }
.terms :is(dt, dd) { display: inline; margin: 0; }
.terms dt { margin-right: 0.3em; font-weight: 600; }
.left-out { color: #57606a; }
.cell { margin-bottom: 16px; }
.bathtub-result + .bathtub-result { border-top: 1px solid #d8dce0; padding-top: 10px; }
.mistake { margin: 8px 0; padding: 4px 10px; border-left: 3px solid #c62828; font-size: 13px; white-space: pre-wrap; }
.groups td:first-child { white-space: normal; }
.plots { grid-template-columns: repeat(auto-fill, minmax(min(380px, 100%), 1fr)); }

@page { margin: 16mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; --vscode-font-size: 8.5pt; print-color-adjust: exact; }
  h1, h2, h3, h4, .source, .reading, .finding, p:has(> .formula) { break-after: avoid; }
  tr, .source, .reading, .finding, .notes li, .mistake, table:not(:has(tr:nth-child(16))) { break-inside: avoid; }
  h1 { margin-bottom: 6px; font-size: 1.5em; }
  abbr { text-decoration: none; }
  p.finding { margin-bottom: 3px; font-size: 1.1em; }
  p.asked { margin-bottom: 5px; font-size: 1em; }
  footer { margin-top: 12px; break-before: avoid; }
  .prose table { display: table; }
  /* Paper does not scroll, so a wide table must wrap. */
  .tables { overflow: visible; column-gap: 20px; }
  th, td { padding-inline: 5px; }
  th, td.name, .performance td { white-space: normal; }
  :is(.ranking, .groups) td.name:not(.groups td:first-child) { white-space: nowrap; }
  /* A number must not break at its exponent. */
  .parameters td.name { white-space: nowrap; }
  .remark { min-width: 8em; }
  .plots { grid-template-columns: 1fr 1fr; }
  figure { max-width: 72mm; }
}
`;
