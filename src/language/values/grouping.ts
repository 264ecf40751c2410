// The two keys of mwlse.
import type { Token } from "../syntax";
import { slice, trim, words } from "../tokens";
import { readNumber } from "./numbers";
import type { ValueContext, ValueType } from "./value-type";

const MOST_BINS = 10_000;

function readRising(value: Token, items: readonly Token[], { report, settings }: ValueContext): number[] | undefined {
  const chosen = settings.method as readonly string[] | undefined;
  if (chosen && !chosen.includes("mwlse")) report(value, "Only mwlse uses this. Add mwlse to “method”, or remove it.");
  const numbers = items.flatMap((item) => readNumber(item, report) ?? []);
  if (numbers.length < items.length) return undefined;
  if (numbers.every((number, index) => (index === 0 ? number >= 0 : number > numbers[index - 1]))) return numbers;
  report(value, "These times must rise from left to right, from 0 or more.");
  return undefined;
}

function readRange(value: Token, context: ValueContext): number[] | undefined {
  const [first, last] = [value.text.indexOf(":"), value.text.lastIndexOf(":")];
  if (first === last) return void context.report(value, "Write the bins as from:to:step, such as 0.25:0.75:0.05.");
  const ends = readRising(value, [slice(value, 0, first), slice(value, first + 1, last)].map(trim), context);
  const step = readNumber(trim(slice(value, last + 1)), context.report);
  if (!ends || step === undefined) return undefined;
  const bins = Math.ceil((ends[1] - ends[0]) / step - 1e-9);
  if (!(bins >= 2 && bins <= MOST_BINS))
    return void context.report(value, `The step must make from 2 to ${MOST_BINS} bins.`);
  return Array.from({ length: bins + 1 }, (_, index) => ends[0] + index * step);
}

export const binEdges: ValueType<number[]> = {
  placeholder: "FROM:TO:STEP",
  isList: true,
  read(value, context) {
    if (value.text.includes(":")) return readRange(value, context);
    const edges = readRising(value, words(value), context);
    if (edges && edges.length < 3) context.report(value, "Give at least three edges, or from:to:step.");
    return edges;
  },
};

export const fourPoints: ValueType<number[]> = {
  placeholder: "TIME,TIME,TIME,TIME",
  isList: true,
  read(value, context) {
    const times = readRising(value, words(value), context);
    if (times && times.length !== 4) context.report(value, `Give four times, not ${times.length}.`);
    return times;
  },
};
