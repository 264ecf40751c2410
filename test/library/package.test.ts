// The library as its users have it: packed, and installed outside the checkout.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { name, version } from "../../package.json";
import { findProgram, run } from "../../scripts/lib/programs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "bathtub-library-"));
const example = (path) => join(root, "examples", path);
let bathtub;

beforeAll(() => {
  const npm = findProgram("npm");
  // Packing rebuilds `dist`, which the editor's tests are reading meanwhile.
  const checkout = join(project, "checkout");
  const isSource = (path) => !["node_modules", "dist", ".git", ".cache"].includes(relative(root, path));
  cpSync(root, checkout, { recursive: true, filter: isSource });
  symlinkSync(join(root, "node_modules"), join(checkout, "node_modules"), "junction");
  run(npm, ["pack", "--pack-destination", project], { cwd: checkout });
  rmSync(checkout, { recursive: true });
  writeFileSync(join(project, "package.json"), "{}");
  run(npm, ["install", "--offline", "--no-audit", "--no-fund", `./${name}-${version}.tgz`], { cwd: project });
  bathtub = createRequire(join(project, "package.json"))(name);
});
afterAll(() => rmSync(project, { recursive: true }));

/** The status is null if the script has to be ended. */
function node(args, files = {}) {
  for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project,
    encoding: "utf8",
    timeout: 60_000,
  });
  return { status, stdout, stderr };
}

const printed = (...args) => JSON.parse(node([`node_modules/${name}/dist/cli.js`, ...args, "--json"]).stdout);
const failureOf = (promise) =>
  promise.then(
    () => expect.fail("It did not reject."),
    (error) => error,
  );

const FIT = 'fit({ values: [5, 11, 21, 31, 46], model: "exponential", censorAt: 40 })';
const ENDLESS = { model: "weibull", parameters: { shape: 2, scale: 1 }, size: 50, runs: 1e8 };

