import { checkCells, type CheckedBlock } from "../../language/checker";
import { findKey } from "../../language/keys";
import type { KeyChanges } from "../../view/block-edit";
import { withKeysIn } from "../data-keys";

/** Why these changes cannot be made to a block in one of a notebook's code cells, or undefined if they can. */
export function faultIn(
  cellTexts: readonly string[],
  cell: number,
  { request, syntax }: CheckedBlock,
  changes: KeyChanges,
): string | undefined {
  for (const name of Object.keys(changes)) {
    const key = findKey(request.kind, name);
    // An output may change how data are read and fitted, but not which data.
    if (key?.name !== name || key.type.names === "file" || key.type.isMultiline) {
      return `A result cannot set “${name}” in a ${request.kind} block.`;
    }
  }
  const before = new Set(checkCells(cellTexts)[cell].problems.map(({ message }) => message));
  const { blocks, problems } = checkCells(cellTexts.with(cell, withKeysIn(cellTexts[cell], syntax, changes)))[cell];
  if (blocks.some(({ line }) => line === syntax.keyword.line)) return undefined;
  return (problems.find(({ message }) => !before.has(message)) ?? problems[0]).message;
}
