export const CHART_HEIGHT = 260;

/** The look of the controls, which only a notebook has. It follows the style that the report shares. */
export const screenStyle = `
.bathtub-result { padding-right: 8px; }
.summary { display: flex; align-items: baseline; gap: 12px; }
.summary p { min-width: 0; }
[data-opens]::after { content: " ▸" / ""; }
[data-opens][aria-expanded="true"]::after { content: " ▾" / ""; }
.summary:last-child .reading, .summary + .notes { margin-block: 0; }
.opened { margin: 2px 0 12px; padding-left: 12px; border-left: 2px solid var(--rule); }
.rows:has(.groups) { max-height: 10.5em; }
.tables + .finding { font-size: 1.1em; }

.model { display: flex; flex-wrap: wrap; align-items: baseline; gap: 2px 16px; font-variant-numeric: tabular-nums; }
.model h3 { max-width: 100%; margin: 0; font-size: 1em; }
.model b { font-weight: 600; }
.bounds { color: var(--quiet); }
.menu { position: relative; display: inline-flex; box-sizing: border-box; min-width: 0; max-width: 100%; padding: 2px 6px; border-radius: 4px; font-weight: 600; }
.menu > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.menu::after { content: "▾" / ""; margin-left: 6px; }
.model .menu { padding-inline: 8px; border: 1px solid var(--rule); }
.menu:hover, .switch:hover { background: var(--vscode-toolbar-hoverBackground, rgb(128 128 128 / 15%)); }
.menu:has(:focus-visible), abbr:focus-visible { outline: 1px solid var(--accent); }
.menu select { position: absolute; inset: 0; width: 100%; opacity: 0; font: inherit; font-weight: normal; cursor: pointer; }
option, optgroup { background: var(--vscode-dropdown-background, white); color: var(--vscode-dropdown-foreground, black); }

figure { padding: 4px 6px 6px; border: 1px solid var(--rule); border-radius: 6px; }
.plot-head, .undrawn .plot-head { display: flex; align-items: center; gap: 4px; min-height: 24px; margin: 0; }
.plot-head > :first-child { margin: 0 auto 0 0; }
.plot-head h4 { padding-left: 6px; }
.plots .undrawn { grid-column: auto; }
.plots figcaption { display: block; padding-inline: 6px; }
/* A caption keeps to one line until it is pointed at. An empty place has room for all of its reason. */
figure:not(.undrawn, :has(:focus-visible)) figcaption:not(:hover) { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.chart { min-height: ${CHART_HEIGHT}px; }
[data-plot="profile"] .chart { min-height: 0; }
.switch { padding: 0 7px; border: 1px solid transparent; border-radius: 10px; color: var(--quiet); font-size: 0.92em; }
.switch[aria-pressed="true"] { border-color: var(--accent); background: color-mix(in srgb, var(--accent) 16%, transparent); color: inherit; }
.switch:hover, [role="tab"]:hover { text-decoration: none; }
.actions {
  position: absolute;
  top: 30px;
  right: 6px;
  border: 1px solid var(--rule);
  border-radius: 4px;
  background: var(--vscode-editor-background, white);
  font-size: 0.92em;
}
.actions, .copy { opacity: 0; }
figure:is(:hover, :has(:focus-visible)) .actions, .actions:focus-within, .copyable:is(:hover, :focus-within) .copy { opacity: 1; }
@media (hover: none) { .copy { opacity: 1; } }

[role="tablist"] { display: flex; flex-wrap: wrap; gap: 0 4px; margin-top: 8px; border-bottom: 1px solid var(--rule); }
[role="tab"] { margin-bottom: -1px; padding: 5px 10px; border-bottom: 2px solid transparent; color: var(--quiet); }
[role="tab"]:hover, [role="tab"][aria-selected="true"] { color: inherit; }
[role="tab"][aria-selected="true"] { border-color: var(--accent); }
[role="tabpanel"] { padding-top: 8px; }
[role="tabpanel"] > :first-child { margin-top: 0; }

.next-steps { display: flex; flex-wrap: wrap; align-items: baseline; gap: 4px 6px; margin: 8px 0 4px; color: var(--quiet); }
.next-steps button { padding: 1px 10px; border: 1px solid var(--rule); border-radius: 12px; }

abbr:focus-visible::after {
  content: attr(title);
  position: fixed;
  z-index: 1;
  max-width: 320px;
  margin: 1.7em 0 0 -4em;
  padding: 4px 8px;
  border: 1px solid var(--vscode-editorHoverWidget-border, gray);
  background: var(--vscode-editorHoverWidget-background, white);
  color: var(--vscode-editorHoverWidget-foreground, black);
  font: 12px var(--vscode-font-family, system-ui);
  text-align: left;
  white-space: normal;
}
`;
