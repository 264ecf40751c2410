import type { StressLaw } from "../../engine/catalogue";

/** What each law says, for help while typing and for choosing one. */
export const lawNotes: Readonly<Record<StressLaw, { readonly title: string; readonly meaning: string }>> = {
  arrhenius: {
    title: "For a temperature",
    meaning: "Life is proportional to exp(11604.518 × effect / kelvin). The effect is the activation energy in eV.",
  },
  eyring: { title: "For a temperature", meaning: "As arrhenius, with life also divided by the temperature in kelvin." },
  power: {
    title: "For a voltage or a load",
    meaning: "Life is proportional to a power of the stress, which must be above 0. The effect is that power.",
  },
  linear: { title: "For any number", meaning: "Each step of 1 in the stress multiplies life by exp(effect)." },
  levels: {
    title: "For categories",
    meaning: "Each category multiplies life by a factor of its own, against the category in use.",
  },
};
