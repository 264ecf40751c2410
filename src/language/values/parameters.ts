import { modelFrom, models, TYPED, type Model } from "../../engine/catalogue";
import { cite } from "../suggest";
import type { Report, Token } from "../syntax";
import { slice, trim, words } from "../tokens";
import { readName } from "./names";
import { readNumber } from "./numbers";
import type { KeyValues, ValueType } from "./value-type";

const ranges = {
  positive: { allows: (value: number) => value > 0, wording: "above 0" },
  "non-negative": { allows: (value: number) => value >= 0, wording: "0 or more" },
  any: { allows: () => true, wording: "a number" },
};

export function rangeOf(
  { range, most }: Model["parameters"][number],
  { parts, parameters }: Model,
): typeof ranges.positive {
  const { allows, wording } = ranges[range];
  if (most === undefined) return { allows, wording };
  // A mixture needs units in both of its parts.
  if (parts?.at(parameters.map(() => 0)).length === 2)
    return { allows: (value) => allows(value) && value < most, wording: `${wording} and under ${most}` };
  return { allows: (value) => allows(value) && value <= most, wording: `${wording} and at most ${most}` };
}

/** Such as `gamma=2, alpha=0.1`. A value must suit every chosen model that has the parameter. */
export const heldParameters: ValueType<Record<string, number>> = {
  placeholder: "NAME=VALUE,…",
  names: "parameter",
  assigns: true,
  isList: true,
  read(value, { settings, report }) {
    const held: Record<string, number> = {};
    if (value.text.toLowerCase() === "none" || lacksFormula(settings)) return held;
    const chosen = chosenModels(settings);
    for (const item of words(value)) {
      const equals = item.text.indexOf("=");
      if (equals < 1 || equals === item.text.length - 1) {
        report(item, `Write a parameter and its value, such as gamma=2, in place of ${cite(item.text)}.`);
        continue;
      }
      const name = readParameterName(trim(slice(item, 0, equals)), chosen, report);
      const numberToken = trim(slice(item, equals + 1));
      const number = readNumber(numberToken, report);
      if (name === undefined || number === undefined) continue;
      if (name in held) report(item, `${cite(name)} is held twice. Keep one value.`);
      const objection = rangeObjection(name, number, chosen);
      if (objection) report(numberToken, objection);
      held[name] = number;
    }
    return held;
  },
};

/** Two or three free parameters of one model. */
export const regionAxes: ValueType<string[]> = {
  placeholder: "NAME,NAME",
  names: "parameter",
  isList: true,
  read(value, { settings, report }) {
    if (lacksFormula(settings)) return undefined;
    const chosen = chosenModels(settings);
    const items = words(value);
    const names = items.flatMap((item) => readParameterName(item, chosen, report) ?? []);
    if (names.length < items.length) return undefined;
    const held = names.find((name) => Object.hasOwn(settings.fix ?? {}, name));
    if (names.length < 2 || names.length > 3 || new Set(names).size < names.length) {
      report(value, "A region needs two or three different parameters, such as “shape, scale”.");
    } else if (!chosen.some((model) => names.every((name) => parameterNames(model).includes(name)))) {
      report(value, `None of the chosen models has ${names.join(" and ")} together. Name parameters of one model.`);
    } else if (held !== undefined) {
      report(value, `${cite(held)} is held by “fix”, so it has no region. Name free parameters.`);
    }
    return names;
  },
};

/** When the models could not be read, all stand in for them, so that one mistake gives one message. */
export function chosenModels(settings: KeyValues): readonly Model[] {
  const names = chosenNames(settings);
  const formula = settings.formula as string | undefined;
  const typed = formula === undefined ? [] : [modelFrom({ model: TYPED, formula })];
  return [...models, ...typed].filter(({ name }) => names?.includes(name) ?? true);
}

function chosenNames({ model, draw }: KeyValues): string[] | undefined {
  const names = (model ?? draw) as string | string[] | undefined;
  return names === undefined ? undefined : [names].flat();
}

/** A formula that is missing or has a mistake has its own message, and its names are not known. */
function lacksFormula(settings: KeyValues): boolean {
  return settings.formula === undefined && chosenNames(settings)?.includes(TYPED) === true;
}

export function parameterNames(model: Model): string[] {
  return model.parameters.map(({ name }) => name);
}

export function readParameterName(token: Token, chosen: readonly Model[], report: Report): string | undefined {
  const noun = chosen.length === 1 ? `${chosen[0].name} parameter` : "parameter";
  return readName(token, noun, [...new Set(chosen.flatMap(parameterNames))], report);
}

export function rangeObjection(name: string, value: number, chosen: readonly Model[]): string | undefined {
  for (const model of chosen) {
    const parameter = model.parameters.find((each) => each.name === name);
    const range = parameter && rangeOf(parameter, model);
    if (range?.allows(value) === false)
      return `In ${model.name}, ${name} must be ${range.wording}, and ${value} is not.`;
  }
  return undefined;
}
