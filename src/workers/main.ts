// The entry point of a worker thread, which answers either requests or the jobs that they share out.
import { parentPort } from "node:worker_threads";
import { analyse } from "../analysis/analyse";
import type { Host } from "../analysis/host";
import { InputError } from "../analysis/input-error";
import { runJob, type Job } from "../analysis/jobs";
import type { FitResult } from "../analysis/result";
import type { Request } from "../language/request";
import { JobPool } from "./job-pool";
import type { FromJobThread, FromWorker, ToWorker } from "./messages";
import { WarmUp } from "./warm-up";

const send = (message: FromWorker | FromJobThread): void => parentPort?.postMessage(message);

const waiting = new Map<number, { resolve(bytes: Uint8Array): void; reject(error: Error): void }>();
let reads = 0;
const jobs = new JobPool(__filename);
const warmUp = new WarmUp();

const host: Host = {
  readFile: (path) =>
    new Promise((resolve, reject) => {
      waiting.set(++reads, { resolve, reject });
      send({ kind: "read", read: reads, path });
    }),
  progress: (fraction) => send({ kind: "progress", fraction }),
  runJob: (job) => jobs.run(job),
};

const showFirst = (result: FitResult): void => send({ kind: "first", result });

async function answer(request: Request, inStages: boolean): Promise<void> {
  warmUp.pause();
  try {
    jobs.prepareFor(request);
    send({ kind: "result", result: await analyse(request, inStages ? { ...host, showFirst } : host) });
  } catch (error) {
    if (!(error instanceof InputError)) send({ kind: "bug", error });
    else send({ kind: "mistake", message: error.message, place: error.place, question: error.question });
  } finally {
    // A thread for each core is too much memory to keep between runs.
    void jobs.stop();
    // A command reads its data first, and then leaves this thread idle while the notebook opens.
    if (request.kind === "data") warmUp.resume();
  }
}

function work(job: Job): void {
  try {
    send({ kind: "outcome", outcome: runJob(job) });
  } catch (error) {
    send({ kind: "bug", error });
  }
}

parentPort?.on("message", (message: ToWorker) => {
  if (message.kind === "analyse") return void answer(message.request, message.inStages);
  if (message.kind === "warm-up") return warmUp.start();
  if (message.kind === "job") return work(message.job);
  const read = waiting.get(message.read);
  waiting.delete(message.read);
  if (message.kind === "file") read?.resolve(message.bytes);
  else read?.reject(new Error(message.message));
});