describe("installed", () => {
  test.each([
    ["fit.mjs", 'import { fit } from "bathtub";'],
    ["fit.cjs", 'const { fit } = require("bathtub");'],
  ])("%s fits, and exits by itself", (file, load) => {
    const { status, stdout, stderr } = node([file], {
      [file]: `${load} ${FIT}.then((r) => console.log(r.fits[0].mean.estimate));`,
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    // The time on test over the failures.
    expect(Number(stdout)).toBeCloseTo((5 + 11 + 21 + 31 + 40) / 4, 6);
  });

  test("it needs no other package", () => {
    expect(readdirSync(join(project, "node_modules")).filter((entry) => !entry.startsWith("."))).toEqual([name]);
  });

  test("tsc takes good calls, and catches each bad one", () => {
    const good = `import { fit, simulate, plan, run, plots, report } from "bathtub";
      export async function main(): Promise<number | null | undefined> {
        await simulate({ model: "weibull", parameters: { shape: [1, 2], scale: 9 }, size: [10], withReplacement: true, censorAt: 4 });
        await fit({ file: { name: "a.csv", bytes: new Uint8Array() }, life: [0.1], fix: { shape: 2 }, stress: { T: "arrhenius" }, use: { T: 40 } });
        const size: number = (await plan({ reliability: "90%", at: 1, shape: 2, duration: 2 })).size;
        await report(await run({ text: "" }), { onProgress: (share) => share * size });
        const result = await ${FIT};
        await plots(result);
        return result.fits[0].parameters?.scale.estimate;
      }`;
    const bad = [
      "fit({ values: [1], censorAtt: 40 });",
      "fit({ values: [1], censorAt: [40] });",
      'fit({ values: [1], stress: { T: "arrhenious" } });',
      "fit({ values: [1], runs: 10 });",
      'fit({ draw: "weibull" });',
      "plan({ reliability: 0.9, at: 1, duration: 2 });",
      "fit({ values: [1] }).then((result) => result.display);",
    ];
    const files = {
      "good.mts": good,
      "good.cts": good,
      "bad.mts": ['import { fit, plan } from "bathtub";', ...bad].join("\n"),
    };
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    const { stdout } = node(
      [tsc, "--noEmit", "--strict", "--skipDefaultLibCheck", "--module", "node16", ...Object.keys(files)],
      files,
    );
    expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(bad.map((_, index) => `bad.mts(${index + 2}`));
    expect(stdout).toContain("Did you mean to write 'censorAt'?");
  });
});

describe("a result is what --json prints", () => {
  test("of a fit under stress", async () => {
    const file = example("data/motorettes.csv");
    const options = {
      model: ["weibull", "lognormal"],
      stress: { temp: "arrhenius" },
      use: { temp: 130 },
      life: [0.1, "50%"],
    };
    const flags =
      "--model weibull,lognormal --stress temp=arrhenius --use temp=130 --life 10%,50% --temperature celsius";
    expect(await bathtub.fit({ file, ...options, temperature: "celsius" })).toStrictEqual(
      printed("fit", file, ...flags.split(" ")),
    );
  });

  test.each([
    [
      "fit",
      { values: "5 11 21+", model: "weibull", fix: { shape: 2 }, plot: [] },
      ["--values", "5 11 21+", "--model=weibull", "--fix=shape=2"],
    ],
    [
      "describe",
      { model: "weibull", parameters: { shape: [0.5, 2], scale: 100 } },
      ["--model=weibull", "--parameters=shape=0.5 2, scale=100"],
    ],
    ["plan", { reliability: 0.9, at: 1, shape: 2, size: 8 }, ["--reliability=90%", "--at=1", "--shape=2", "--size=8"]],
    [
      "simulate",
      { ...ENDLESS, runs: 20, withReplacement: false },
      ["--model=weibull", "--parameters=shape=2,scale=1", "--size=50", "--runs=20"],
    ],
    ["run", { file: example("stress.relnb") }, [example("stress.relnb")]],
  ])("of %s", async (command, options, flags) => {
    const shares = [];
    const result = await bathtub[command](options, { onProgress: (share) => shares.push(share) });
    expect(result).toStrictEqual(printed(command, ...flags));
    expect(shares).toEqual(shares.toSorted((first, second) => first - second));
    expect(shares.at(-1)).toBe(1);
  });
});

describe("bad input", () => {
  test.each([
    ["fit", { values: [1, 2], censorAtt: 4 }, "bad-option", "Did you mean “censorAt”?"],
    ["fit", { values: [1, 2], costRatio: 0.5 }, "bad-option", "costRatio: Give a ratio above 1."],
    ["fit", { values: [1, NaN] }, "bad-option", "in place of NaN"],
    ["fit", { values: [1, "", 3] }, "bad-option", "is not one time"],
    ["fit", { values: ["hours", 1, 3] }, "bad-option", "is not one time"],
    ["fit", { values: [1, 2], censorAt: null }, "bad-option", "in place of null"],
    ["fit", { values: [1], file: "a.csv" }, "bad-option", "either file or values"],
    ["fit", { file: new Uint8Array(3) }, "bad-option", "bytes with a name"],
    ["fit", undefined, "bad-option", "an object of options"],
    ["fit", { values: [1, -2] }, "bad-option", "of 0 or more"],
    ["fit", { values: "time\n1\n-2\n3" }, "bad-data", "negative"],
    ["fit", { file: "missing.csv" }, "bad-data", "Cannot read missing.csv"],
    ["plan", { at: 1, shape: 1, size: 5 }, "bad-option", "Add reliability."],
    ["run", { text: "```bathtub\nfit nothing\n```" }, "bad-notebook", "notebook:2:"],
    ["run", "missing.relnb", "bad-notebook", "Cannot read missing.relnb"],
    ["report", { kind: "fit" }, "bad-option", "the very object"],
  ])("%s(%j) is %s", async (command, options, code, words) => {
    const error = await failureOf(bathtub[command](options));
    expect(error).toBeInstanceOf(bathtub.BathtubError);
    expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
  });

  test("a question's choice settles it", async () => {
    const bytes = new TextEncoder().encode('t,State\n5,"A, worn"\n6,B\n8,"A, worn"\n9,B\n12,B');
    const options = { file: { name: "pumps.csv", bytes }, model: "exponential" };
    const { code, choices } = await failureOf(bathtub.fit(options));
    expect(code).toBe("question");
    const choice = choices.find((each) => String(each.options.failureCodes) === "A, worn");
    expect(choice.label).toBe("A, worn is a failure");
    expect((await bathtub.fit({ ...options, ...choice.options })).data).toMatchObject({ units: 5, failures: 2 });
  });
});

describe("stopping", () => {
  test("an aborted study and the calls that wait behind it leave nothing running", () => {
    const script = `import { simulate } from "bathtub";
      import { availableParallelism } from "node:os";
      const controls = { signal: AbortSignal.timeout(1000) };
      const calls = Array.from({ length: availableParallelism() + 1 }, () => simulate(${JSON.stringify(ENDLESS)}, controls));
      console.log(...new Set((await Promise.allSettled(calls)).map(({ reason }) => reason.name)));`;
    expect(node(["stop.mjs"], { "stop.mjs": script })).toMatchObject({ status: 0, stdout: "TimeoutError\n" });
  });

  test("a fit stops at its signal, or when its callback throws, and the next one runs", async () => {
    const long = { file: example("data/aarset.csv"), bootstrap: 100_000 };
    expect((await failureOf(bathtub.fit(long, { signal: AbortSignal.timeout(200) }))).name).toBe("TimeoutError");
    const onProgress = () => expect.fail("enough");
    expect((await failureOf(bathtub.fit({ values: [1, 2], model: "weibull" }, { onProgress }))).message).toBe("enough");
    expect((await bathtub.fit({ values: [1, 2], model: "exponential" })).data.units).toBe(2);
  });
});

test("plots and the report are of the bytes that were fitted, and only the report loads Vega", async () => {
  const file = join(project, "lives.csv");
  writeFileSync(file, "time\n5\n11\n21\n31\n46");
  const result = await bathtub.fit({ file, model: "weibull" });
  rmSync(file);
  const isVegaLoaded = () => Object.keys(createRequire(file).cache).some((path) => path.endsWith("report.js"));

  const plots = await bathtub.plots(result);
  expect(plots.map((plot) => plot.name)).toEqual(["qq", "hazard", "region"]);
  const { compile } = await import("vega-lite");
  for (const { spec } of plots) expect(compile(spec).spec.marks).not.toEqual([]);
  expect(isVegaLoaded()).toBe(false);

  const page = await bathtub.report(result);
  expect(page).toContain("<title>Life data: lives.csv</title>");
  expect(page.match(/<svg [^>]*class="marks"/g)).toHaveLength(3);
  expect(isVegaLoaded()).toBe(true);
});
