import { MOST_UNITS } from "../engine/catalogue";
import type { Entry, Report, Span } from "./syntax";
import { readNumber, share, time, wholeNumber } from "./values/numbers";
import type { KeyValues, ValueType } from "./values/value-type";

const MOST_FAILURES = 1000;

/** A plan is given one, and solves for the other. */
export const PLAN_UNKNOWNS = ["size", "duration"];

const shape: ValueType<number> = {
  placeholder: "NUMBER",
  read(value, { report }) {
    const number = readNumber(value, report);
    if (number !== undefined && number <= 0)
      report(value, `Give a shape above 0, such as 1.5, in place of ${value.text}.`);
    return number;
  },
};

/** The conditional type keeps each name paired with its own type of value. */
type InPlan<Key> = Key extends unknown ? Key & { readonly blocks: readonly ["plan"] } : never;

const inPlan = <Key extends object>(key: Key) => ({ ...key, blocks: ["plan"] }) as unknown as InPlan<Key>;

export const planKeys = (
  [
    { name: "reliability", type: share, isRequired: true, help: "The share of units that must last, such as 90%." },
    { name: "at", type: time, isRequired: true, help: "The age to which they must last." },
    {
      name: "shape",
      type: shape,
      isRequired: true,
      help: "The Weibull shape to assume, from a fit to similar units. 1 is a constant failure rate, and more is wear.",
    },
    { name: "level", type: share, default: "0.95", help: "The confidence that a pass gives. It is one-sided." },
    {
      name: "failures",
      type: wholeNumber(0, MOST_FAILURES),
      default: "0",
      help: "The most failures with which the test still passes.",
    },
    {
      name: "size",
      type: wholeNumber(1, MOST_UNITS),
      help: "The number of units on test. Give it to find the duration.",
    },
    { name: "duration", type: time, help: "How long each unit is tested. Give it to find the size." },
  ] as const
).map(inPlan);

/** Checks that the keys of a plan leave one thing to solve for, and a test that can be failed. */
export function checkPlan(given: ReadonlyMap<string, Entry>, settings: KeyValues, header: Span, report: Report): void {
  const [size, duration, failures] = [...PLAN_UNKNOWNS, "failures"].map((name) => given.get(name));
  if (size && duration) {
    report(
      size.key.line > duration.key.line ? size.key : duration.key,
      "A plan finds either “size” or “duration” from the other. Remove the one that you want found.",
    );
  } else if (!size && !duration) {
    report(header, "Add “size” to find how long to test, or “duration” to find how many units.");
  } else if (failures && Number(settings.size) > 0 && Number(settings.failures) >= Number(settings.size)) {
    report(failures.value, "This test would pass even if every unit failed. Make “failures” less than “size”.");
  }
}
