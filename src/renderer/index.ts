import type { ActivationFunction } from "vscode-notebook-renderer";
import type { Result } from "../analysis/result";
import { editorOf } from "./editing";
import { Output } from "./output";
import { onThemeChange } from "./theme";

export const activate: ActivationFunction = (context) => {
  const outputs = new Map<string, Output>();
  onThemeChange(() => outputs.forEach((output) => void output.draw()));

  function dispose(id: string): void {
    outputs.get(id)?.dispose();
    outputs.delete(id);
  }

  return {
    renderOutputItem(item, element) {
      dispose(item.id);
      const send = context.postMessage?.bind(context);
      const output = new Output(element, item.json() as Result, send, send && editorOf(item.metadata, send));
      outputs.set(item.id, output);
      return output.draw();
    },
    disposeOutputItem(id) {
      (id === undefined ? [...outputs.keys()] : [id]).forEach(dispose);
    },
  };
};
