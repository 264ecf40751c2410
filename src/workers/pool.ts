import { Worker } from "node:worker_threads";
import type { Host } from "../analysis/host";
import { InputError } from "../analysis/input-error";
import type { Result } from "../analysis/result";
import type { Request } from "../language/request";
import type { FromWorker, ToWorker } from "./messages";

/** The thread that runs a request finds threads for its jobs itself. */
export type Caller = Omit<Host, "runJob">;

/** Runs each request on a thread of its own, and keeps one thread warm for the next. */
export class WorkerPool {
  private readonly workers = new Set<Worker>();
  private idle?: Worker;

  constructor(private readonly script: string) {}

  /** `analyse`, off this thread. A fit never yields, so aborting ends the thread, and its jobs' threads with it. */
  async analyse(request: Request, host: Caller, signal?: AbortSignal): Promise<Result> {
    signal?.throwIfAborted();
    const worker = this.idle ?? this.start();
    this.idle = undefined;
    let isSound = true;
    try {
      return await converse(worker, request, host, signal);
    } catch (error) {
      isSound = error instanceof InputError;
      throw error;
    } finally {
      if (isSound && !this.idle) this.idle = worker;
      else void worker.terminate();
    }
  }

  async dispose(): Promise<void> {
    this.idle = undefined;
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    const forget = (): void => {
      this.workers.delete(worker);
      if (this.idle === worker) this.idle = undefined;
    };
    this.workers.add(worker);
    return worker.on("error", forget).on("exit", forget);
  }
}

function converse(worker: Worker, request: Request, host: Caller, signal?: AbortSignal): Promise<Result> {
  const send = (message: ToWorker): void => worker.postMessage(message);
  let stopListening: () => void;

  return new Promise<Result>((resolve, reject) => {
    const onMessage = (message: FromWorker): void => {
      switch (message.kind) {
        case "read":
          return void readFor(host, message.read, message.path).then(send);
        case "progress":
          return host.progress(message.fraction);
        case "result":
          return resolve(message.result);
        case "mistake":
          return reject(new InputError(message.message, message.place, message.question));
        case "bug":
          return reject(message.error);
      }
    };
    const onExit = (): void => reject(new Error("The analysis stopped before it had finished."));
    const onAbort = (): void => reject(signal?.reason);

    worker.on("message", onMessage).on("error", reject).on("exit", onExit);
    signal?.addEventListener("abort", onAbort);
    stopListening = () => {
      worker.off("message", onMessage).off("error", reject).off("exit", onExit);
      signal?.removeEventListener("abort", onAbort);
    };
    send({ kind: "analyse", request });
  }).finally(() => stopListening());
}

async function readFor(host: Caller, read: number, path: string): Promise<ToWorker> {
  try {
    return { kind: "file", read, bytes: await host.readFile(path) };
  } catch (error) {
    return { kind: "no-file", read, message: error instanceof Error ? error.message : String(error) };
  }
}
