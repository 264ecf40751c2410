import { TEMPERATURE_UNITS, type TemperatureUnit } from "../../engine/stress/laws";

/** A lone letter counts only after a degree sign, in brackets, or after a word for temperature: “Oven C” is an oven. */
function patternOf(words: string, letter: string): RegExp {
  const lead = String.raw`[°º˚]\s*|(?<!\p{L})(?:deg(?:rees?)?|grad|temp\p{L}*?)[\s_.,/-]*(?:in\s+)?|^t[\s_./]+`;
  return new RegExp(String.raw`${words}|(?:${lead})${letter}(?![\p{L}\d])|[([]\s*o?${letter}\s*[)\]]`, "iu");
}

const PATTERNS: Record<TemperatureUnit, RegExp> = {
  celsius: patternOf("celsius|centigrade|℃", "c"),
  kelvin: patternOf("kelvin", "k"),
  fahrenheit: patternOf("fahrenheit|℉", "f"),
};

/** The unit that a header states, if it states just one. */
export function temperatureUnitOf(header: string): TemperatureUnit | undefined {
  const units = TEMPERATURE_UNITS.filter((unit) => PATTERNS[unit].test(header.slice(0, 200)));
  return units.length === 1 ? units[0] : undefined;
}
