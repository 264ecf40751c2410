import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { buildBundles } from "../../scripts/lib/bundles";

const TIMES = "5\n11\n21\n31\n46\n75\n";
const root = fs.mkdtempSync(join(tmpdir(), "bathtub-safe-"));
let folder;
const at = (name) => join(folder, name);
const read = (name) => fs.readFileSync(at(name), "utf8");
const notebook = (file) => `\`\`\`bathtub\ndata pumps\n  file: ${file}\n\`\`\`\n`;

beforeAll(() => buildBundles(["cli"], root));
afterAll(() => fs.rmSync(root, { recursive: true }));
beforeEach(() => {
  folder = fs.mkdtempSync(join(root, "case-"));
  fs.mkdirSync(at("data"));
  fs.writeFileSync(at("data/x.html"), TIMES);
});

const shell = (line) =>
  spawnSync("sh", ["-c", `bathtub() { "$NODE" ../cli.js "$@"; }; ${line}`], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, NODE: process.execPath },
  });
const refused = (words) => ({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
const FIT = "bathtub fit data/x.html --model weibull --plot cdf";

describe.skipIf(process.platform === "win32")("the built program", () => {
  test.each([
    `${FIT} --html data/../data/x.html`,
    `ln -s data/x.html r.html; ${FIT} --html r.html`,
    "ln data/x.html r.html; bathtub fit --file data/x.html --html r.html",
    "bathtub fit - --html data/x.html < data/x.html",
    "ln -s data other; bathtub run a.relnb --html other/x.html",
    "ln a.relnb r.html; bathtub run a.relnb --html r.html",
  ])("replaces no input: %s", (line) => {
    fs.writeFileSync(at("a.relnb"), notebook("data\\x.html"));
    expect(shell(line)).toMatchObject(refused("would replace an input"));
    expect([read("data/x.html"), read("a.relnb")]).toEqual([TIMES, notebook("data\\x.html")]);
  });

  test.each(["ln -s nowhere/r.html r.html", "ln -s r.html r.html"])("checks the place before the data: %s", (line) => {
    expect(shell(`${line}; bathtub fit missing.csv --html r.html`)).toMatchObject(refused("Cannot write r.html"));
  });

  test("keeps a link and the permissions of an older report", () => {
    fs.writeFileSync(at("old.html"), "old", { mode: 0o600 });
    expect(shell(`ln -s old.html r.html; ${FIT} --html r.html`).status).toBe(0);
    expect(read("old.html")).toContain("</html>");
    expect(fs.statSync(at("old.html")).mode & 0o777).toBe(0o600);
    expect(fs.readdirSync(folder).sort()).toEqual(["data", "old.html", "r.html"]);
  });

  test("a write that is cut short leaves the older report, and no other file", () => {
    fs.writeFileSync(at("r.html"), "old");
    expect(shell(`ulimit -f 1; ${FIT} --html r.html`)).toMatchObject(refused("Cannot write r.html"));
    expect(read("r.html")).toBe("old");
    expect(fs.readdirSync(folder).sort()).toEqual(["data", "r.html"]);
  });

  test("standard output that is cut short is no success", () => {
    expect(shell(`ulimit -f 1; ${FIT} --json > out.json`)).toMatchObject(refused("Cannot write to standard output"));
  });

  test.skipIf(!fs.existsSync("/dev/full"))("a full disk is called one", () => {
    expect(shell(`${FIT} > /dev/full`)).toMatchObject(refused("The disk is full"));
  });

  test.each(["data\\x.html", "odd\\name.csv"])("a notebook reads %s", (file) => {
    fs.writeFileSync(at("odd\\name.csv"), TIMES);
    fs.writeFileSync(at("a.relnb"), notebook(file));
    expect(JSON.parse(shell("bathtub run a.relnb --json").stdout).blocks[0].result.data.failures).toBe(6);
  });

  test("a message holds no control or bidirectional character", () => {
    expect(shell("bathtub fit 'a\x1b\u202e\u200f\u061cb'").stderr).toContain("Cannot read a\ufffd\ufffd\ufffd\ufffdb.");
  });
});
