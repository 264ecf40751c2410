import type { CheckedBlock } from "../../language/checker";
import type { Request } from "../../language/request";

export function isSoleDataOf(fit: Request, data: Request): boolean {
  return fit.kind === "fit" && data.kind === "data" && fit.data.length === 1 && fit.data[0].name === data.name;
}

/** A fit says how its data were read, so a data block that is fitted alone in its own cell needs no output. */
export function shownBlocks(blocks: readonly CheckedBlock[]): CheckedBlock[] {
  return blocks.filter((block) => !blocks.some(({ request }) => isSoleDataOf(request, block.request)));
}
