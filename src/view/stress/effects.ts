// What each stress does to life, in an engineer's words.
import type { Effect, Quantity, StressInUse } from "../../analysis/result";
import { givenAge, roundedQuantity } from "../numbers";
import { nameAndUnit } from "./conditions";
import { capitalised, inBrackets } from "../sections/phrases";
import type { Setting } from "../sections/setting";
import { listed, withUnit } from "../../wording";

/** Past this many, effects are left to their table. */
const MOST_EFFECTS_SAID = 4;

/** An effect as it is usually quoted. */
interface Quoted {
  /** The stress, or its category. */
  readonly subject: string;
  readonly meaning: string;
  readonly quantity: Quantity;
  /** Given the estimate, and its bounds in brackets. */
  clause(estimate: string, bounds: string): string;
}

/** The factor on life of so many units of an effect. */
function factorOf({ estimate, lower, upper }: Quantity, units = 1): Quantity {
  const raised = <Missing>(value: number | Missing) => (typeof value === "number" ? Math.exp(units * value) : value);
  return { estimate: raised(estimate), lower: raised(lower), upper: raised(upper) };
}

/** The power of ten by which a stress must rise to change life by a factor that is easy to read. */
function readableRise({ estimate, lower, upper }: Quantity): number {
  const largest = Math.max(...[estimate, lower, upper].map((value) => Math.abs(value ?? 0)));
  return largest > 0 ? Number(`1e${Math.floor(-Math.log10(largest))}`) : 1;
}

export function quoted(effect: Effect, stresses: readonly StressInUse[]): Quoted {
  const stress = stresses.find((each) => each.stress === effect.stress) ?? { ...effect, use: "" };
  const { name, unit } = nameAndUnit(stress);
  switch (effect.law) {
    case "arrhenius":
    case "eyring": {
      const whose = stresses.filter(({ temperature }) => temperature).length > 1 ? ` for ${name}` : "";
      const oddity = (effect.upper ?? 0) < 0 ? ", so units last longer when hotter" : "";
      return {
        subject: name,
        meaning: "activation energy (eV)",
        quantity: effect,
        clause: (estimate, bounds) => `the activation energy${whose} is ${estimate} eV${bounds}${oddity}`,
      };
    }
    case "power":
      return {
        subject: name,
        meaning: `power of ${name} that life goes as`,
        quantity: effect,
        clause: (estimate, bounds) => `life goes as ${name}^${estimate}${bounds}`,
      };
    case "linear": {
      const rise = withUnit(givenAge(readableRise(effect)), unit);
      return {
        subject: name,
        meaning: `factor on life for each rise of ${rise}`,
        quantity: factorOf(effect, readableRise(effect)),
        clause: (estimate, bounds) => `each rise of ${rise} in ${name} multiplies life by ${estimate}${bounds}`,
      };
    }
    case "levels": {
      const subject = `${name} = ${effect.category}`;
      return {
        subject,
        meaning: `times as long as with ${stress.use}`,
        quantity: factorOf(effect),
        clause: (estimate, bounds) =>
          `with ${subject}, life is ${estimate} times as long as with ${stress.use}${bounds}`,
      };
    }
  }
}

export const mayBeNone = ({ lower, upper }: Quantity): boolean =>
  lower !== undefined && upper !== undefined && (lower ?? -Infinity) <= 0 && (upper ?? Infinity) >= 0;

export function effectWords(effects: readonly Effect[], stresses: readonly StressInUse[], setting: Setting): string {
  if (effects.length > MOST_EFFECTS_SAID) {
    const unshown = effects.filter(mayBeNone).map((effect) => quoted(effect, stresses).subject);
    const named = unshown.length > MOST_EFFECTS_SAID ? `${unshown.length} of them` : listed(unshown);
    const doubt = unshown.length > 0 ? ` For ${named}, these data cannot rule out no effect at all.` : "";
    return `The ${effects.length} effects are listed under Stress.${doubt}`;
  }
  const sentences = effects.map((effect) => {
    const said = quoted(effect, stresses);
    const { estimate, interval } = roundedQuantity(said.quantity);
    const doubt = mayBeNone(effect) ? ", but these data cannot rule out no effect at all" : "";
    return `${capitalised(said.clause(estimate, inBrackets(interval, setting)))}${doubt}.`;
  });
  return sentences.join(" ");
}
