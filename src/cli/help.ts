import type { Key } from "../language/keys";
import { htmlFlag, switches } from "./arguments";
import type { Command } from "./commands";

const WIDTH = 100;

type Row = readonly [term: string, meaning: string];

/** The help for the given commands: all of them, or the one that was asked about. */
export function helpText(commands: readonly Command[]): string {
  const usage = commands.map(({ name, operand, help }): Row => [
    `bathtub ${name} ${operand ? `${operand} ` : ""}[flags]`,
    help,
  ]);
  const flags = commands
    .filter(({ keys }) => keys.length > 0)
    .map(({ name, keys }) => section(`Flags of ${name}`, keys.map(keyRow)));
  const general = switches.map(({ name, help }): Row => [`--${name}`, help]);
  return [
    section("Usage", usage),
    ...(commands.some(({ operand }) => operand) ? ["In place of a file, - reads standard input."] : []),
    ...flags,
    section("Flags of every command", [[`--${htmlFlag.name} FILE`, htmlFlag.help], ...general]),
    "The exit status is 0 when an analysis ran, 2 for bad input or when no fit applies, and 1 for a bug.",
  ].join("\n\n");
}

function keyRow({ name, type, help, default: usual }: Key): Row {
  if (type.isSwitch) return [`--${name}`, help];
  const isSpeltOut = type.choices?.every((choice) => type.placeholder.includes(choice));
  const choices = type.choices && !isSpeltOut ? ` Choices: ${type.choices.join(", ")}.` : "";
  return [`--${name} ${type.placeholder}`, help + choices + (usual === undefined ? "" : ` Default: ${usual}.`)];
}

function section(title: string, rows: readonly Row[]): string {
  const margin = 4 + Math.max(...rows.map(([term]) => term.length));
  const fitting = new RegExp(`\\S.{0,${WIDTH - margin - 1}}(?= |$)`, "g");
  const lines = rows.map(
    ([term, meaning]) => `  ${term}`.padEnd(margin) + (meaning.match(fitting) ?? []).join(`\n${" ".repeat(margin)}`),
  );
  return [`${title}:`, ...lines].join("\n");
}
