import { flagsOf } from "../language/keys";
import type { Call, CommandSyntax } from "./arguments";
import type { Terminal } from "./terminal";

export interface Command extends CommandSyntax {
  readonly operand?: string;
  readonly help: string;
  /** Loaded when called, so that no command pays for another's libraries. It gives the exit status. */
  load(): Promise<(call: Call, terminal: Terminal) => Promise<number>>;
}

export const commands: readonly Command[] = [
  {
    name: "fit",
    operand: "FILE",
    help: "Fits models to a table of life data and ranks them.",
    keys: [...flagsOf("data"), ...flagsOf("fit")],
    load: async () => (await import("./fit-command")).fitCommand,
  },
  {
    name: "simulate",
    help: "Draws many samples from a model, fits each, and compares the methods.",
    keys: flagsOf("simulate"),
    load: async () => (await import("./simulate-command")).simulateCommand,
  },
  {
    name: "describe",
    help: "Shows a model at given parameters, with no data.",
    keys: flagsOf("describe"),
    load: async () => (await import("./describe-command")).describeCommand,
  },
  {
    name: "plan",
    help: "Finds the units or the time that a test needs to demonstrate a reliability.",
    keys: flagsOf("plan"),
    load: async () => (await import("./plan-command")).planCommand,
  },
  {
    name: "run",
    operand: "NOTEBOOK",
    help: "Runs every block of a .relnb notebook.",
    keys: [],
    load: async () => (await import("./run-command")).runCommand,
  },
];
