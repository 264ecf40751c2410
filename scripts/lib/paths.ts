import { homedir } from "node:os";
import { join, resolve } from "node:path";

export const root = resolve(__dirname, "../..");

/** Large downloads live outside the checkout, so that clones share them and no tool crawls them. */
export const cacheFolder = resolve(
  process.env.BATHTUB_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "bathtub"),
);
