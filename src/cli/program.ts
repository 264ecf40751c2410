import { version } from "../../package.json";
import { InputError } from "../analysis/input-error";
import { DataError } from "../data/data-error";
import { cite, suggest } from "../language/suggest";
import { BathtubError } from "../library/error";
import { flagAdvice } from "./advice";
import { parseCall } from "./arguments";
import { commands } from "./commands";
import { helpText } from "./help";
import { checkReportFile } from "./report-file";
import { exitStatus, printText, type Terminal } from "./terminal";

/** Runs the command line and gives its exit status. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (error instanceof InputError || error instanceof DataError || error instanceof BathtubError) {
      printText(terminal.stderr, error instanceof InputError ? flagAdvice(error) : error.message);
      return exitStatus.badInput;
    }
    const detail = error instanceof Error ? error.stack : String(error);
    printText(terminal.stderr, `This is a bug in Bathtub, not a fault in your data.\n${detail}`);
    return exitStatus.bug;
  }
}

async function dispatch([first, ...rest]: readonly string[], terminal: Terminal): Promise<number> {
  const answer = (text: string): number => {
    printText(terminal.stdout, text);
    return exitStatus.done;
  };
  if (first === undefined) throw new InputError(helpText(commands));
  if (["--help", "-h", "help"].includes(first)) return answer(helpText(commands));
  if (first === "--version") return answer(version);

  const command = commands.find(({ name }) => name === first);
  if (!command) throw unknownCommand(first);
  const call = parseCall(command, rest);
  if (call.switches.has("help")) return answer(helpText([command]));
  if (call.switches.has("version")) return answer(version);
  await checkReportFile(call, terminal);
  const run = await command.load();
  return run(call, terminal);
}

function unknownCommand(typed: string): InputError {
  const names = commands.map(({ name }) => name);
  const meant = suggest(typed, names);
  const advice = meant
    ? `Did you mean ${cite(meant)}?`
    : `Start with one of ${names.join(", ")}, or see “bathtub --help”.`;
  return new InputError(`No command ${cite(typed)}. ${advice}`);
}
