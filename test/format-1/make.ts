// Records what release 0.1.0 read and printed: `npx tsx test/format-1/make.ts`, from the root of a full clone.
// Run it only to add a case. When a later build fails these fixtures, mend the build.
// That build needs the package read-excel-file for workbooks: install it in .cache/baseline-052f74c/src, and rebuild there.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { baselineBuild, COMMIT, NO_BASELINE } from "../../bench/baseline";
import { runScript } from "../../scripts/lib/run-script";
import type * as Keys from "../../src/language/keys";
import type * as Format from "../../src/language/notebook-format";
import { fieldTypes } from "./field-types";

const folder = join(__dirname, "notebooks");

const CALLS = [
  "fit data/aarset.csv --json",
  "fit data/aarset.csv --model lai --at 20 --life 10% --cost-ratio 5 --region b,lambda --level 0.9 --plot none --json",
  "fit data/aarset.csv --model xie --region alpha,beta,lambda --interval wald --unit h --json",
  "fit data/aarset.csv --model weibull --method all --positions benard --json",
  "fit data/aarset.csv --model weibull --bootstrap 40 --interval bootstrap --seed 3 --json",
  "fit data/aarset.csv --fix shape=2 --censor-at 80 --json",
  "fit --file data/fleet.csv --time time --status status --count count --failure-codes F --model weibull --forecast 6 --cost-ratio 5 --json",
  "fit data/flood-grouped.csv --start start --end end --model weibull --json",
  "fit data/flood.csv --model weibull3 --method mwlse --bins 0.25:0.75:0.05 --points 0.3,0.35,0.45,0.7 --json",
  "fit data/aarset.csv --encoding utf-8 --separator comma --decimal point --model exponential --json",
  "fit --values age,from,site|5,1,N|9,0,N|14,2,N|20,0,N|7,0,S|12,3,S|25,0,S|31,4,S --time age --entry from --by site --model weibull --json",
  "fit --values in,out|01/02/2020,05/06/2020|03/02/2020,09/11/2020|07/03/2020,01/02/2021 --installed in --removed out --dates day-first --model weibull --json",
  "fit --values broke,ran|5,30|11,35|21,40 --failures broke --suspensions ran --model weibull --json",
  "fit --values time,socket|5,A|14,A|30,A|9,B|21,B --renewal socket --censor-at 35 --model weibull --json",
  "fit data/pumps.xlsx --sheet Lives --model weibull --json",
  "simulate --model weibull --parameters shape=2,scale=10 --size 10,20 --runs 400/n --method mle,mps --baseline mps --seed 2 --positions benard --json",
  "simulate --model weibull --parameters shape=2,scale=10 --size 10 --runs 20 --censor-at 12 --with-replacement --fix shape=2 --interval wald --level 0.9 --json",
  "describe --model lai --parameters a=0.06,b=0.35,lambda=0.02 --life 10% --at 20 --cost-ratio 5 --unit h --plot hazard --json",
  "run prose.relnb --json",
  "run aarset.relnb --json",
  "run fleet.relnb --json",
  "fit data/aarset.csv --model weibull",
  "fit data/aarset.csv --model weibull --html -",
  "fit --values 5+|9+ --json",
  "--help",
  "--version",
  "fit --help",
  "fit",
  "fit missing.csv",
  "fit data/aarset.csv --modle lai",
  "fit data/aarset.csv --level 95",
  "fit --values time,state|5,A|6,B|8,A",
  "run missing.relnb",
  "run data/aarset.csv",
  "simulate",
  "fits",
].map((call) => call.split(" ").map((word) => word.replaceAll("|", "\n")));

/** Cells that plain Markdown cannot hold, beside every key that has no flag. */
const AWKWARD_CELLS: Format.NotebookCell[] = [
  { kind: "prose", text: "# Pumps" },
  { kind: "prose", text: "Prose that follows prose." },
  { kind: "prose", text: "" },
  { kind: "prose", text: "A cell, shown and not run:\n\n```bathtub\nfit nothing\n```" },
  {
    kind: "code",
    text: "data drawn\n  draw: weibull\n  parameters: shape=2, scale=10\n  size: 20\n  seed: 4\n  censor-at: 12\n  with-replacement: yes",
  },
  { kind: "prose", text: "<!-- a comment left open" },
  { kind: "code", text: "data lab\n  values: 5 11 21 31 46 75+ # hours\n\nfit lab, drawn\n  model: weibull" },
];

const git = (...args: string[]): Buffer => execFileSync("git", args);

function write(name: string, content: string | Buffer): void {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

runScript(async () => {
  const build = baselineBuild();
  if (build === undefined) throw new Error(NO_BASELINE);
  const released = (path: string) => import(pathToFileURL(resolve(build, "../src/language", path)).href);
  const { keys }: typeof Keys = await released("keys.ts");
  const { parseNotebook, serializeNotebook }: typeof Format = await released("notebook-format.ts");
  const { contributes } = JSON.parse(readFileSync(join(build, "../package.json"), "utf8"));

  for (const path of git("ls-tree", "-r", "--name-only", COMMIT, "examples").toString().trim().split("\n")) {
    write(path.replace("examples/", ""), git("show", `${COMMIT}:${path}`));
  }
  const prose = serializeNotebook({ cells: AWKWARD_CELLS });
  write("prose.relnb", prose);
  write("windows.relnb", `\uFEFF---\ntitle: Pumps\n---\n\n${prose}`.replaceAll("\n", "\r\n"));

  const notebooks = readdirSync(folder).filter((name) => name.endsWith(".relnb"));
  const record = {
    commands: contributes.commands.map(({ command }: { command: string }) => command),
    settings: Object.entries<{ type: string; default: unknown }>(contributes.configuration.properties).map(
      ([name, setting]) => ({ name, type: setting.type, default: setting.default }),
    ),
    notebookTypes: contributes.notebooks.map(({ type, selector }: { type: string; selector: unknown }) => ({
      type,
      selector,
    })),
    keys: keys.flatMap(({ name, blocks, type, isCellOnly }) =>
      blocks.map((block) => ({ block, name, isFlag: !isCellOnly, choices: type.choices ?? [] })),
    ),
    notebooks: notebooks.map((name) => {
      const { cells } = parseNotebook(readFileSync(join(folder, name), "utf8"));
      return { name, cells: cells.map(({ kind, text }) => `${kind} ${text.length}`) };
    }),
    calls: CALLS.map((args) => {
      const { status, stdout, stderr } = spawnSync(process.execPath, [resolve(build, "cli.js"), ...args], {
        cwd: folder,
        encoding: "utf8",
      });
      if (!args.includes("--json")) return { args, status };
      if (status !== 0) throw new Error(`${args.join(" ")}\n${stderr}`);
      const types = Object.entries(fieldTypes(JSON.parse(stdout)));
      return { args, status, fields: Object.fromEntries(types.map(([path, found]) => [path, found.join(" ")])) };
    }),
  };
  writeFileSync(join(__dirname, "released.json"), `${JSON.stringify(record, undefined, 1)}\n`);
});
