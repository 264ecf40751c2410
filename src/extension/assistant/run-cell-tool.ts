import * as vscode from "vscode";
import { checkCells } from "../../language/checker";
import { writeBlock } from "../../language/write-block";
import { harmlessLines } from "../../view/harmless";
import { resultText } from "../../view/text";
import type { WorkerPool } from "../../workers/pool";
import { type Outcome, runBlocks } from "../notebook/run-blocks";
import { shownBlocks } from "../notebook/shown-blocks";
import { readWorkspaceFile } from "./workspace-files";

/** As `inputSchema` in package.json has it. VS Code does not hold every caller to that. */
export interface ToolInput {
  readonly cell?: unknown;
}

/** The tool for editor assistants: a cell's text in, and the text of its results and mistakes out. */
export async function runCellTool(
  pool: WorkerPool,
  input: ToolInput | undefined,
  token: vscode.CancellationToken,
): Promise<vscode.LanguageModelToolResult> {
  const texts = await answer(pool, input?.cell, token);
  return new vscode.LanguageModelToolResult([new vscode.LanguageModelTextPart(texts.join("\n\n"))]);
}

async function answer(pool: WorkerPool, cell: unknown, token: vscode.CancellationToken): Promise<string[]> {
  if (!vscode.workspace.isTrusted) {
    return ["Nothing was run, since the workspace is in Restricted Mode. Only the user can choose to trust it."];
  }
  const checked = checkCells([typeof cell === "string" ? cell : ""]);
  const abort = new AbortController();
  const listener = token.onCancellationRequested(() => abort.abort());
  try {
    if (token.isCancellationRequested) throw new vscode.CancellationError();
    const outcomes = await runBlocks(checked, 0, shownBlocks(checked[0].blocks), ({ request }) =>
      pool.analyse(request, { readFile: readWorkspaceFile, progress() {} }, abort.signal),
    );
    if (outcomes.length > 0) return outcomes.map(textOf);
    return ["Nothing was run. Give “cell” the text of a block, such as “data pumps” with its “file”."];
  } catch (error) {
    throw abort.signal.aborted ? new vscode.CancellationError() : error;
  } finally {
    listener.dispose();
  }
}

function textOf(outcome: Outcome): string {
  if ("result" in outcome) return resultText(outcome.result);
  const { problem, question } = outcome;
  const lines = [`Line ${problem.line + 1}: ${problem.message}`];
  if (question) {
    lines.push(`Ask the user, and add the keys of the answer to the data block. ${question.prompt}`);
    for (const { label, keys } of question.choices) {
      lines.push(`- ${label}`, ...writeBlock("data", [], keys).split("\n").slice(1));
    }
  }
  return harmlessLines(lines.join("\n"));
}
