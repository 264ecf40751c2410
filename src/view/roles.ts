const WORDS = new Map([
  ["by", "group"],
  ["entry", "entry age"],
  ["start", "interval start"],
  ["end", "interval end"],
  ["failures", "failure times"],
  ["suspensions", "suspension times"],
  ["renewal", "position"],
  ["log", "unit's name"],
  ["by-header", "read by its header"],
]);

/** What an engineer calls a column's role. Most keys say it well enough themselves. */
export function roleWords(role: string): string {
  return WORDS.get(role) ?? role.replaceAll("-", " ");
}
