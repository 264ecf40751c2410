import { InputError, type Question } from "../../analysis/input-error";
import type { Result } from "../../analysis/result";
import type { CheckedBlock, CheckedCell, Problem } from "../../language/checker";
import { locate } from "../../language/locate";

export type Outcome = { readonly result: Result } | { readonly problem: Problem; readonly question?: Question };

/** Runs these blocks of one cell. Their outcomes and the checker's problems come in the order of the cell's lines. */
export async function runBlocks(
  checked: readonly CheckedCell[],
  cell: number,
  blocks: readonly CheckedBlock[],
  analyse: (block: CheckedBlock) => Promise<Result>,
): Promise<Outcome[]> {
  const found: { line: number; outcome: Outcome }[] = checked[cell].problems.map((problem) => ({
    line: problem.line,
    outcome: { problem },
  }));
  for (const block of blocks) {
    try {
      found.push({ line: block.line, outcome: { result: await analyse(block) } });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const place = locate(checked, cell, checked[cell].blocks.indexOf(block), error.place);
      const problem = { ...place, message: error.message };
      found.push({ line: block.line, outcome: { problem, question: error.question } });
    }
  }
  return found.sort((one, other) => one.line - other.line).map(({ outcome }) => outcome);
}
