import type { Job, JobOutcome } from "./jobs";
import type { FitResult } from "./result";

/** What an analysis needs from the place where it runs. */
export interface Host {
  /** Reads a file named as the user wrote it. Rejects with a message that is fit to show. */
  readFile(path: string): Promise<Uint8Array>;
  /** Reports how much of the request is done, from 0 to 1. */
  progress(fraction: number): void;
  /**
   * Takes a fit's finding and first plots, before the rest is computed. A host that has this is one whose reader can
   * switch plots, so its whole result holds the data for every kind.
   */
  showFirst?(result: FitResult): void;
  /** Runs a job on any thread that is free. Many may be waiting at once. */
  runJob<Kind extends Job>(job: Kind): Promise<JobOutcome<Kind>>;
}
