import { LanguageClient } from "vscode-languageclient/browser";
import type * as onNode from "./transport";

/** A client whose server is a Web Worker. */
export const clientOf: typeof onNode.clientOf = (id, name, script, options) =>
  new LanguageClient(id, name, new Worker(script), options);
