import type { Host } from "../analysis/host";
import { InputError } from "../analysis/input-error";
import type { Result } from "../analysis/result";
import type { Request } from "../language/request";
import { asError } from "../wording";
import { JobPool } from "./job-pool";
import type { Errand, FromWorker, ToWorker } from "./messages";
import type { Thread } from "./thread";
import { threads } from "./threads";

type Worker = Thread<FromWorker>;

/** The pool finds threads for a request's jobs itself. */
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
    // It starts no thread unless the worker hands its jobs back.
    const jobs = new JobPool(this.script);
    let isSound = true;
    try {
      return await converse(worker, request, { ...host, runJob: (job) => jobs.run(job) }, signal);
    } catch (error) {
      isSound = error instanceof InputError;
      throw error;
    } finally {
      void jobs.stop();
      if (isSound && !this.idle) this.idle = worker;
      else void worker.terminate();
    }
  }

  /** Starts a thread ahead of the first request, unless there is one. It practises until a request comes. */
  warmUp(): void {
    if (this.workers.size > 0) return;
    this.idle = this.start();
    this.idle.send({ kind: "warm-up" });
  }

  async dispose(): Promise<void> {
    this.idle = undefined;
    await Promise.all([...this.workers].map((worker) => worker.terminate()));
  }

  private start(): Worker {
    const worker = threads.start<FromWorker>(this.script, this.heapMegabytes);
    const forget = (): void => {
      this.workers.delete(worker);
      if (this.idle === worker) this.idle = undefined;
    };
    this.workers.add(worker);
    worker.listen({ onError: forget, onExit: forget });
    return worker;
  }
}

function converse(worker: Worker, request: Request, host: Host, signal?: AbortSignal): Promise<Result> {
  let stopListening: () => void;

  return new Promise<Result>((resolve, reject) => {
    const onMessage = (message: FromWorker): void => {
      switch (message.kind) {
        case "ask":
          return void replyTo(host, message.ask, message.errand).then(worker.send);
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
    const onExit = (): void => reject(new Error("The analysis stopped before it had finished. Run it again."));
    const onAbort = (): void => reject(signal?.reason);

    const leaveWorker = worker.listen({ onMessage, onError: reject, onExit });
    signal?.addEventListener("abort", onAbort);
    stopListening = () => {
      leaveWorker();
      signal?.removeEventListener("abort", onAbort);
    };
    worker.send({ kind: "analyse", request, inStages: host.showFirst !== undefined });
  }).finally(() => stopListening());
}

async function replyTo(host: Host, ask: number, errand: Errand): Promise<ToWorker> {
  try {
    return {
      kind: "reply",
      ask,
      value: await (errand.kind === "read" ? host.readFile(errand.path) : host.runJob(errand.job)),
    };
  } catch (error) {
    return { kind: "refusal", ask, message: asError(error).message };
  }
}
