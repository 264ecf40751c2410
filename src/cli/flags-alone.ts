import { InputError } from "../analysis/input-error";
import { checkFlags } from "../language/check-flags";
import { cite } from "../language/suggest";
import type { KeyValues } from "../language/values/value-type";
import type { Call } from "./arguments";

/** The settings of a command that reads no file. A stray word is most often a grid that lost its quotes. */
export function readFlagsAlone(kind: "describe" | "simulate" | "plan", { operands, flags }: Call): KeyValues {
  if (operands.length > 0) {
    const cure =
      kind === "plan"
        ? "Put a flag before each number, and give a unit with --unit."
        : `Put a grid in quotes: --model weibull --parameters "shape=0.5 2, scale=100".`;
    throw new InputError(`${kind} takes only flags, and ${cite(operands[0])} is not one. ${cure}`);
  }
  const { settings, problems } = checkFlags(kind, flags);
  if (problems.length > 0) throw new InputError(problems.join("\n"));
  return settings;
}
