import type { Request } from "./request";

export interface BlockKind {
  readonly name: Request["kind"];
  readonly help: string;
  /** Whether the words after the keyword give data its name, or name the data to use. Absent when it takes none. */
  readonly names?: "declares" | "uses";
  /** Keys of which exactly one must be given. */
  readonly oneOf?: readonly string[];
}

export const blockKinds: readonly BlockKind[] = [
  {
    name: "data",
    help: "Reads or draws life data and gives it a name.",
    names: "declares",
    oneOf: ["file", "values", "draw"],
  },
  { name: "fit", help: "Fits models to life data and ranks them.", names: "uses" },
  { name: "simulate", help: "Draws many samples from a model, fits each, and compares the methods." },
  { name: "describe", help: "Shows a model at given parameters, with no data." },
  { name: "plan", help: "Finds the units or the time that a test needs to demonstrate a reliability." },
];

export function findBlockKind(keyword: string): BlockKind | undefined {
  return blockKinds.find((kind) => kind.name === keyword.toLowerCase());
}
