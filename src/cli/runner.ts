import { analyse } from "../analysis/analyse";
import type { Host } from "../analysis/host";
import type { Result } from "../analysis/result";
import type { Request } from "../language/request";
import { JobPool } from "../workers/job-pool";
import type { Call } from "./arguments";
import { ProgressBar } from "./progress-bar";
import type { Terminal } from "./terminal";

/** Runs a command's `count` requests, one after another, with one set of threads and one progress bar. */
export class Runner {
  private readonly jobs: JobPool;
  private readonly bar: ProgressBar;
  private done = 0;

  constructor(
    private readonly call: Call,
    terminal: Terminal,
    private readonly readFile: Host["readFile"],
    private readonly count = 1,
  ) {
    this.jobs = new JobPool(terminal.workerScript);
    this.bar = new ProgressBar(terminal.stderr);
  }

  async analyse(request: Request): Promise<Result> {
    const before = this.done++;
    this.jobs.prepareFor(request);
    // Neither text nor JSON has plots, and their bands are most of the work.
    return analyse("plot" in request && this.call.html === undefined ? { ...request, plot: [] } : request, {
      readFile: this.readFile,
      progress: (fraction) => this.bar.show((before + fraction) / this.count),
      runJob: (job) => this.jobs.run(job),
    });
  }

  /** Must come before anything is printed. The process cannot exit until it has. */
  async close(): Promise<void> {
    await this.jobs.stop();
    this.bar.clear();
  }
}
