// Work that can be shared among threads. Jobs and their outcomes are plain data.
import { runBootstrapJob, type BootstrapJob } from "./bootstrap";

export type Job = BootstrapJob;

const runners = { bootstrap: runBootstrapJob };

export type Outcome<Kind extends Job> = ReturnType<(typeof runners)[Kind["kind"]]>;

export function runJob<Kind extends Job>(job: Kind): Outcome<Kind> {
  return (runners[job.kind] as (job: Job) => unknown)(job) as Outcome<Kind>;
}
