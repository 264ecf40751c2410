import { InputError } from "../analysis/input-error";
import { cite } from "../language/suggest";
import { requestWithoutData, type RequestOf } from "../library/requests";
import type { Call } from "./arguments";

/** The request of a command that reads no file. A stray word is most often a grid that lost its quotes. */
export function readFlagsAlone<Kind extends "describe" | "simulate" | "plan">(
  kind: Kind,
  { operands, flags }: Call,
): RequestOf<Kind> {
  if (operands.length > 0) {
    const cure =
      kind === "plan"
        ? "Put a flag before each number, and give a unit with --unit."
        : `Put a grid in quotes: --model weibull --parameters "shape=0.5 2, scale=100".`;
    throw new InputError(`${kind} takes only flags, and ${cite(operands[0])} is not one. ${cure}`);
  }
  return requestWithoutData(kind, flags);
}
