import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureCodeServer } from "./code-server-install";
import { run } from "./programs";

export interface Profile {
  readonly vsix: string;
  readonly otherExtensions?: readonly string[];
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Whether a folder opens in Restricted Mode. */
  readonly asksForTrust?: boolean;
}

export interface ServeOptions extends Profile {
  readonly password: string;
}

export interface Server {
  readonly origin: string;
  /** Settles when the server has ended, for whatever reason. */
  readonly ended: Promise<void>;
  /** The address that opens a folder or a `.code-workspace`, and perhaps a file in it. */
  address(folder: string, file?: string): string;
  stop(): Promise<void>;
}

/** Nothing greets the user, and nothing reaches for the network. */
export const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "telemetry.telemetryLevel": "off",
  "chat.commandCenter.enabled": false,
  "chat.disableAIFeatures": true,
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "json.schemaDownload.enable": false,
  "git.enabled": false,
};

const serveFlags = [
  "--disable-telemetry",
  "--disable-update-check",
  "--disable-getting-started-override",
  "--disable-proxy",
];

/** Serves VS Code on loopback behind a password, with the extension installed in a profile that is thrown away. */
export async function serveEditor(options: ServeOptions): Promise<Server> {
  const { vsix, otherExtensions = [], password, settings, asksForTrust } = options;
  const { node, entry } = ensureCodeServer();
  const home = mkdtempSync(join(tmpdir(), "bathtub-editor-"));
  const removeHome = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  const [config, data, extensions] = ["config.yaml", "data", "extensions"].map((name) => join(home, name));
  mkdirSync(join(data, "User"), { recursive: true });
  writeFileSync(join(data, "User/settings.json"), JSON.stringify({ ...quietSettings, ...settings }));
  // Given a plain password, code-server runs Argon2 for every request. A long random one needs no slow hash.
  const hash = createHash("sha256").update(password).digest("hex");
  writeFileSync(config, JSON.stringify({ "bind-addr": "127.0.0.1:0", auth: "password", "hashed-password": hash }));

  // The user's own variables stay out: code-server would obey PORT, PASSWORD and those of a surrounding VS Code.
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const command = [entry, "--config", config, "--user-data-dir", data, "--extensions-dir", extensions];
  try {
    run(node, [...command, ...[vsix, ...otherExtensions].flatMap((each) => ["--install-extension", each])], { env });
  } catch (error) {
    removeHome();
    throw error;
  }

  const flags = asksForTrust ? serveFlags : [...serveFlags, "--disable-workspace-trust"];
  // A process group of its own lets one signal end the extension host too.
  const child = spawn(node, [...command, ...flags], { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  await once(child, "spawn");
  const kill = () => {
    if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
  };
  process.once("exit", kill);
  const ended = once(child, "exit").then(() => {
    process.off("exit", kill);
    removeHome();
  });

  const origin = await new Promise<string>((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer) => {
      log = (log + chunk.toString()).slice(-10_000);
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
      if (found) resolve(found[1]);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    void ended.then(() => reject(new Error(`code-server stopped before it was ready:\n${log}`)));
  });

  return {
    origin,
    ended,
    address: (folder, file) => addressOf(origin, folder, file),
    stop() {
      kill();
      return ended;
    },
  };
}

function addressOf(origin: string, folder: string, file?: string): string {
  const query = new URLSearchParams({ [folder.endsWith(".code-workspace") ? "workspace" : "folder"]: folder });
  if (file !== undefined) {
    const location = new URL(`vscode-remote://${new URL(origin).host}`);
    location.pathname = file;
    query.set("payload", JSON.stringify([["openFile", location.href]]));
  }
  return `${origin}/?${query}`;
}
