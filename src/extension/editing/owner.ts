import type { CheckedBlock, CheckedCell } from "../../language/checker";
import { findKey } from "../../language/keys";

export interface PlacedBlock<Cell> {
  readonly cell: Cell;
  readonly block: CheckedBlock;
}

/** The block that these keys belong in: a fit's one data block, in whichever cell, if they are keys of that alone. */
export function ownerOf<Cell>(
  names: readonly string[],
  made: PlacedBlock<Cell>,
  notebook: ReadonlyMap<Cell, CheckedCell>,
): PlacedBlock<Cell> {
  const { request } = made.block;
  const areForData = names.length > 0 && names.every((name) => !findKey("fit", name) && findKey("data", name));
  if (request.kind !== "fit" || request.data.length !== 1 || !areForData) return made;
  for (const [cell, { blocks }] of notebook) {
    const block = blocks.find((each) => each.request.kind === "data" && each.request.name === request.data[0].name);
    if (block) return { cell, block };
  }
  return made;
}
