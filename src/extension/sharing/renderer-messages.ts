import { strToU8 } from "fflate";
import * as vscode from "vscode";
import { isBlockEdit } from "../../view/block-edit";
import { isSavedPlot } from "../../view/saved-plot";
import { editBlock } from "../editing/edit-block";
import { fileNameOf } from "../files";
import type { Services } from "../services";
import { askWhereToSave, save } from "./saving";

const NOTICE_MILLISECONDS = 5000;

export async function onRendererMessage(
  services: Services,
  editor: vscode.NotebookEditor,
  message: unknown,
): Promise<void> {
  if (isBlockEdit(message)) return editBlock(services, editor, message);
  if (!isSavedPlot(message)) return services.log.warn("The renderer sent a message that is not understood.");
  const { format, name, content } = message;
  const target = await askWhereToSave(editor.notebook, `-${name}.${format}`, {
    title: "Save plot",
    filters: { [`${format.toUpperCase()} image`]: [format] },
  });
  const bytes = format === "png" ? strToU8(atob(content), true) : strToU8(content);
  const saved = target && (await save(editor.notebook, target, bytes));
  if (saved) vscode.window.setStatusBarMessage(`Saved ${fileNameOf(saved)}`, NOTICE_MILLISECONDS);
}
