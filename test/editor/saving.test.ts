import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { estimates, fitResult } from "./harness/result";
import { fenced, useEditor } from "./harness/workspace";

/** A BOM, front matter, CRLF, prose that holds a fence, odd fences, an empty cell and no last line end. */
const awkward = [
  "\uFEFF---",
  "title: Pumps",
  "---",
  "# Pumps  ",
  "",
  "````text",
  "```bathtub",
  "````",
  "",
  "",
  "~~~~ bathtub",
  "data lab",
  "  values: 10 20 30 40+",
  "~~~~~",
  "```bathtub",
  "```",
  "",
  "```bathtub",
  "fit lab",
  "  model: weibull",
  "```",
].join("\r\n");

const latin1 = Buffer.from("# Durée de vie\n", "latin1");

const workspace = useEditor({ "awkward.relnb": awkward, "latin1.relnb": latin1, "few.csv": "time\n10\n20\n30\n" });

test("saving changes the edited text and no other byte, and stores no output", async () => {
  const { editor } = workspace;
  await editor.open("awkward.relnb");
  await editor.editCell("fit lab", "fit lab\n  model: exponential");
  await editor.toolbar("Run All");
  await expect.poll(() => estimates(fitResult(editor))).toEqual({ rate: 0.03 });

  expect(await editor.isDirty()).toBe(true);
  await editor.save();
  await expect.poll(() => workspace.read("awkward.relnb")).toBe(awkward.replace("weibull", "exponential"));
});

test("an untitled notebook is saved as Markdown, and then reads the file beside it", async () => {
  const { editor } = workspace;
  const cell = "data lab\n  file: few.csv";
  await editor.palette("Bathtub: New reliability notebook");
  await editor.finished();
  await editor.editCell("data lab", cell);
  await editor.page.keyboard.press("ControlOrMeta+S");
  await editor.browseTo(workspace.path("mine.relnb"));

  await editor.activeTab.and(editor.tab("mine.relnb")).waitFor();
  await expect.poll(() => workspace.read("mine.relnb")).toContain(fenced(cell));
  await editor.toolbar("Run All");
  await expect
    .poll(() => fitResult(editor).locator(".reading").allInnerTexts())
    .toEqual([expect.stringContaining("3 units from few.csv")]);
  expect(await editor.errors.count()).toBe(0);
  expect(await editor.isDirty()).toBe(false);
});

test("a notebook that is not UTF-8 is refused, not damaged", async () => {
  const { editor } = workspace;
  // A double click would open it twice, and queue a second dialog.
  await editor.explorerItem("latin1.relnb").click();

  expect(await editor.dialog.innerText()).toContain("not UTF-8");
  expect(readFileSync(workspace.path("latin1.relnb"))).toEqual(latin1);
});
