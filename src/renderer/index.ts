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
      const send = context.postMessage?.bind(context);
      const result = item.json() as Result;
      const output = outputs.get(item.id) ?? new Output(result, send);
      outputs.set(item.id, output);
      return output.show(element, result, send && editorOf(item.metadata, send));
    },
    disposeOutputItem(id) {
      (id === undefined ? [...outputs.keys()] : [id]).forEach(dispose);
    },
  };
};
