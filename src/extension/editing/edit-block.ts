import * as vscode from "vscode";
import type { Result } from "../../analysis/result";
import type { CheckedBlock } from "../../language/checker";
import { findKey } from "../../language/keys";
import type { BlockEdit, KeyChanges } from "../../view/block-edit";
import { withKeysIn } from "../data-keys";
import { locationOf } from "../files";
import { checkNotebook } from "../notebook/cell-inputs";
import { findOutput } from "../notebook/outputs";
import { rewriteCell } from "../notebook/rewrite-cell";
import { isSoleDataOf } from "../notebook/shown-blocks";
import { readAsking } from "../questions";
import type { Services } from "../services";
import { codeOf } from "../notebook/code-cells";
import { askRole } from "./ask-role";
import { askStress } from "./ask-stress";
import { askValue } from "./ask-value";
import { faultIn } from "./check-changes";
import { findBlock } from "./origin";
import { ownerOf } from "./owner";

interface Target {
  readonly cell: vscode.NotebookCell;
  readonly block: CheckedBlock;
  readonly result: Result;
  /** The block's keys have changed since it gave the result. */
  readonly isEdited: boolean;
}

// A notification turns Markdown into links, which can run commands, so these hold none of the user's text.
const OUTDATED = "The cell has changed since it gave this result, so nothing was written. Run it and try again.";
const OVERRULED = "No key can give the column that role, so nothing was written. Rename its header in the table.";

const decline = (message: string): undefined => void vscode.window.showWarningMessage(message);

/** Writes keys in the block that made an output, or in its data block, and runs their cells. `Freshness` sees to the cells that use the block. */
export async function editBlock(
  services: Services,
  editor: vscode.NotebookEditor,
  { output, keys, ask }: BlockEdit,
): Promise<void> {
  const made = findOutput(editor, output);
  const notebook = checkNotebook(editor.notebook);
  const found = made && findBlock(notebook.get(made.cell)?.blocks ?? [], made.origin);
  if (!made || !found) return decline(OUTDATED);
  const names = [...Object.keys(keys ?? {}), ...(ask && "key" in ask ? [ask.key] : [])];
  const owner: Target = { ...made, ...found, ...ownerOf(names, { cell: made.cell, block: found.block }, notebook) };
  const target = ask && "column" in ask ? dataTargetOf(owner) : owner;
  if (!target) return decline(OUTDATED);
  const { cell, block } = target;
  const text = cell.document.getText();

  let asked: KeyChanges | undefined = {};
  if (ask && "key" in ask) asked = await askKey(target, ask.key, keys);
  else if (ask && "column" in ask) asked = await changeRole(services, target, ask.column);
  else if (ask) asked = await addStress(target, ask.stress);
  if (!asked || cell.document.isClosed) return;
  if (cell.document.getText() !== text) return decline(OUTDATED);

  const changes = { ...keys, ...asked };
  const fault = faultAt(target, changes);
  if (fault !== undefined) {
    services.log.warn(fault);
    return decline("That change would leave a mistake in the cell. The Output panel has details, under Bathtub.");
  }
  await rewriteCell(cell, withKeysIn(text, block.syntax, changes), [cell, made.cell]);
}

/** A fit shows the preview of its data block, which may be in another cell. */
function dataTargetOf(target: Target): Target | undefined {
  const { request } = target.block;
  if (request.kind !== "fit") return target;
  for (const [cell, { blocks }] of checkNotebook(target.cell.notebook)) {
    const block = blocks.find((each) => isSoleDataOf(request, each.request));
    if (block) return { ...target, cell, block };
  }
  return undefined;
}

function faultAt({ cell, block }: Target, changes: KeyChanges): string | undefined {
  const { cells, texts } = codeOf(cell.notebook);
  return faultIn(texts, cells.indexOf(cell), block, changes);
}

async function askKey(target: Target, name: string, others?: KeyChanges): Promise<KeyChanges | undefined> {
  const key = findKey(target.block.request.kind, name);
  // The check of the changes refuses a key that the block does not have.
  if (!key) return { [name]: "" };
  const value = await askValue(key, (typed) => faultAt(target, { ...others, [name]: typed }));
  return value === undefined ? undefined : { [name]: value };
}

async function addStress(target: Target, index: number): Promise<KeyChanges | undefined> {
  const { result, block } = target;
  const offer = result.kind === "fit" ? result.data.stressColumns?.[index] : undefined;
  if (!offer || block.request.kind !== "fit") return decline(OUTDATED);
  return askStress(offer, block.request, (changes) => faultAt(target, changes));
}

/** The changes include the answers to any questions that the new reading raises, so that Escape leaves the cell alone. */
async function changeRole({ pool }: Services, target: Target, column: number): Promise<KeyChanges | undefined> {
  const { cell, block, result, isEdited } = target;
  if (result.kind !== "data" && result.kind !== "fit") return undefined;
  const text = cell.document.getText();
  const read = (changes: KeyChanges) =>
    readAsking(pool, withKeysIn(text, block.syntax, changes), block.name, locationOf(cell.notebook));

  const shown = result.display.preview;
  const current = isEdited || result.kind === "fit" ? await read({}) : { reading: result, answers: {} };
  if (!current) return undefined;
  const preview = current.reading?.display.preview;
  if (!preview?.names?.[column] || preview.header[column] !== shown?.header[column]) return decline(OUTDATED);

  const choice = await askRole(preview, preview.names, column);
  if (!choice) return undefined;
  const changes = { ...current.answers, ...choice.changes };
  const settled = await read(changes);
  if (!settled) return undefined;
  const isOverruled = settled.reading && settled.reading.display.preview.roles[column] !== choice.role;
  if (isOverruled && Object.keys(settled.answers).length === 0) return decline(OVERRULED);
  return { ...changes, ...settled.answers };
}
