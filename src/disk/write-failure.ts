const FULL = "The disk is full. Free some space, or choose another place.";
const DENIED = "Permission is denied. Choose another place.";

const reasons: Readonly<Record<string, string>> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: "It is larger than a file may be here. Choose another place.",
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: "The disk is read-only. Choose another place.",
  ENAMETOOLONG: "The name is too long. Choose a shorter one.",
};

/** Why a write failed, and the cure. */
export function writeFailure(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return reasons[code] ?? `Choose another place. (${message})`;
}
