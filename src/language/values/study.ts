import { methods } from "../../engine/catalogue";
import type { SimulateRequest } from "../request";
import { cite } from "../suggest";
import { slice, trim } from "../tokens";
import { oneOf, readName } from "./names";
import { wholeNumber } from "./numbers";
import type { ValueType } from "./value-type";

export const sampleSize = wholeNumber(1, 1_000_000);

const count = wholeNumber(1, 1_000_000_000);

/** Such as `1000` or `100000/n`. */
export const runCount: ValueType<SimulateRequest["runs"]> = {
  placeholder: "NUMBER[/n]",
  read(value, context) {
    const slash = value.text.indexOf("/");
    const overSize = slash >= 0;
    if (overSize && !/^[^/]+\/\s*n$/i.test(value.text)) {
      context.report(value, `Write a number of runs, such as 1000 or 100000/n, in place of ${cite(value.text)}.`);
      return undefined;
    }
    const number = count.read(overSize ? trim(slice(value, 0, slash)) : value, context);
    return number === undefined ? undefined : { count: number, overSize };
  },
};

const answer = oneOf("answer", ["yes", "no"]);

export const yesOrNo: ValueType<boolean> = {
  ...answer,
  isSwitch: true,
  read: (value, context) => answer.read(value, context) === "yes",
};

const methodNames = methods.map(({ name }) => name);

/** One of the study's methods. */
export const baseline: ValueType<string> = {
  placeholder: "METHOD",
  names: "method",
  choices: methodNames,
  read(value, { settings, report }) {
    const name = readName(value, "method", methodNames, report);
    const chosen = settings.method as readonly string[] | undefined;
    if (name !== undefined && chosen && !chosen.includes(name)) {
      report(value, `The baseline must be one of the study's methods. Add ${name} to “method”.`);
    }
    return name;
  },
};
