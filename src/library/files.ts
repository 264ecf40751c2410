import { createReadStream, existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { InputError } from "../analysis/input-error";
import { DataError } from "../data/data-error";
import { checkLimit } from "../data/limits";

const reasons: Readonly<Record<string, string>> = {
  EISDIR: "It is a folder. Name a file in it.",
  EACCES: "Permission is denied. Check who may read it.",
};

/** A pipe has no size to ask for, so it is refused as soon as it passes the limit. */
export async function readStream(name: string, stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkLimit(name, "bytes", size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** In a notebook either slash separates folders, as in the editor, unless only a name with a backslash in it exists. */
export function notebookPath(directory: string, path: string): string {
  const withSlashes = path.replaceAll("\\", "/");
  const exists = (each: string) => existsSync(resolve(directory, each));
  return resolve(directory, !exists(withSlashes) && exists(path) ? path : withSlashes);
}

/** Messages call the file by its `path`. */
export async function readFrom(
  directory: string,
  path: string,
  fullPath = resolve(directory, path),
): Promise<Uint8Array> {
  try {
    const facts = await stat(fullPath);
    checkLimit(path, "bytes", facts.size);
    return await (facts.isFile() ? readFile(fullPath) : readStream(path, createReadStream(fullPath)));
  } catch (error) {
    if (error instanceof DataError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    const missing = `There is no such file as ${fullPath}. Check its name and folder.`;
    throw new InputError(`Cannot read ${path}. ${code === "ENOENT" ? missing : (reasons[code] ?? message)}`, {
      key: "file",
    });
  }
}
