import type { BlockEdit } from "../view/block-edit";
import { onActivate } from "./buttons";

/** Asks the extension to change the block that made this output. */
export type Edit = (change: Pick<BlockEdit, "keys" | "ask">) => void;

/** Undefined for an output that does not say where it came from. */
export function editorOf(metadata: unknown, send: (message: BlockEdit) => void): Edit | undefined {
  const output = (metadata as { id?: unknown } | undefined)?.id;
  return typeof output === "string" ? (change) => send({ kind: "edit-block", output, ...change }) : undefined;
}

/** Sets the preview's headers to work. They stand in the order of the columns. */
export function enableRoleChanges(container: HTMLElement, edit: Edit): void {
  container.querySelectorAll<HTMLElement>("button.change-role").forEach((button, column) => {
    onActivate(button, () => edit({ ask: { column } }));
  });
}
