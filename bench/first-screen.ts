import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Locator } from "playwright-core";
import { name, version } from "../package.json";
import type { Editor } from "../test/editor/harness/editor";
import { launchEditor } from "../test/editor/harness/launch";
import { median, secondsFor, type Finding } from "./timing";

const REPEATS = 5;
const MOST_EXTRA_SECONDS = 0.5;
const POLL_MILLISECONDS = 20;
const MOST_POLLS = 3000;
/** Lets the work of the last turn end, and a context menu come alive. */
const REST_MILLISECONDS = 1000;

/** Its mistake is one line, which VS Code draws itself, with no worker and no renderer of ours. */
const PLAIN_NOTEBOOK = "```bathtub\nfit nothing\n```\n";

/** Playwright's own waiting backs off to half a second between looks, which is as much as the target. */
async function until(found: Locator, count: number): Promise<void> {
  for (let poll = 0; poll < MOST_POLLS; poll++) {
    if ((await found.count().catch(() => 0)) >= count) return;
    await sleep(POLL_MILLISECONDS);
  }
  throw new Error(`The editor never showed ${found}.`);
}

async function secondsFromClick(editor: Editor, target: Locator, found: Locator, count: number): Promise<number> {
  await target.hover();
  await sleep(REST_MILLISECONDS);
  await editor.page.mouse.down();
  const seconds = await secondsFor(() => editor.page.mouse.up().then(() => until(found, count)));
  await editor.finished();
  await editor.discardEditors();
  return seconds;
}

async function secondsToPlots(editor: Editor, file: string): Promise<number> {
  await editor.explorerItem(file).click({ button: "right" });
  const item = editor.page.getByRole("menuitem", { name: "Analyse life data" });
  return secondsFromClick(editor, item, editor.outputs.locator("figure[data-plot]:has(g.role-mark)"), 3);
}

/** The two take turns in one window, each time on a new file. */
async function takeTurns(folder: string): Promise<{ plots: number[]; plain: number[] }> {
  const turns = Array.from({ length: REPEATS + 1 }, (_, turn) => [`aarset${turn}.csv`, `plain${turn}.relnb`]);
  for (const [table, notebook] of turns) {
    copyFileSync("examples/data/aarset.csv", join(folder, table));
    writeFileSync(join(folder, notebook), PLAIN_NOTEBOOK);
  }
  // A process of its own keeps the packager's listing out of the benchmark's table.
  execFileSync(process.execPath, ["--import", "tsx", "scripts/package.ts"]);
  const vsix = resolve(`${name}-${version}.vsix`);
  const editor = await launchEditor({
    vsix,
    folder,
    width: 1440,
    height: 900,
    settings: { "bathtub.runOnOpen": true },
  });
  const [plots, plain]: number[][] = [[], []];
  try {
    for (const [table, notebook] of turns) {
      plots.push(await secondsToPlots(editor, table));
      plain.push(await secondsFromClick(editor, editor.explorerItem(notebook), editor.errors, 1));
    }
  } finally {
    await editor.close();
  }
  return { plots, plain };
}

export async function firstScreen(): Promise<Finding[]> {
  const folder = mkdtempSync(join(tmpdir(), "bathtub-bench-"));
  const { plots, plain } = await takeTurns(folder).finally(() => rmSync(folder, { recursive: true }));
  const [ours, least] = [plots, plain].map((runs) => median(runs.slice(1)));
  return [
    {
      work: "from a right-click to three plots, in VS Code",
      target: `at most ${MOST_EXTRA_SECONDS} s more than a notebook with one line of plain output`,
      measured:
        `${(ours - least).toFixed(2)} s more: ${ours.toFixed(2)} s against ${least.toFixed(2)} s; ` +
        `${plots[0].toFixed(2)} s the first time in a window`,
      met: ours - least <= MOST_EXTRA_SECONDS,
    },
  ];
}
