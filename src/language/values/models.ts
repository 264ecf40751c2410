// The values of the keys that choose models.
import { models, TYPED, type Model } from "../../engine/catalogue";
import type { Token } from "../syntax";
import { words } from "../tokens";
import { namesFrom } from "./names";
import type { ValueType } from "./value-type";

/** The catalogue begins with the ten models that `all` first meant. */
const FIRST_MODELS = models.slice(0, 10);

const namesIn = (list?: Token): string[] =>
  (list ? words(list) : []).map(({ text }) => text.split("=")[0].trim().replaceAll('"', "").toLowerCase());

const has = ({ parameters }: Model, held: string): boolean => parameters.some(({ name }) => name === held);

/** So that `fix: shape=2` keeps its meaning, a later model is held only through a name that the first ones lack. */
function isLeftOut(model: Model, held: readonly string[]): boolean {
  const own = held.filter((name) => has(model, name));
  const isOld = (name: string): boolean => FIRST_MODELS.some((first) => has(first, name));
  return !FIRST_MODELS.includes(model) && own.length > 0 && own.every(isOld);
}

const anyModels = namesFrom("model", models, { besideAll: [TYPED] });

export const modelList: ValueType<string[]> = {
  ...anyModels,
  read(value, context) {
    const [asked, held] = [namesIn(value), namesIn(context.given.get("fix")?.value)];
    const leftOut = models.filter((model) => !asked.includes(model.name) && isLeftOut(model, held));
    const chosen = anyModels.read(value, context)?.filter((name) => !leftOut.some((model) => model.name === name));
    return chosen && context.given.has("formula") ? [...new Set([...chosen, TYPED])] : chosen;
  },
};
