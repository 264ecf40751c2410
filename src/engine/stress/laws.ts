// How a stress scales time: ln s = Σ effect·(g(x) − g(use)), with one g for each law (Meeker and Escobar 1998, ch. 18).

export const STRESS_LAWS = ["arrhenius", "eyring", "power", "linear", "levels"] as const;
export type StressLaw = (typeof STRESS_LAWS)[number];

export const TEMPERATURE_UNITS = ["celsius", "kelvin", "fahrenheit"] as const;
export type TemperatureUnit = (typeof TEMPERATURE_UNITS)[number];

/** One stress of a test. A value of it is in the column's own unit, or for `levels` is an index into `categories`. */
export interface Stress {
  /** The column's header. */
  readonly name: string;
  readonly law: StressLaw;
  /** Its value where answers are given. */
  readonly use: number;
  /** For `levels`, in alphabetical order. */
  readonly categories?: readonly string[];
  /** For the laws of temperature. */
  readonly temperature?: TemperatureUnit;
}

export const takesTemperature = (law: StressLaw): boolean => law === "arrhenius" || law === "eyring";

export function inKelvin(value: number, unit: TemperatureUnit = "kelvin"): number {
  if (unit === "kelvin") return value;
  return (unit === "celsius" ? value : (value - 32) / 1.8) + 273.15;
}
