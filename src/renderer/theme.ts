import { themes, type Theme } from "../view/plots/theme";

const KIND = "data-vscode-theme-kind";

const byKind: Readonly<Record<string, Theme>> = {
  "vscode-dark": themes.dark,
  "vscode-high-contrast": themes.contrastDark,
  "vscode-high-contrast-light": themes.contrastLight,
};

export function editorTheme(): Theme {
  return byKind[document.body.getAttribute(KIND) ?? ""] ?? themes.light;
}

export function onThemeChange(listener: () => void): void {
  let current = editorTheme();
  new MutationObserver(() => {
    if (editorTheme() === current) return;
    current = editorTheme();
    listener();
  }).observe(document.body, { attributeFilter: [KIND] });
}
