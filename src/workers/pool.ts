import { Worker } from "node:worker_threads";
import type { Host } from "../analysis/host";
import { InputError } from "../analysis/input-error";
import type { Result } from "../analysis/result";
import type { Request } from "../language/request";
import { explainFailure } from "./failure";
import type { FromWorker, ToWorker } from "./messages";

/** The thread that runs a request finds threads for its jobs itself. */
export type Caller = Omit<Host, "runJob">;

/** In VS Code all threads share 4 GB. A thread must meet its own limit first, or the extension host dies with it. */
const HEAP_MEGABYTES = 2048;

/** Runs each request on a thread of its own, and keeps one thread warm for the next. */
export class WorkerPool {
  private readonly workers = new Set<Worker>();
  private idle?: Worker;

  constructor(
    private readonly script: string,
    private readonly heapMegabytes = HEAP_MEGABYTES,
  ) {}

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

  /** Starts a thread ahead of the first request, unless there is one. It practises until a request comes. */
  warmUp(): void {
    if (this.workers.size > 0) return;
    this.idle = this.start();
    this.idle.postMessage({ kind: "warm-up" } satisfies ToWorker);
  }

  async dispose(): Promise<void> {
    this.idle = undefined;
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
  }

  private start(): Worker {
    const worker = new Worker(this.script, { resourceLimits: { maxOldGenerationSizeMb: this.heapMegabytes } });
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
        case "first":
          return host.showFirst?.(message.result);
        case "result":
          return resolve(message.result);
        case "mistake":
          return reject(new InputError(message.message, message.place, message.question));
        case "bug":
          return reject(message.error);
      }
    };
    const onError = (error: Error): void => reject(explainFailure(error));
    const onExit = (): void => reject(new Error("The analysis stopped before it had finished. Run it again."));
    const onAbort = (): void => reject(signal?.reason);

    worker.on("message", onMessage).on("error", onError).on("exit", onExit);
    signal?.addEventListener("abort", onAbort);
    stopListening = () => {
      worker.off("message", onMessage).off("error", onError).off("exit", onExit);
      signal?.removeEventListener("abort", onAbort);
    };
    send({ kind: "analyse", request, inStages: host.showFirst !== undefined });
  }).finally(() => stopListening());
}

async function readFor(host: Caller, read: number, path: string): Promise<ToWorker> {
  try {
    return { kind: "file", read, bytes: await host.readFile(path) };
  } catch (error) {
    return { kind: "no-file", read, message: error instanceof Error ? error.message : String(error) };
  }
}
