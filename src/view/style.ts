/** The look of `documentHtml`. It takes the editor's colours where there are any, and is light elsewhere. */
export const style = `
.bathtub-result {
  --quiet: color-mix(in srgb, currentColor 76%, transparent);
  --rule: var(--vscode-contrastBorder, rgb(128 128 128 / 35%));
  --accent: var(--vscode-focusBorder, #0072b2);
  max-width: 1500px;
  padding: 4px 0 8px;
  color: var(--vscode-editor-foreground, #24292f);
  font: var(--vscode-font-size, 13px) / 1.45 var(--vscode-font-family, system-ui, sans-serif);
  white-space: normal;
  overflow-wrap: break-word;
}
p { margin: 0 0 6px; }
h3 { margin: 14px 0 2px; font-size: 1.08em; font-weight: 600; }
h4 { margin: 0 0 2px; font-size: 1em; font-weight: 600; }
.asked { margin-bottom: 8px; font-size: 1.08em; }
.answer { margin: 6px 0 0; }
.answer + .answer { margin-top: 2px; }
.check { margin: 6px 0 0; }
.check + .check { margin-top: 0; }
.reading, .aside, .check, td.remark, figcaption { color: var(--quiet); }
p.finding { margin-bottom: 8px; font-size: 1.23em; font-weight: 600; line-height: 1.35; }
h4.part { margin: 12px 0 4px; }
abbr { text-decoration: underline dotted var(--quiet) 1px; text-underline-offset: 3px; cursor: help; }
span.aside { margin-left: 0.6em; font-size: var(--vscode-font-size, 13px); font-weight: normal; }
.formula { font: 1.25em "Cambria Math", Cambria, "STIX Two Text", "Times New Roman", serif; }
sup { line-height: 0; }

.tables { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 10px 36px; overflow-x: auto; }
table { border-collapse: collapse; font: inherit; color: inherit; font-variant-numeric: tabular-nums; }
th, td { padding: 1px 10px; text-align: left; vertical-align: top; white-space: nowrap; }
th { border-bottom: 1px solid var(--rule); font-weight: 600; }
.number { text-align: right; }
.remark { min-width: 16em; white-space: normal; }
.groups .remark { min-width: 9em; }
.ranking .remark { padding-left: 20px; }
tr[data-fit] { cursor: pointer; }
tr[data-fit]:hover { background: var(--vscode-list-hoverBackground); }
tr[aria-current], tr[aria-current]:hover {
  background: color-mix(in srgb, var(--accent) 16%, transparent);
  outline: 1px dashed var(--vscode-contrastActiveBorder, transparent);
  outline-offset: -1px;
}
tr[aria-current] td:first-child { box-shadow: inset 3px 0 var(--accent); }
tr[data-fit]:focus-visible { outline: 1px solid var(--accent); outline-offset: -1px; }
.tables + .tables, .plots + p, .tables + .finding, .check + .finding, .check + .tables, .answer + .tables { margin-top: 10px; }
.finding:has(+ .check) { margin-bottom: 0; }
.groups td:first-child { max-width: 24em; overflow: hidden; text-overflow: ellipsis; }
.performance tr:has(td:first-child:not(:empty)) { border-top: 1px solid var(--rule); }
.tables:has(.performance, .truths) { margin-top: 10px; }
.copyable { display: flex; align-items: flex-start; gap: 4px; }
.rows:has(.groups, .truths) { max-height: 24em; overflow-y: auto; scroll-padding-top: 2em; }
.rows :is(.groups, .truths) th { position: sticky; top: 0; background: var(--vscode-editor-background, white); }
button {
  padding: 1px 4px;
  border: 0;
  background: none;
  color: var(--vscode-textLink-foreground, #0072b2);
  font: inherit;
  white-space: nowrap;
  cursor: pointer;
}
button:hover { text-decoration: underline; }
button:focus-visible { outline: 1px solid var(--accent); outline-offset: -1px; }

.tables + p.aside:has(+ .tables .preview) { margin-top: 10px; }
.role { display: block; color: var(--vscode-textLink-foreground, #0072b2); font-size: 0.92em; font-weight: normal; }
.passed-over { color: var(--quiet); }
.passed-over .role { color: inherit; font-style: italic; }
th:has(.change-role) { padding: 0; }
button.change-role { width: 100%; padding: 1px 10px; color: inherit; text-align: inherit; }
button.change-role:hover { background: var(--vscode-list-hoverBackground); text-decoration: none; }
.change-role .role::after { content: " ▾" / ""; font-style: normal; }

.notes { margin: 10px 0 0; padding: 0; list-style: none; }
.notes li { position: relative; padding-left: 1.5em; }
.notes li::before { content: "⚠\\fe0e" / "Warning:"; position: absolute; left: 0; color: var(--vscode-editorWarning-foreground, #b87f00); }
.notes li + li { margin-top: 2px; }

.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(270px, 100%), 1fr)); gap: 12px; margin-top: 10px; }
/* Four plots stand in one row or in two, so that none is left alone. */
.plots:where(:has(> :nth-child(4):last-child)) {
  grid-template-columns: repeat(auto-fit, minmax(max(min(240px, 100%), clamp(22%, (1000px - 100%) * 999, 45%)), 1fr));
}
.plots:has(> :nth-child(4):last-child) figcaption { white-space: normal; }
figure { position: relative; min-width: 0; max-width: 640px; margin: 0; break-inside: avoid; }
figcaption { margin-top: 2px; font-size: 0.92em; }
.undrawn { grid-column: 1 / -1; max-width: none; }
.undrawn > *, .undrawn h4 { display: inline; margin-right: 0.6em; }
.chart svg { display: block; width: 100%; height: auto; }
`;
