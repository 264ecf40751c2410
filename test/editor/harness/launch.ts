import { randomUUID } from "node:crypto";
import { serveEditor, type Profile } from "../../../scripts/lib/code-server";
import { launchBrowser } from "./browser";
import { launchDesktop, usesDesktop } from "./desktop";
import { Editor } from "./editor";

export const themes = {
  light: "Default Light Modern",
  dark: "Default Dark Modern",
  "high-contrast": "Default High Contrast",
};

/** Outputs that are off the screen may not be drawn, so the window is tall. */
export const defaultSize = { width: 1400, height: 2400 };

export const defaultSettings = {
  "files.autoSave": "off",
  // Typed text arrives as it was typed.
  "editor.autoIndent": "none",
  "editor.quickSuggestions": { other: "off", comments: "off", strings: "off" },
  // With no graphics card, whatever moves costs processor time.
  "workbench.reduceMotion": "on",
  "editor.cursorBlinking": "solid",
  "editor.minimap.enabled": false,
  // A test says when its cells run.
  "bathtub.runOnOpen": false,
};

/** Spinners and progress bars turn in spite of `reduceMotion`. */
const STILL = "*, ::before, ::after { animation: none !important; transition: none !important; }";

export interface LaunchOptions extends Profile {
  /** A folder, or a `.code-workspace` file. */
  readonly folder: string;
  /** A file to open as the window starts. */
  readonly file?: string;
  readonly theme?: keyof typeof themes;
  readonly width?: number;
  readonly height?: number;
}

/** Opens a folder in a real VS Code that has the packaged extension installed. */
export async function launchEditor(options: LaunchOptions): Promise<Editor> {
  const { folder, file, theme = "light", width = defaultSize.width, height = defaultSize.height } = options;
  const settings = { ...defaultSettings, "workbench.colorTheme": themes[theme], ...options.settings };
  const profile = { ...options, settings };
  const editor = await (usesDesktop
    ? launchDesktop(profile, file ? [folder, file] : [folder])
    : launchServed(profile, folder, file));
  try {
    const { page } = editor;
    page.setDefaultTimeout(120_000);
    await page.setViewportSize({ width, height });
    await page.locator(".monaco-workbench").waitFor();
    await page.addStyleTag({ content: STILL });
    // A notebook that is opened any sooner opens as text.
    await page.waitForFunction("performance.getEntriesByName('code/didLoadExtensions').length > 0");
    return editor;
  } catch (error) {
    await editor.close();
    throw error;
  }
}

async function launchServed(profile: Profile, folder: string, file?: string): Promise<Editor> {
  const password = randomUUID();
  const server = await serveEditor({ ...profile, password });
  const browser = await launchBrowser().catch(async (error: unknown) => {
    await server.stop();
    throw error;
  });
  const close = () => browser.close().finally(() => server.stop());
  try {
    const page = await browser.newPage({
      permissions: ["clipboard-read", "clipboard-write"],
      // Compression only costs time on loopback.
      extraHTTPHeaders: { "Accept-Encoding": "identity" },
    });
    page.setDefaultTimeout(120_000);
    await page.goto(server.address(folder, file));
    await page.locator("input[type=password]").fill(password);
    await page.keyboard.press("Enter");
    return new Editor(page, close);
  } catch (error) {
    await close();
    throw error;
  }
}
