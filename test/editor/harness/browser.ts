import { dirname, join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import { findProgram, isFile, run } from "../../../scripts/lib/programs";

// The first has no window to draw, and is the quickest.
const commands = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
const macApplications = ["Google Chrome", "Chromium", "Microsoft Edge"].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

/** The path of a Chrome, Chromium or Edge. Where there is none, Playwright's is downloaded. */
export function ensureBrowser(): string {
  const downloaded = chromium.executablePath();
  const found =
    process.env.BATHTUB_BROWSER || findProgram(...commands) || [...macApplications, downloaded].find(isFile);
  if (found) return found;

  console.log("No Chrome, Chromium or Edge was found (BATHTUB_BROWSER can name one). Downloading Chromium.");
  const playwright = join(dirname(require.resolve("playwright-core/package.json")), "cli.js");
  run(process.execPath, [playwright, "install", "--no-shell", "chromium"], { stdio: "inherit" });
  return downloaded;
}

/** A headless browser that can reach loopback and nothing else, so every test also shows that we work offline. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: ensureBrowser(),
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}
