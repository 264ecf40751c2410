// A fit never yields, so each runs on a thread that a signal can end.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Host } from "../analysis/host";
import type { Result } from "../analysis/result";
import type { Request } from "../language/request";
import { WorkerPool } from "../workers/pool";
import type { Controls } from "./types";

/** A thread stays warm this long for the next call. Then it ends, so that a script can exit. */
const LINGER_MILLISECONDS = 100;

const pool = new WorkerPool(join(__dirname, "worker.js"));
/** Calls beyond one for each core wait here, in order. */
const waiting = new Set<() => void>();
let running = 0;
let closing: NodeJS.Timeout | undefined;

async function takeTurn(signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  clearTimeout(closing);
  if (running < availableParallelism()) return void running++;
  await new Promise<void>((resolve, reject) => {
    waiting.add(resolve);
    signal.addEventListener("abort", () => {
      if (waiting.delete(resolve)) reject(signal.reason);
    });
  });
}

function passTurn(): void {
  const [next] = waiting;
  if (waiting.delete(next)) return next();
  if (--running === 0) closing = setTimeout(() => void pool.dispose(), LINGER_MILLISECONDS);
}

export async function analyseOnThread(
  request: Request,
  readFile: Host["readFile"],
  { signal, onProgress }: Controls,
): Promise<Result> {
  signal?.throwIfAborted();
  const stopper = new AbortController();
  const stop = (): void => stopper.abort(signal?.reason);
  let reached = -1;
  const progress = (fraction: number): void => {
    if (fraction <= reached) return;
    reached = fraction;
    try {
      onProgress?.(fraction);
    } catch (error) {
      // Thrown from a thread's listener, it would end the caller's process.
      stopper.abort(error);
    }
  };
  signal?.addEventListener("abort", stop);
  try {
    await takeTurn(stopper.signal);
    const result = await pool.analyse(request, { readFile, progress }, stopper.signal).finally(passTurn);
    progress(1);
    stopper.signal.throwIfAborted();
    return result;
  } finally {
    signal?.removeEventListener("abort", stop);
  }
}
