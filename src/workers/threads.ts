import { availableParallelism } from "node:os";
import { parentPort, Worker } from "node:worker_threads";
import type { Threads } from "./thread";

/** Node's words for a thread that fills its heap name no cure. Any other error stays as it is. */
function explainFailure(error: NodeJS.ErrnoException): Error {
  if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") return error;
  return new Error("The analysis ran out of memory. Try fewer rows, models or runs.", { cause: error });
}

export const threads: Threads = {
  cores: availableParallelism,
  start(script, heapMegabytes) {
    const worker = new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: heapMegabytes } });
    return {
      send: (message) => worker.postMessage(message),
      listen({ onMessage = () => {}, onError, onExit }) {
        const onFailure = (error: Error): void => onError(explainFailure(error));
        worker.on("message", onMessage).on("error", onFailure).on("exit", onExit);
        return () => worker.off("message", onMessage).off("error", onFailure).off("exit", onExit);
      },
      terminate: () => worker.terminate(),
    };
  },
  ownScript: () => __filename,
  sendToOwner: (message) => parentPort?.postMessage(message),
  listenToOwner: (onMessage) => parentPort?.on("message", onMessage),
};
