import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { buildBundles } from "../../scripts/lib/bundles";
import { root } from "../../scripts/lib/paths";
import { analyse } from "../../src/analysis/analyse";
import { InputError } from "../../src/analysis/input-error";
import { rehearsal } from "../../src/analysis/rehearsal";
import { checkCells } from "../../src/language/checker";
import { WorkerPool } from "../../src/workers/pool";

const folder = mkdtempSync(join(tmpdir(), "bathtub-workers-"));
const host = { readFile: async (path) => readFileSync(join(root, "examples/data", path)), progress() {} };
const fitOf = (file) => checkCells([`fit lab\n  model: lai\ndata lab\n  file: ${file}`])[0].blocks[0].request;

/** Stands in for a worker that hangs, dies or has a bug, as the request says. */
const unrulyWorker = `
  const { parentPort, threadId } = require("node:worker_threads");
  parentPort.on("message", ({ request }) => {
    if (request.first) parentPort.postMessage({ kind: "first", result: "early" });
    if (request.bug) return parentPort.postMessage({ kind: "bug", error: new Error("late") });
    if (request.exit) process.exit(1);
    if (request.crash) throw new RangeError("crashed");
    if (request.hoard) for (const kept = []; ; ) kept.push(new Array(1000).fill(0.5));
    if (request.spin) for (parentPort.postMessage({ kind: "progress", fraction: 0 }); ; ) Atomics.add(request.spin, 0, 1);
    parentPort.postMessage({ kind: "result", result: threadId });
  });`;

let pool;
const start = (script) => (pool = new WorkerPool(join(folder, script)));

beforeAll(async () => {
  await buildBundles(["worker"], folder);
  writeFileSync(join(folder, "unruly.js"), unrulyWorker);
});
afterEach(() => pool.dispose());
afterAll(() => rmSync(folder, { recursive: true }));

test("requests made together each get what the analysis gives on this thread", async () => {
  start("worker.js");
  const requests = [fitOf("aarset.csv"), fitOf("wang.csv")];
  const results = await Promise.all(requests.map((request) => pool.analyse(request, host)));
  expect(results).toEqual([await analyse(requests[0], host), await analyse(requests[1], host)]);
});

test("a file that cannot be read comes back as the user's mistake, with its place", async () => {
  start("worker.js");
  const refusing = { ...host, readFile: () => Promise.reject(new Error("No such file here.")) };
  const error = await pool.analyse(fitOf("lost.csv"), refusing).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain("No such file here.");
  expect(error.place).toMatchObject({ data: "lab", key: "file" });
});

test("a thread is kept for the next request", async () => {
  start("unruly.js");
  expect(await pool.analyse({}, host)).toBe(await pool.analyse({}, host));
});

test("aborting stops a thread that never yields, and the next request gets another", async () => {
  start("unruly.js");
  const first = await pool.analyse({}, host);
  const spin = new Int32Array(new SharedArrayBuffer(4));
  const abort = new AbortController();
  const spinning = pool.analyse({ spin }, { ...host, progress: () => abort.abort() }, abort.signal);

  await expect(spinning).rejects.toMatchObject({ name: "AbortError" });
  expect(await pool.analyse({}, host)).not.toBe(first);
  await expect.poll(() => Atomics.exchange(spin, 0, 0), { timeout: 30_000 }).toBe(0);
});

test("a request that is already aborted does not start", async () => {
  start("unruly.js");
  await expect(pool.analyse({ exit: true }, host, AbortSignal.abort())).rejects.toMatchObject({ name: "AbortError" });
});

test.each([
  [{ exit: true }, "stopped before it had finished"],
  [{ crash: true }, "crashed"],
])("a thread that dies (%o) gives a message, and the next request works", async (request, message) => {
  start("unruly.js");
  await expect(pool.analyse(request, host)).rejects.toThrow(message);
  expect(await pool.analyse({}, host)).toBeGreaterThan(0);
});

test("a thread that runs out of memory says so, and the next request works", async () => {
  pool = new WorkerPool(join(folder, "unruly.js"), 32);
  await expect(pool.analyse({ hoard: true }, host)).rejects.toThrow("ran out of memory. Try fewer");
  expect(await pool.analyse({}, host)).toBeGreaterThan(0);
});

test("a question about the data crosses from the worker", async () => {
  start("worker.js");
  const request = { kind: "data", name: "lab", values: "hours,censor\n10,1\n20,0" };
  const error = await pool.analyse(request, host).catch((thrown) => thrown);
  expect(error.question.choices.length).toBeGreaterThan(1);
  expect(error.question).toEqual((await analyse(request, host).catch((thrown) => thrown)).question);
});

test("a thread that is warming up gives the same two results as any other", async () => {
  start("worker.js").warmUp();
  const [there, here] = [[], []];
  there.push(await pool.analyse(fitOf("aarset.csv"), { ...host, showFirst: (first) => there.push(first) }));
  here.push(await analyse(fitOf("aarset.csv"), { ...host, showFirst: (first) => here.push(first) }));
  expect(there.map(({ display }) => display.pending)).toEqual([true, undefined]);
  expect(there).toEqual(here);
});

test("the rehearsal runs to its end, and changes no later result", async () => {
  const before = await analyse(fitOf("wang.csv"), host);
  expect([...rehearsal()].length).toBeGreaterThan(0);
  expect(await analyse(fitOf("wang.csv"), host)).toEqual(before);
});

test("aborting at the first result gives no whole one, and the next request works", async () => {
  start("worker.js");
  const abort = new AbortController();
  const running = pool.analyse(fitOf("aarset.csv"), { ...host, showFirst: () => abort.abort() }, abort.signal);
  await expect(running).rejects.toMatchObject({ name: "AbortError" });
  expect((await pool.analyse(fitOf("wang.csv"), host)).data.units).toBe(18);
});

test("an error after the first result is not passed over", async () => {
  start("unruly.js");
  const firsts = [];
  const running = pool.analyse({ first: true, bug: true }, { ...host, showFirst: (first) => firsts.push(first) });
  await expect(running).rejects.toThrow("late");
  expect(firsts).toEqual(["early"]);
});
