import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import * as vscode from "vscode";
import type { Platform } from "./platform-services";

export const platform: Platform = {
  digestOf: (content) => bytesToHex(sha256(typeof content === "string" ? utf8ToBytes(content) : content)),
  // A worker cannot be started from every place where an extension may be installed, but it can from a blob.
  async scriptOf({ extensionUri }, bundle) {
    const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, "dist", `web-${bundle}.js`));
    return URL.createObjectURL(new Blob([bytes.slice()], { type: "text/javascript" }));
  },
};
