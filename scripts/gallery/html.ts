/** The editor's colours that a result uses, as in its default light and dark themes. */
const colours = {
  foreground: ["#3b3b3b", "#cccccc"],
  "editor-foreground": ["#3b3b3b", "#cccccc"],
  "editor-background": ["#ffffff", "#1f1f1f"],
  descriptionForeground: ["#616161", "#9d9d9d"],
  focusBorder: ["#005fb8", "#0078d4"],
  "textLink-foreground": ["#005fb8", "#4daafc"],
  "panel-border": ["#e5e5e5", "#2b2b2b"],
  "editorWarning-foreground": ["#bf8803", "#cca700"],
  "editorHoverWidget-background": ["#f8f8f8", "#202020"],
  "editorHoverWidget-foreground": ["#3b3b3b", "#cccccc"],
  "editorHoverWidget-border": ["#c8c8c8", "#454545"],
};

export const variants = ["light", "dark"].flatMap((theme) =>
  [1060, 700].map((width) => ({ name: `${theme}-${width}`, theme, width })),
);

export function pageHtml(name: string, { theme, width }: (typeof variants)[number]): string {
  const variables = Object.entries(colours).map(
    ([key, [light, dark]]) => `--vscode-${key}: ${theme === "dark" ? dark : light};`,
  );
  return `<!doctype html>
<meta charset="utf-8">
<title>${name}</title>
<style>
:root { ${variables.join(" ")} --vscode-font-family: system-ui, sans-serif; --vscode-font-size: 13px; color-scheme: ${theme}; }
body { width: ${width}px; font: 13px system-ui, sans-serif; color: var(--vscode-foreground); background: var(--vscode-editor-background); }
section { display: flex; flex-wrap: wrap; gap: 12px; margin-top: 32px; }
figure { width: 330px; margin: 0; }
figcaption { font-size: 12px; color: var(--vscode-descriptionForeground); }
</style>
<body data-vscode-theme-kind="vscode-${theme}">
<script src="${name}.js"></script>
<script src="page.js"></script>
`;
}

export function indexHtml(names: readonly string[]): string {
  const links = (name: string) => variants.map((each) => `<a href="${name}-${each.name}.html">${each.name}</a>`);
  const items = names.map((name) => `<li>${name}: ${links(name).join(", ")}</li>`);
  return `<!doctype html>\n<meta charset="utf-8">\n<title>Gallery</title>\n<ul>\n${items.join("\n")}\n</ul>\n`;
}
