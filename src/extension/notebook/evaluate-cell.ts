import * as vscode from "vscode";
import { InputError } from "../../analysis/input-error";
import { checkCells, type Problem } from "../../language/checker";
import { locate } from "../../language/locate";
import type { Caller, WorkerPool } from "../../workers/pool";
import { originOf } from "../editing/origin";
import { locationOf, readNamedFile } from "../files";
import type { Mistake } from "./diagnostics";
import type { Unsettled } from "./offer-answer";
import { errorOutput, resultItems, resultOutput } from "./outputs";
import { shownBlocks } from "./shown-blocks";
import type { StagedOutputs } from "./staged-outputs";
import { codeOf } from "./code-cells";

export interface Evaluation {
  readonly outputs: vscode.NotebookCellOutput[];
  readonly mistakes: Mistake[];
  readonly unsettled: Unsettled[];
}

/** Works out a cell from the notebook's text as it is now. Nothing is kept from any earlier run. */
export async function evaluateCell(
  pool: WorkerPool,
  cell: vscode.NotebookCell,
  staged: StagedOutputs,
  signal: AbortSignal,
  progress: (fraction: number) => void,
): Promise<Evaluation> {
  const { notebook } = cell;
  const { cells: codeCells, texts } = codeOf(notebook);
  const checked = checkCells(texts);
  const cellIndex = codeCells.indexOf(cell);
  const { problems, blocks } = checked[cellIndex];

  const evaluation: Evaluation = { outputs: [], mistakes: [], unsettled: [] };
  const complain = ({ message, cell: index, line, start, end }: Problem): void => {
    const culprit = codeCells[index];
    const place = culprit === cell ? `Line ${line + 1}` : `Cell ${culprit.index + 1}, line ${line + 1}`;
    evaluation.outputs.push(errorOutput(place, message));
    evaluation.mistakes.push({ message, document: culprit.document, range: new vscode.Range(line, start, line, end) });
  };

  problems.forEach(complain);
  const shown = shownBlocks(blocks);
  for (const [index, block] of shown.entries()) {
    const origin = originOf(blocks, block);
    let first: vscode.NotebookCellOutput | undefined;
    const host: Caller = {
      readFile: (path) => readNamedFile(path, locationOf(notebook)),
      progress: (fraction) => progress((index + fraction) / shown.length),
      showFirst(result) {
        first = resultOutput(result, origin);
        void staged.show([...evaluation.outputs, first]);
      },
    };
    try {
      const result = await pool.analyse(block.request, host, signal);
      if (first) staged.complete(first, resultItems(result));
      evaluation.outputs.push(first ?? resultOutput(result, origin));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const location = locate(checked, cellIndex, blocks.indexOf(block), error.place);
      complain({ message: error.message, ...location });
      if (error.question && error.place.data !== undefined) {
        evaluation.unsettled.push({ name: error.place.data, holder: codeCells[location.cell], stopped: cell });
      }
    }
  }
  return evaluation;
}
