import type { Thread, ThreadListener, Threads } from "./thread";

/** A browser cannot limit a worker's heap, so the number of workers is limited instead. */
const MOST_CORES = 8;

function start<Message>(script: string): Thread<Message> {
  const worker = new Worker(script);
  const listeners = new Set<ThreadListener<Message>>();
  // A Web Worker does not tell of its end, and outlives its errors.
  const terminate = async (): Promise<void> => {
    worker.terminate();
    for (const listener of listeners) listener.onExit(1);
    listeners.clear();
  };
  worker.addEventListener("message", ({ data }) => listeners.forEach((listener) => listener.onMessage?.(data)));
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    const error = new Error(event.message || "The browser could not start a worker. Reload the page.");
    for (const listener of listeners) listener.onError(error);
    void terminate();
  });
  return {
    send: (message) => worker.postMessage(message),
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    terminate,
  };
}

export const threads: Threads = {
  cores: () => Math.min(navigator.hardwareConcurrency || 1, MOST_CORES),
  start,
  // In some browsers VS Code forbids an extension's workers to start others.
  ownScript: () => undefined,
  sendToOwner: (message) => postMessage(message),
  listenToOwner: (onMessage) => addEventListener("message", ({ data }) => onMessage(data)),
};
