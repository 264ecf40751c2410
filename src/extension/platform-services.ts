import type * as vscode from "vscode";

/** What `workspace.fs` cannot do for a file on the extension host's own disk. */
export interface Disk {
  readStart(path: string, bytes: number): Promise<Uint8Array>;
  isSameFile(one: string, other: string): Promise<boolean>;
  replaceFile(path: string, content: Uint8Array): Promise<void>;
  /** Opens a file in its usual program, on a system where `env.openExternal` fails for some paths. */
  readonly open?: (path: string) => Promise<void>;
}

/** What Node and a browser do differently. `platform.ts` is for the one, and `platform.web.ts` for the other. */
export interface Platform {
  /** A browser has none, even where it gives a folder's files the scheme `file`. */
  readonly disk?: Disk;
  /** SHA-256, in hexadecimal. */
  digestOf(content: string | Uint8Array): string;
  /** What to start a thread or a process from, to run one of the extension's bundles. */
  scriptOf(context: vscode.ExtensionContext, bundle: "worker" | "server"): Promise<string>;
}
