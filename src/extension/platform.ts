import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { openOnWindows } from "../disk/open-on-windows";
import { replaceFile } from "../disk/replace-file";
import { isSameFile } from "../disk/same-file";
import type { Platform } from "./platform-services";

export const platform: Platform = {
  disk: {
    readStart: (path, bytes) => buffer(createReadStream(path, { end: bytes - 1 })),
    isSameFile,
    replaceFile,
    open: process.platform === "win32" ? openOnWindows : undefined,
  },
  digestOf: (content) => createHash("sha256").update(content).digest("hex"),
  scriptOf: async (context, bundle) => context.asAbsolutePath(`dist/${bundle}.js`),
};
