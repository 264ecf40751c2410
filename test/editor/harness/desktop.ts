import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { _electron as electron } from "playwright-core";
import { quietSettings, type Profile } from "../../../scripts/lib/code-server";
import { findProgram, run } from "../../../scripts/lib/programs";
import { Editor } from "./editor";

/** code-server does not run on Windows. */
export const usesDesktop = process.platform === "win32";

/** The system's own menus and dialogs are out of a test's reach. */
const drawnInPage = {
  "window.titleBarStyle": "custom",
  "window.menuStyle": "custom",
  "window.dialogStyle": "custom",
  "files.simpleDialog.enable": true,
};

/** Starts the VS Code that is installed on Windows, in a profile that is thrown away. */
export async function launchDesktop(profile: Profile, paths: readonly string[]): Promise<Editor> {
  const command = findProgram("code");
  if (!command) throw new Error("On Windows the editor tests need VS Code. Install it, with “Add to PATH” ticked.");
  const home = mkdtempSync(join(tmpdir(), "bathtub-editor-"));
  const removeHome = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  try {
    mkdirSync(join(home, "data/User"), { recursive: true });
    const settings = { ...quietSettings, ...drawnInPage, ...profile.settings };
    writeFileSync(join(home, "data/User/settings.json"), JSON.stringify(settings));
    const folders = ["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")];
    for (const vsix of [profile.vsix, ...(profile.otherExtensions ?? [])]) {
      run(command, [...folders, "--install-extension", vsix]);
    }
    const trust = profile.asksForTrust ? [] : ["--disable-workspace-trust"];
    const application = await electron.launch({
      executablePath: join(dirname(command), "../Code.exe"),
      args: [...folders, ...trust, "--skip-welcome", "--skip-release-notes", ...paths],
    });
    return new Editor(await application.firstWindow(), () => application.close().finally(removeHome));
  } catch (error) {
    removeHome();
    throw error;
  }
}
