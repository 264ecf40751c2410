import type { StressOffer } from "../../data/reading";
import { shorten } from "../../wording";
import { STRESS_LAWS, type StressLaw, takesTemperature, TEMPERATURE_UNITS } from "../../engine/catalogue";
import { lawNotes } from "../../language/assist/stress-laws";
import type { FitRequest } from "../../language/request";
import type { KeyChanges } from "../../view/block-edit";
import { askToType, choose, literal } from "../questions";
import { faultInUse, stressChanges } from "./stress-changes";

async function pickLaw({ header, law }: StressOffer): Promise<StressLaw | undefined> {
  const items = [law, ...STRESS_LAWS.filter((other) => other !== law)].map((name) => ({
    label: name,
    description: name === law ? "suggested" : undefined,
    detail: `${lawNotes[name].title}. ${lawNotes[name].meaning}`,
  }));
  const options = {
    title: `How does “${literal(shorten(header))}” act on life?`,
    placeHolder: "Choose a law. It is written in the notebook as “stress”.",
  };
  return (await choose(items, options))?.label;
}

/** Asks for a stress's law, its unit if that is unknown, and its value in use. Undefined after Escape. */
export async function askStress(
  offer: StressOffer,
  fit: FitRequest,
  faultOf: (changes: KeyChanges) => string | undefined,
): Promise<KeyChanges | undefined> {
  const law = await pickLaw(offer);
  if (!law) return undefined;
  const subject = `“${literal(shorten(offer.header))}”`;
  let unit = takesTemperature(law) ? (offer.temperature ?? fit.temperature) : undefined;
  const needsUnit = takesTemperature(law) && !unit;
  if (needsUnit) {
    const items = TEMPERATURE_UNITS.map((label) => ({ label }));
    const options = { title: `In what unit is ${subject}?`, placeHolder: "Its header does not say." };
    unit = (await choose(items, options))?.label;
    if (!unit) return undefined;
  }
  const changesFor = (typed: string): KeyChanges => ({
    ...stressChanges(fit, offer.name, law, typed.trim()),
    ...(needsUnit && { temperature: unit }),
  });
  const value = await askToType({
    title: `What is ${subject} in use?`,
    prompt: `Answers are given at this value, in ${unit ?? "the column's unit"}. It is written in the notebook as “use”.`,
    validateInput: (typed) => faultInUse(typed.trim(), law, unit) ?? faultOf(changesFor(typed)),
  });
  return value === undefined ? undefined : changesFor(value);
}
