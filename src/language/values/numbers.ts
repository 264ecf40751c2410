import { cite } from "../suggest";
import type { Report, Token } from "../syntax";
import { unquote, words } from "../tokens";
import type { ValueType } from "./value-type";

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function readNumber(token: Token, report: Report): number | undefined {
  const text = unquote(token, report);
  if (text === undefined) return undefined;
  if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
  report(token, `${cite(text)} is not a number. Write it like 1500, 26.4 or 1e-3, with no unit or separator.`);
  return undefined;
}

export const time: ValueType<number> = {
  placeholder: "TIME",
  read(value, { report }) {
    const number = readNumber(value, report);
    if (number !== undefined && number <= 0) report(value, `A time must be above 0, and ${value.text} is not.`);
    return number;
  },
};

export const share: ValueType<number> = {
  placeholder: "SHARE",
  read(value, { report }) {
    const text = unquote(value, report);
    if (text === undefined) return undefined;
    const isPercent = text.endsWith("%");
    const digits = isPercent ? text.slice(0, -1).trimEnd() : text;
    const number = NUMBER.test(digits) ? Number(digits) : NaN;
    const fraction = isPercent ? fromPercent(number) : number;
    if (fraction > 0 && fraction < 1) return fraction;

    if (!isPercent && number >= 1 && number < 100) {
      report(value, `A share is written ${digits}% or ${fromPercent(number)}, not a bare ${digits}.`, `${digits}%`);
    } else {
      report(value, `${cite(text)} is not a share above 0% and below 100%. Write it like 10% or 0.1.`);
    }
    return undefined;
  },
};

export const costRatio: ValueType<number> = {
  placeholder: "RATIO",
  read(value, { report }) {
    const number = readNumber(value, report);
    if (number !== undefined && number <= 1) {
      report(
        value,
        "Give a ratio above 1. Unless a failure costs more than a planned replacement, running to failure is cheapest.",
      );
    }
    return number;
  },
};

export function wholeNumber(least: number, most: number): ValueType<number> {
  return {
    placeholder: "NUMBER",
    read(value, { report }) {
      const number = readNumber(value, report);
      if (number !== undefined && !(Number.isInteger(number) && number >= least && number <= most)) {
        report(value, `Give a whole number from ${least} to ${most}, in place of ${value.text}.`);
      }
      return number;
    },
  };
}

export function listOf<Value>(type: ValueType<Value>): ValueType<Value[]> {
  return {
    placeholder: `${type.placeholder},…`,
    isList: true,
    read: (value, context) => [...new Set(words(value).flatMap((item) => type.read(item, context) ?? []))],
  };
}

/** Rounds so that 99.9% is the same double as 0.999. */
function fromPercent(percent: number): number {
  return Number((percent / 100).toPrecision(15));
}
