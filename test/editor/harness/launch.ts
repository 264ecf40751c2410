import { randomUUID } from "node:crypto";
import { serveEditor } from "../../../scripts/lib/code-server";
import { launchBrowser } from "./browser";
import { Editor } from "./editor";

export const themes = {
  light: "Default Light Modern",
  dark: "Default Dark Modern",
  "high-contrast": "Default High Contrast",
};

export interface LaunchOptions {
  readonly vsix: string;
  readonly folder: string;
  /** A file to open as the window starts. */
  readonly file?: string;
  readonly settings?: Readonly<Record<string, unknown>>;
  readonly theme?: keyof typeof themes;
  readonly width?: number;
  /** Outputs that are off the screen may not be drawn, so the default is tall. */
  readonly height?: number;
}

/** Opens a folder in a real VS Code that has the packaged extension installed. */
export async function launchEditor(options: LaunchOptions): Promise<Editor> {
  const { vsix, folder, file, theme = "light", width = 1400, height = 2400 } = options;
  const password = randomUUID();
  const settings = {
    "workbench.colorTheme": themes[theme],
    "files.autoSave": "off",
    // Typed text arrives as it was typed.
    "editor.autoIndent": "none",
    "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
    // A test says when its cells run.
    "bathtub.runOnOpen": false,
    ...options.settings,
  };
  const server = await serveEditor({ vsix, password, settings });
  const browser = await launchBrowser().catch(async (error: unknown) => {
    await server.stop();
    throw error;
  });
  const close = () => browser.close().finally(() => server.stop());
  try {
    const page = await browser.newPage({ viewport: { width, height } });
    page.setDefaultTimeout(120_000);
    await page.goto(server.address(folder, file));
    await page.locator("input[type=password]").fill(password);
    await page.keyboard.press("Enter");
    await page.locator(".monaco-workbench").waitFor();
    // A notebook that is opened any sooner opens as text.
    await page.waitForFunction("performance.getEntriesByName('code/didLoadExtensions').length > 0");
    return new Editor(page, close);
  } catch (error) {
    await close();
    throw error;
  }
}
