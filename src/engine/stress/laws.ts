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
  /** For the other laws, where the cells carry one. */
  readonly unit?: string;
}

export const takesTemperature = (law: StressLaw): boolean => law === "arrhenius" || law === "eyring";

export function inKelvin(value: number, unit: TemperatureUnit = "kelvin"): number {
  if (unit === "kelvin") return value;
  return (unit === "celsius" ? value : (value - 32) / 1.8) + 273.15;
}

/** One over Boltzmann's constant in eV per kelvin, which makes the effect of a temperature its activation energy. */
const KELVIN_PER_ELECTRON_VOLT = 11604.518;

/** One effect: a stress, or one category of it. */
export interface Effect {
  /** An index into the test's stresses. */
  readonly stress: number;
  readonly category?: string;
  /** g(value) − g(use), for each value. */
  readonly covariates: (values: Float64Array) => Float64Array;
}

/** The law's g. */
export function transformed({ law, temperature }: Stress, value: number): number {
  if (takesTemperature(law)) return KELVIN_PER_ELECTRON_VOLT / inKelvin(value, temperature);
  return law === "power" ? Math.log(value) : value;
}

function fromUse(stress: Stress, values: Float64Array): Float64Array {
  const atUse = transformed(stress, stress.use);
  const covariates = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) covariates[row] = transformed(stress, values[row]) - atUse;
  return covariates;
}

export function effectsOf(stresses: readonly Stress[]): Effect[] {
  return stresses.flatMap((own, stress): Effect[] => {
    if (!own.categories) return [{ stress, covariates: (values) => fromUse(own, values) }];
    return own.categories.flatMap((category, index) =>
      index === own.use
        ? []
        : { stress, category, covariates: (values) => values.map((value) => Number(value === index)) },
    );
  });
}

/** The part of ln s that no effect multiplies: Eyring's −ln(kelvin/use kelvin). */
export function offsetOf({ law, use, temperature }: Stress, value: number): number {
  return law === "eyring" ? Math.log(inKelvin(use, temperature) / inKelvin(value, temperature)) : 0;
}
