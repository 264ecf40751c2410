import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { buildBundles } from "../../scripts/lib/bundles";
import { analyse } from "../../src/analysis/analyse";
import { runJob } from "../../src/analysis/jobs";
import { checkCells } from "../../src/language/checker";
import { JobPool } from "../../src/workers/job-pool";
import { WorkerPool } from "../../src/workers/pool";

const folder = mkdtempSync(join(tmpdir(), "bathtub-jobs-"));
const requestWith = (seed) =>
  checkCells([
    `fit lab\n  model: weibull\n  interval: bootstrap\n  bootstrap: 120\n  seed: ${seed}\n  plot: none\n` +
      "data lab\n  values: 5 11 21 31 46 75+ 98 122+ 145 165",
  ])[0].blocks[0].request;

const unrulyThread = `
  const { parentPort, resourceLimits, threadId } = require("node:worker_threads");
  parentPort.on("message", ({ job }) => {
    if (job.exit) process.exit(3);
    if (job.hoard) for (const kept = []; ; ) kept.push(new Array(1000).fill(0.5));
    if (job.limit) return parentPort.postMessage({ kind: "outcome", outcome: resourceLimits.maxOldGenerationSizeMb });
    if (job.crash) throw new RangeError("crashed");
    parentPort.postMessage({ kind: "outcome", outcome: { threadId, index: job.index } });
  });`;

/** The real worker, except that its jobs never end. Each counts in memory that the test can read. */
const endlessJobs = `
  const { parentPort, getEnvironmentData, setEnvironmentData } = require("node:worker_threads");
  parentPort.on("message", ({ kind, request }) => {
    if (kind === "analyse") setEnvironmentData("spin", request.spin);
    if (kind === "job") for (const spin = getEnvironmentData("spin"); ; ) Atomics.add(spin, 0, 1);
  });`;

function poolOf(script, size, heapMegabytes) {
  const pool = new JobPool(join(folder, script), size, heapMegabytes);
  onTestFinished(() => pool.stop());
  return pool;
}

beforeAll(async () => {
  await buildBundles(["worker"], folder);
  writeFileSync(join(folder, "unruly.js"), unrulyThread);
  writeFileSync(join(folder, "endless.js"), endlessJobs + readFileSync(join(folder, "worker.js"), "utf8"));
});
afterAll(() => rmSync(folder, { recursive: true }));

test("a seed gives one result on any number of threads, and another seed gives another", async () => {
  const here = { progress() {}, runJob: async (job) => runJob(job) };
  const expected = await analyse(requestWith(7), here);
  expect(expected.fits[0].interval).toBe("bootstrap");
  for (const size of [1, 3]) {
    const pool = poolOf("worker.js", size);
    expect(await analyse(requestWith(7), { ...here, runJob: (job) => pool.run(job) })).toEqual(expected);
  }
  const editor = new WorkerPool(join(folder, "worker.js"));
  onTestFinished(() => editor.dispose());
  for (let run = 0; run < 2; run++) expect(await editor.analyse(requestWith(7), here)).toEqual(expected);
  expect((await analyse(requestWith(8), here)).fits).not.toEqual(expected.fits);
});

test("a seed gives one simulation on 1 and 3 threads, and another seed gives another", async () => {
  const simulate = (seed, threads) => {
    const pool = poolOf("worker.js", threads);
    const text = `simulate\n  model: weibull\n  parameters: shape=0.5 2, scale=100\n  size: 10, 30\n  runs: 200\n  method: mle, mps\n  seed: ${seed}`;
    return analyse(checkCells([text])[0].blocks[0].request, { progress() {}, runJob: (job) => pool.run(job) });
  };
  const expected = await simulate(7, 1);
  expect(expected.results).toHaveLength(8);
  expect(await simulate(7, 3)).toEqual(expected);
  expect((await simulate(8, 1)).results).not.toEqual(expected.results);
});

test("hundreds of jobs share the threads, and each gets its own outcome", async () => {
  const pool = poolOf("unruly.js", 3);
  const indices = [...Array(500).keys()];
  const outcomes = await Promise.all(indices.map((index) => pool.run({ index })));
  expect(outcomes.map(({ index }) => index)).toEqual(indices);
  expect(new Set(outcomes.map(({ threadId }) => threadId)).size).toBe(3);
});

test.each([
  [{ exit: true }, "exited with code 3"],
  [{ crash: true }, "crashed"],
])("a thread that dies (%o) rejects the waiting jobs too, and the next job works", async (job, why) => {
  const pool = poolOf("unruly.js", 1);
  const settled = await Promise.allSettled([pool.run(job), pool.run({})]);
  for (const { reason } of settled) expect(reason.message).toMatch(new RegExp(`^A worker thread stopped.*${why}`));
  expect(await pool.run({ index: 4 })).toMatchObject({ index: 4 });
});

test("a missing worker and a job that throws are both reported", async () => {
  await expect(poolOf("lost.js", 1).run({})).rejects.toThrow("lost.js");
  await expect(poolOf("worker.js", 1).run({ kind: "bootstrap", model: "none" })).rejects.toThrow();
});

test("cancelling a request ends the threads of its jobs", async () => {
  const editor = new WorkerPool(join(folder, "endless.js"));
  onTestFinished(() => editor.dispose());
  const spin = new Int32Array(new SharedArrayBuffer(4));
  const abort = new AbortController();
  const running = editor.analyse({ ...requestWith(1), spin }, { progress() {} }, abort.signal);
  await expect.poll(() => Atomics.load(spin, 0), { timeout: 30_000 }).not.toBe(0);
  abort.abort();
  await expect(running).rejects.toMatchObject({ name: "AbortError" });
  await expect.poll(() => Atomics.exchange(spin, 0, 0), { timeout: 30_000 }).toBe(0);
});

test("a job that fills its thread's heap says so, and the next job works", async () => {
  const pool = poolOf("unruly.js", 1, 32);
  await expect(pool.run({ hoard: true })).rejects.toThrow("ran out of memory. Try fewer");
  expect(await pool.run({ limit: true })).toBe(32);
});

test("job threads share a heap limit by default", async () => {
  expect(await poolOf("unruly.js", 2).run({ limit: true })).toBe(768);
});
