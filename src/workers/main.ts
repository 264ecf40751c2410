// The entry point of a worker thread, which answers either requests or the jobs that they share out.
import { analyse } from "../analysis/analyse";
import type { Host } from "../analysis/host";
import { InputError } from "../analysis/input-error";
import { runJob, type Job } from "../analysis/jobs";
import type { FitResult } from "../analysis/result";
import type { Request } from "../language/request";
import { JobPool } from "./job-pool";
import type { Errand } from "./messages";
import { threads } from "./threads";
import { WarmUp } from "./warm-up";

const send = threads.sendToOwner;

const waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
let asks = 0;
const script = threads.ownScript();
const jobs = script === undefined ? undefined : new JobPool(script);
const warmUp = new WarmUp();

function ask<Value>(errand: Errand): Promise<Value> {
  return new Promise((resolve, reject) => {
    waiting.set(++asks, { resolve, reject });
    send({ kind: "ask", ask: asks, errand });
  });
}

const host: Host = {
  readFile: (path) => ask({ kind: "read", path }),
  progress: (fraction) => send({ kind: "progress", fraction }),
  runJob: (job) => jobs?.run(job) ?? ask({ kind: "job", job }),
};

const showFirst = (result: FitResult): void => send({ kind: "first", result });

async function answer(request: Request, inStages: boolean): Promise<void> {
  warmUp.pause();
  try {
    jobs?.prepareFor(request);
    send({ kind: "result", result: await analyse(request, inStages ? { ...host, showFirst } : host) });
  } catch (error) {
    if (!(error instanceof InputError)) send({ kind: "bug", error });
    else send({ kind: "mistake", message: error.message, place: error.place, question: error.question });
  } finally {
    // A thread for each core is too much memory to keep between runs.
    void jobs?.stop();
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

threads.listenToOwner((message) => {
  if (message.kind === "analyse") return void answer(message.request, message.inStages);
  if (message.kind === "warm-up") return warmUp.start();
  if (message.kind === "job") return work(message.job);
  const asked = waiting.get(message.ask);
  waiting.delete(message.ask);
  if (message.kind === "reply") asked?.resolve(message.value);
  else asked?.reject(new Error(message.message));
});
