import type { Job, JobOutcome } from "../analysis/jobs";
import type { Request } from "../language/request";
import { hasJobs } from "../analysis/workload";
import type { FromJobThread } from "./messages";
import type { Thread } from "./thread";
import { threads } from "./threads";

type JobThread = Thread<FromJobThread>;

interface Task {
  readonly job: Job;
  resolve(outcome: unknown): void;
  reject(error: unknown): void;
}

/** The threads share what the analysis thread leaves of VS Code's 4 GB, but each must have room for a large sample. */
const SHARED_HEAP_MEGABYTES = 1536;
const LEAST_HEAP_MEGABYTES = 512;

/** Shares jobs among threads, in the order in which they came. Ending the thread that owns it ends them all. */
export class JobPool {
  /** Each thread, with the task that it is on. */
  private readonly threads = new Map<JobThread, Task | undefined>();
  private readonly queue: Task[] = [];

  constructor(
    private readonly script: string,
    private readonly size = threads.cores(),
    private readonly heapMegabytes = Math.max(Math.floor(SHARED_HEAP_MEGABYTES / size), LEAST_HEAP_MEGABYTES),
  ) {}

  /** If the request will have jobs, the threads start now, and load while its data are read and fitted. */
  prepareFor(request: Request): void {
    if (!hasJobs(request)) return;
    while (this.threads.size < this.size) this.start();
  }

  run<Kind extends Job>(job: Kind): Promise<JobOutcome<Kind>> {
    return new Promise((resolve, reject) => {
      this.queue.push({ job, resolve: (outcome) => resolve(outcome as JobOutcome<Kind>), reject });
      this.dispatch();
    });
  }

  /** Rejects every unfinished job and ends the threads. A later job starts new ones. */
  async stop(reason: unknown = new Error("The work was stopped before it had finished.")): Promise<void> {
    const running = [...this.threads.keys()];
    for (const task of [...this.threads.values(), ...this.queue.splice(0)]) task?.reject(reason);
    this.threads.clear();
    await Promise.all(running.map((thread) => thread.terminate()));
  }

  private dispatch(): void {
    while (this.queue.length > 0) {
      const idle = [...this.threads].find(([, task]) => !task)?.[0];
      if (!idle && this.threads.size >= this.size) return;
      const thread = idle ?? this.start();
      const [task] = this.queue.splice(0, 1);
      this.threads.set(thread, task);
      thread.send({ kind: "job", job: task.job });
    }
  }

  private start(): JobThread {
    const thread = threads.start<FromJobThread>(this.script, this.heapMegabytes);
    // The jobs of a run are of no use without each other, and what ended one thread would end the next.
    const fail = (why: string, cause?: unknown): void => {
      if (!this.threads.has(thread)) return;
      void this.stop(new Error(`A worker thread stopped before it had finished: ${why}`, { cause }));
    };
    thread.listen({
      onError: (error) => fail(error.message, error),
      onExit: (code) => fail(`it exited with code ${code}.`),
      onMessage: (message) => {
        const task = this.threads.get(thread);
        if (!task) return;
        this.threads.set(thread, undefined);
        this.dispatch();
        if (message.kind === "outcome") task.resolve(message.outcome);
        else task.reject(message.error);
      },
    });
    this.threads.set(thread, undefined);
    return thread;
  }
}
