import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { buildBundles } from "../../scripts/lib/bundles";
import { runProgram } from "../../src/cli/program";
import { keys } from "../../src/language/keys";

const WANG = "5 11 21 31 46 75 98 122 145 165 195 224 245 293 321 330 350 420";
const example = (name) => fileURLToPath(new URL(`../../examples/data/${name}.csv`, import.meta.url));
const directory = mkdtempSync(join(tmpdir(), "bathtub-cli-"));
mkdirSync(join(directory, "study"));
writeFileSync(join(directory, "study", "wang.csv"), WANG.replaceAll(" ", "\n"));
beforeAll(() => buildBundles(["cli"], directory));
afterAll(() => rmSync(directory, { recursive: true }));

async function bathtub(args, input = "") {
  const output = { stdout: "", stderr: "" };
  const status = await runProgram(args, {
    directory,
    workerScript: join(directory, "worker.js"),
    stdin: Readable.from([Buffer.from(input)]),
    stdout: { write: (text) => (output.stdout += text) },
    stderr: { write: (text) => (output.stderr += text) },
  });
  return { status, ...output };
}

async function json(args, input) {
  const { status, stdout, stderr } = await bathtub([...args, "--json"], input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

function notebook(...cells) {
  const text = ["# Study", ...cells.map((cell) => `\`\`\`bathtub\n${cell}\n\`\`\``)].join("\n\n");
  writeFileSync(join(directory, "study", "a.relnb"), text);
  return "study/a.relnb";
}

test("the built program bootstraps on its threads, exits, and keeps a piped stderr empty", async () => {
  const args = ["fit", "--values", WANG, "--model", "weibull", "--interval", "bootstrap", "--bootstrap", "100"];
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(directory, "cli.js"), ...args, "--json"], {
    encoding: "utf8",
    timeout: 60_000,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(JSON.parse(stdout).fits[0].bootstrap).toEqual({ resamples: 100, unfitted: 0 });
  expect(JSON.parse(stdout)).toEqual(await json(args));
});

test("with no failures, a model of one parameter gets a bound", async () => {
  const [fit] = (await json(["fit", "--values", "100+ 200+ 300+", "--model", "exponential"])).fits;
  expect(fit.status).toBe("bound-only");
  expect(fit.parameters.rate.upper).toBeCloseTo(-Math.log(0.05) / 600, 8);
});

test("--plot is checked, though nothing is drawn", async () => {
  expect(await bathtub(["fit", "--values", WANG, "--plot", "hazzard"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("“hazard”"),
  });
});

describe("fit", () => {
  test.each([
    ["a file", ["study/wang.csv"], ""],
    ["--file", ["--file=study/wang.csv"], ""],
    ["standard input", ["-"], WANG.replaceAll(" ", "\n")],
    ["--values", ["--values", WANG], ""],
  ])("Wang's data from %s", async (_, source, input) => {
    const { format, data, fits } = await json(["fit", ...source, "--model", "Weibull"], input);
    expect([format, data.units, fits.length]).toEqual([1, 18, 1]);
    expect(fits[0].parameters.shape.estimate).toBeCloseTo(1.145792692, 5);
  });

  test("data keys and fit keys are flags, and a list may be repeated", async () => {
    const flags = ["--censor-at", "26.4", "--model", "weibull", "--model", "lai,xie", "--level", "90%"];
    const { level, data, fits } = await json(["fit", example("aarset"), ...flags]);
    expect([level, data.failures, data.suspensions, fits.length]).toEqual([0.9, 19, 31, 3]);
    expect(fits.find(({ model }) => model === "weibull").logLikelihood).toBeCloseTo(-89.31932657, 5);
  });

  test("--fix holds a parameter", async () => {
    const { fits } = await json(["fit", example("type1-a"), "--model", "sarhan-zaindin", "--fix", "gamma=2"]);
    expect(fits[0].parameters.gamma.estimate).toBe(2);
    expect(fits[0].logLikelihood).toBeCloseTo(-5.901484066, 5);
  });

  test("prints text unless asked for JSON", async () => {
    const { status, stdout } = await bathtub(["fit", "study/wang.csv", "--model", "weibull"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/18 units.*1\.146/s);
  });

  test("a file's text cannot send commands to the terminal", async () => {
    const { status, stdout } = await bathtub(["fit", "-", "--model", "weibull"], "time (\x1b[2J)\n5\n7\n9\n20\n");
    expect(status).toBe(0);
    expect(stdout).not.toContain("\x1b");
  });
});

describe("run", () => {
  test("each block's result is what its own command prints", async () => {
    const path = notebook("fit wang\n  model: weibull", "# Beside the notebook\ndata wang\n  file: wang.csv");
    const { format, blocks } = await json(["run", path]);
    expect(format).toBe(1);
    expect(blocks).toMatchObject([
      { kind: "fit", name: "wang", line: 4 },
      { kind: "data", name: "wang", line: 10 },
    ]);
    const alone = await json(["fit", "study/wang.csv", "--model", "weibull"]);
    expect(blocks[0].result).toEqual({ ...alone, data: { ...alone.data, sources: ["wang.csv"] } });
    expect((await bathtub(["run", path])).stdout).toMatch(/== fit wang \(line 4\) ==.*1\.146.*== data wang/s);
  });

  test.each([
    [["data a\n  values: 1 2", "fit a\n  model: wiebull"], /^study\/a.relnb:10: No model “wiebull”.*\n$/],
    [["data a\n  values:\n    1 2 3 4\n    5 6x", "fit a"], /^study\/a.relnb:7: .*“6x”.*\n$/],
    [["fit a", "data a\n  file: none.csv"], /^study\/a.relnb:9: .*none\.csv.*\n$/],
    [[], /nothing to run/],
  ])("a mistake in %j is reported once, at its line", async (cells, message) => {
    const outcome = await bathtub(["run", notebook(...cells), "--json"]);
    expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("calls", () => {
  test("--help lists every key, and --version the version", async () => {
    const { status, stdout } = await bathtub(["--help"]);
    expect(status).toBe(0);
    for (const { name } of keys.filter((key) => !key.isCellOnly)) expect(stdout).toContain(`--${name} `);
    expect(stdout).not.toContain("--draw");
    expect((await bathtub(["--version"])).stdout).toBe(`${version}\n`);
  });

  test.each([
    [[], /Usage/],
    [["fti"], /Did you mean “fit”/],
    [["fit"], /Give one file/],
    [["fit", "a.csv", "--values", "1 2"], /Give one file/],
    [["fit", "none.csv"], /no such file/],
    [["fit", "study"], /folder/],
    [["fit", "-"], /standard input.*empty/],
    [["fit", "-", "--modle", "lai"], /Did you mean “--model”/],
    [["fit", "-", "--model"], /--model needs a value/],
    [["fit", "-", "--model", "wiebull"], /^--model: No model “wiebull”. Did you mean “weibull”\?\n$/],
    [["fit", "-", "--life", "10"], /10% or 0.1/],
    [["fit", "-", "--censor-at", "-5"], /above 0/],
    [["fit", "-", "--level", "0.9", "--level", "0.8"], /twice/],
    [["fit", "--values", "100+ 200+ 300+", "--model", "weibull"], /no failure/i],
    [["run"], /Give one notebook/],
    [["run", "none.relnb"], /no such file/],
  ])("%j exits with 2 and no stack trace", async (args, message) => {
    const outcome = await bathtub(args);
    expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(outcome.stderr).not.toMatch(/^\s+at .*:\d+/m);
  });
});

describe("bathtub describe", () => {
  test("gives the Weibull's closed-form lives over a grid", async () => {
    const { results } = await json(["describe", "--model", "weibull", "--parameters", "shape=0.5 2,scale=100"]);
    expect(results.map(({ hazardShape }) => hazardShape)).toEqual(["decreasing", "increasing"]);
    expect(results[0].life[0].estimate).toBeCloseTo(100 * Math.log(0.9) ** 2, 9);
    expect(results[1].life[1].estimate).toBeCloseTo(100 * Math.sqrt(Math.LN2), 9);
  });

  test.each([
    [["--model", "weibull"], "Add --parameters"],
    [["--model", "weibull", "--parameters", "shape=1", "2"], "Put a grid in quotes"],
    [["--model", "linear-rate", "--parameters", "alpha=0,beta=0"], "no lives to describe"],
  ])("refuses %j", async (args, advice) => {
    expect(await bathtub(["describe", ...args])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(advice),
    });
  });
});

describe("a file that could mean two things", () => {
  const unclear = "hours,censor\n10,1\n20,1\n35,0\n50,1\n";

  test("is refused with flags that each settle it", async () => {
    const { status, stderr } = await bathtub(["fit", "-"], unclear);
    expect(status).toBe(2);
    const failures = {};
    for (const [, flags] of stderr.matchAll(/^ {2}(--.*?) {2}\(/gm)) {
      const { data } = await json(["fit", "-", "--model", "exponential", ...flags.split(" ")], unclear);
      failures[flags.match(/--failure-codes (\S+)/)?.[1]] = data.failures;
    }
    expect(failures).toMatchObject({ 0: 1, 1: 3 });
  });

  test("in a notebook, is refused with the lines to add", async () => {
    writeFileSync(join(directory, "study", "unclear.csv"), unclear);
    const { stderr } = await bathtub(["run", notebook("data a\n  file: unclear.csv")]);
    expect(stderr).toMatch(/to the data block:\n.*failure-codes: [01]/);
  });
});

test("a file over 500 MB is refused", async () => {
  writeFileSync(join(directory, "huge.csv"), "");
  // More than Node reads at once, so only its size can give this message.
  truncateSync(join(directory, "huge.csv"), 3e9);
  expect(await bathtub(["fit", "huge.csv"])).toMatchObject({ status: 2, stderr: expect.stringContaining("500 MB") });
});

test("a name's terminal escapes reach neither text, JSON nor a message", async () => {
  const unit = "\x1b[2J\x9b\u202e";
  const args = ["fit", "--values", WANG, "--model", "exponential", "--unit", unit];
  for (const call of [args, [...args, "--json"], ["fit", unit]]) {
    const { stdout, stderr } = await bathtub(call);
    expect(stdout + stderr).toContain("[2J");
    expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  }
  expect((await json(args)).data.unit).toBe(unit);
});

describe("simulate", () => {
  const study = ["simulate", "--model", "weibull", "--parameters", "shape=1,scale=100", "--fix", "shape=1"];

  test("the mean of n exponential lives is unbiased, with variance scale² / n", async () => {
    const { results } = await json([...study, "--size", "10", "--size", "40", "--runs", "40000/n"]);
    expect(results.map(({ size, runs }) => [size, runs])).toEqual([
      [10, 4000],
      [40, 1000],
    ]);
    for (const {
      size,
      parameters: { scale },
    } of results) {
      expect(Math.abs(scale.bias)).toBeLessThan(4 * scale.biasError);
      expect(Math.abs(scale.mse - 100 ** 2 / size)).toBeLessThan(4 * scale.mseError);
    }
  });

  test("--with-replacement is a switch, which does not swallow the next flag", async () => {
    const result = await json([...study, "--with-replacement", "--censor-at", "50", "--size", "20", "--runs", "10"]);
    expect(result).toMatchObject({ withReplacement: true, censorAt: 50 });
  });

  test.each([
    [study, /Add --size/],
    [[...study, "--size", "20", "50"], /takes only flags/],
    [[...study, "--size", "20", "--with-replacement"], /--with-replacement: .*censor-at/],
    [[...study, "--size", "20", "--with-replacement=no"], /takes no value/],
    [[...study, "--size", "1000000", "--runs", "1000000"], /times the limit/],
    [["fit", "--values", WANG, "--draw", "weibull"], /No flag “--draw”/],
  ])("%j is refused", async (args, message) => {
    expect(await bathtub(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  test("a notebook draws a sample, fits it and runs a study", async () => {
    const truth = "weibull\n  parameters: shape=2, scale=100\n  size: 400";
    const path = notebook(
      `data lab\n  draw: ${truth}\nfit lab\n  model: weibull`,
      `simulate\n  model: ${truth}\n  runs: 5`,
    );
    const { blocks } = await json(["run", path]);
    expect(blocks.map(({ kind }) => kind)).toEqual(["data", "fit", "simulate"]);
    const { shape } = blocks[1].result.fits[0].parameters;
    expect(Math.abs(shape.estimate - 2)).toBeLessThan(4 * shape.se);
    expect(blocks[2].result.results).toMatchObject([{ size: 400, runs: 5 }]);
  });
});

describe("--html", () => {
  const written = (name) => readFileSync(join(directory, name), "utf8");
  const weibull = ["--model", "weibull", "--parameters", "shape=2, scale=100"];

  test.each([
    ["hazard", ["fit", "study/wang.csv", "--model", "weibull"]],
    ["density", ["describe", ...weibull]],
    ["bias", ["simulate", ...weibull, "--size", "10,20", "--runs", "20"]],
  ])("keeps the %s plot, and shows the command", async (plot, args) => {
    expect(await bathtub([...args, "--html", `${plot}.html`])).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(written(`${plot}.html`)).toMatch(
      new RegExp(`data-plot="${plot}"><div [^>]*><h4>[^<]*</h4></div><div [^>]*><svg `),
    );
    expect(written(`${plot}.html`)).toContain(`<code>bathtub ${args.slice(0, 3).join(" ")}`);
  });

  test("the built program puts each result of a notebook after its cell", () => {
    const name = notebook("data wang\n  file: wang.csv", "", "fit wang\n  model: weibull\n  plot: cdf");
    const { stdout, stderr } = spawnSync(process.execPath, ["cli.js", "run", name, "--html", "-"], {
      cwd: directory,
      encoding: "utf8",
    });
    expect(stderr).toBe("");
    expect(stdout).toMatch(
      /<h1>Study<.*<code>data wang.*<code>fit wang.*data-plot="cdf".*<h2>The data<.*data-plot="ttt"/s,
    );
  });

  test("goes with --json, and replaces an older report", async () => {
    writeFileSync(join(directory, "old.html"), "old");
    const args = ["fit", "study/wang.csv", "--model", "weibull"];
    expect(await json([...args, "--html=old.html"])).toEqual(await json(args));
    expect(written("old.html")).toContain("<svg ");
  });

  test.each([
    [["--html"], "needs a file"],
    [["--html", "a.html", "--html", "b.html"], "twice"],
    [["--html", "study"], "It is a folder"],
    [["--html", "nowhere/a.html"], "no such folder"],
    [["--html", "study/wang.csv"], "not a web page"],
    [["--html", "-", "--json"], "standard output"],
    [["--html", "a.html", "--model", "weibul"], "Did you mean"],
  ])("refuses %j and writes nothing", async (args, message) => {
    const outcome = await bathtub(["fit", "study/wang.csv", ...args]);
    expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
    expect(existsSync(join(directory, "a.html"))).toBe(false);
    expect(written("study/wang.csv")).toBe(WANG.replaceAll(" ", "\n"));
  });
});

test("the answer to a question on failure modes can be added to the command as it is printed", async () => {
  const table = "Hours,Status,Mode\n310,F,Seal\n455,F,Shaft\n520,S,\n740,F,Seal\n905,S,";
  const args = ["fit", "-", "--model", "exponential", "--by", "Mode"];
  const answer = "--by none --status Mode --failure-codes Seal";
  expect(await bathtub(args, table)).toMatchObject({ status: 2, stderr: expect.stringContaining(answer) });
  expect((await json([...args, ...answer.split(" ")], table)).data).toMatchObject({ failures: 2, suspensions: 3 });
});
