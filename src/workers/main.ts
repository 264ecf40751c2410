// The entry point of a worker thread.
import { parentPort } from "node:worker_threads";
import { analyse } from "../analysis/analyse";
import type { Host } from "../analysis/host";
import { InputError } from "../analysis/input-error";
import type { Request } from "../language/request";
import type { FromWorker, ToWorker } from "./messages";

const send = (message: FromWorker): void => parentPort?.postMessage(message);

const waiting = new Map<number, { resolve(bytes: Uint8Array): void; reject(error: Error): void }>();
let reads = 0;

const host: Host = {
  readFile: (path) =>
    new Promise((resolve, reject) => {
      waiting.set(++reads, { resolve, reject });
      send({ kind: "read", read: reads, path });
    }),
  progress: (fraction) => send({ kind: "progress", fraction }),
};

async function answer(request: Request): Promise<void> {
  try {
    send({ kind: "result", result: await analyse(request, host) });
  } catch (error) {
    if (error instanceof InputError) send({ kind: "mistake", message: error.message, place: error.place });
    else send({ kind: "bug", error });
  }
}

parentPort?.on("message", (message: ToWorker) => {
  if (message.kind === "analyse") return void answer(message.request);
  const read = waiting.get(message.read);
  waiting.delete(message.read);
  if (message.kind === "file") read?.resolve(message.bytes);
  else read?.reject(new Error(message.message));
});
