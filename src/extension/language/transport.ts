import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

/** A client whose server is a process. */
export function clientOf(id: string, name: string, script: string, options: LanguageClientOptions): BaseLanguageClient {
  return new LanguageClient(id, name, { module: script, transport: TransportKind.ipc }, options);
}
