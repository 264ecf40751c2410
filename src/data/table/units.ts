/** Each line spells one unit. The list is closed, so that the `O` of `4O` and the `k` of `1.2k` are not dropped. */
const SPELLINGS = [
  "h hr hrs hour hours std stunden heures horas",
  "min mins minute minutes",
  "s sec secs second seconds",
  "ms",
  "d day days tage jours",
  "wk wks week weeks",
  "mo month months",
  "y yr yrs year years",
  "cycle cycles cyc",
  "kcycles kilocycles",
  "rev revs revolutions",
  "mi mile miles",
  "km",
  ..."m cm mm kg kn mpa gpa psi ksi kv kwh ops starts landings".split(" "),
];
const UNITS = new Map(SPELLINGS.flatMap((line) => line.split(" ").map((spelling) => [spelling, line])));

/** Equal for two spellings of one unit, and undefined for a word that is not a unit. */
export function unitIdentity(word: string): string | undefined {
  // As capitals, these are a status or “million”.
  return /^[SMDY]$/.test(word) ? undefined : UNITS.get(word.toLowerCase().replace(/\.$/, ""));
}
