import type { FromJobThread, FromWorker, ToWorker } from "./messages";

export interface ThreadListener<Message> {
  onMessage?(message: Message): void;
  /** The thread ends after an error. */
  onError(error: Error): void;
  onExit(code: number): void;
}

export interface Thread<Message> {
  send(message: ToWorker): void;
  /** Returns the function that stops the listening. */
  listen(listener: ThreadListener<Message>): () => void;
  terminate(): Promise<unknown>;
}

/** What Node and a browser do differently. `threads.ts` is for the one, and `threads.web.ts` for the other. */
export interface Threads {
  cores(): number;
  start<Message>(script: string, heapMegabytes: number): Thread<Message>;
  /** Inside a thread: its own script, if it may start threads itself. */
  ownScript(): string | undefined;
  /** Inside a thread: these two talk to whoever started it. */
  sendToOwner(message: FromWorker | FromJobThread): void;
  listenToOwner(onMessage: (message: ToWorker) => void): void;
}
