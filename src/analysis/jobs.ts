// Work that can be shared among threads. Jobs and their outcomes are plain data.
import { runBootstrapJob, type BootstrapJob } from "./bootstrap-job";
import { runSimulationJob, type SimulationJob } from "./simulation-job";

export type Job = BootstrapJob | SimulationJob;

const runners = { bootstrap: runBootstrapJob, simulation: runSimulationJob };

export type JobOutcome<Kind extends Job> = ReturnType<(typeof runners)[Kind["kind"]]>;

export function runJob<Kind extends Job>(job: Kind): JobOutcome<Kind> {
  return (runners[job.kind] as (job: Job) => unknown)(job) as JobOutcome<Kind>;
}
