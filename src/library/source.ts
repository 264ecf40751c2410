import { isArrayBuffer, isUint8Array } from "node:util/types";
import { badOption } from "./options";

export interface Source {
  /** The path, or the name that came with the bytes. */
  readonly name: string;
  readonly bytes?: Uint8Array;
}

/** Reads the option `file`. Bytes are copied, since the caller may go on to reuse them. */
export function sourceOf(file: unknown): Source {
  if (typeof file === "string") return { name: file };
  const { name, bytes } = (file ?? {}) as { name?: unknown; bytes?: unknown };
  if (typeof name === "string" && isUint8Array(bytes)) return { name, bytes: new Uint8Array(bytes) };
  if (typeof name === "string" && isArrayBuffer(bytes)) return { name, bytes: new Uint8Array(bytes).slice() };
  throw badOption('file: Give a path, or bytes with a name: { name: "pumps.csv", bytes }.');
}
