import { access, constants, lstat, open, readlink, realpath, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { factsOf } from "./same-file";

/** A device, a pipe or an open descriptor is written to, and must not be renamed over. */
async function isStream(path: string): Promise<boolean> {
  return /^\/dev\/(stdout|stderr|fd\/\d+)$/.test(path) || (await factsOf(path))?.isFile() === false;
}

const unlessMissing = (error: NodeJS.ErrnoException): undefined => {
  if (error.code !== "ENOENT") throw error;
};

/** The file that a write would reach, so that a symbolic link stays one. It need not exist yet. */
async function destinationOf(path: string): Promise<string> {
  const existing = await realpath(path).catch(unlessMissing);
  if (existing !== undefined) {
    // A rename would pass over the file's own protection.
    await access(existing, constants.W_OK);
    return existing;
  }
  const isLink = (await lstat(path).catch(unlessMissing))?.isSymbolicLink();
  return isLink ? destinationOf(resolve(await realpath(dirname(path)), await readlink(path))) : path;
}

async function withFileBeside(destination: string, use: (temporary: string) => Promise<void>): Promise<void> {
  const temporary = join(dirname(destination), `.bathtub-${crypto.randomUUID()}.tmp`);
  try {
    await use(temporary);
  } finally {
    await rm(temporary, { force: true }).catch(() => undefined);
  }
}

/** Throws what `replaceFile` would. It tries a byte, because permissions do not show a full or read-only disk. */
export async function checkReplaceable(path: string): Promise<void> {
  if (await isStream(path)) return;
  await withFileBeside(await destinationOf(path), (temporary) => writeFile(temporary, "\n", { flag: "wx" }));
}

/** Writes the whole file, or leaves what was there. */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  if (await isStream(path)) return writeFile(path, content);
  const destination = await destinationOf(path);
  const earlier = await factsOf(destination);
  await withFileBeside(destination, async (temporary) => {
    const file = await open(temporary, "wx");
    try {
      // Some disks keep no permissions, and refuse to set them.
      if (earlier) await file.chmod(Number(earlier.mode) & 0o777).catch(() => undefined);
      await file.writeFile(content);
      await file.datasync();
    } finally {
      await file.close();
    }
    await rename(temporary, destination);
  });
}
