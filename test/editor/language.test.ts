import { expect, test } from "vitest";
import { fenced, useEditor } from "./harness/workspace";

const table = "Serial,Hours run,State\nA1,120,F\nA2,340,S\nA3,510,F\n";
const data = (file) => `data pumps\n  file: ${file}`;

const workspace = useEditor({
  "pumps.csv": table,
  "large.csv": table.replace("Hours run", "Hours logged") + "A4,700,F\n".repeat(700_000),
  "misspelt.relnb": fenced(data("pumps.csv"), "fit pumps\n  model: wiebull"),
  "columns.relnb": fenced(data("pumps.csv"), "fit pumps\n  model: lai"),
  "hover.relnb": fenced(data("pumps.csv"), "fit pumps\n  model: lai"),
});

/** Puts the cursor at the end of a line. */
async function goTo(text) {
  const { notebook, page } = workspace.editor;
  await notebook.locator(".view-line", { hasText: text }).click();
  await page.keyboard.press("End");
}

/** Presses a key until its widget shows, because the server may still be starting. */
async function summon(act, widget) {
  await expect
    .poll(async () => {
      await act();
      return widget.waitFor({ timeout: 1500 }).then(
        () => true,
        () => false,
      );
    })
    .toBe(true);
}

test("a mistake is listed once, run or not, and its quick fix mends it", async () => {
  const { editor } = workspace;
  const { page } = editor;
  await editor.open("misspelt.relnb");
  await editor.showProblems("misspelt.relnb");
  const listed = () => editor.problems.allInnerTexts();
  await editor.editCell("wiebull", "fit pumps\n  model: weibul");
  await expect.poll(listed).toEqual([expect.stringContaining("No model “weibul”")]);
  await editor.toolbar("Run All");
  await editor.errors.filter({ hasText: "No model “weibul”" }).waitFor();
  expect(await listed()).toHaveLength(1);

  await goTo("weibul");
  await page.keyboard.press("ControlOrMeta+.");
  await page.locator(".action-widget .monaco-list-row.focused", { hasText: "Change to “weibull”" }).waitFor();
  await page.keyboard.press("Enter");
  await expect.poll(listed).toEqual([]);
  await editor.save();
  expect(workspace.read("misspelt.relnb")).toContain("model: weibull\n");
});

test("files and columns are completed, for a large file too", async () => {
  const { editor } = workspace;
  const { page } = editor;
  const choose = async (label) => {
    const row = page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: label });
    await summon(() => page.keyboard.press("Control+Space"), row);
    await page.keyboard.press("Tab");
  };
  await editor.open("columns.relnb");
  await editor.editCell("pumps.csv", `${data("pumps.csv")}\n  time: Ho`);
  await choose("Hours run");
  await editor.save();
  expect(workspace.read("columns.relnb")).toContain("  time: Hours run\n");

  await editor.editCell("pumps.csv", data("lar"));
  await choose("large.csv");
  await page.keyboard.insertText("\n  time: Ho");
  await choose("Hours logged");
  await editor.save();
  expect(workspace.read("columns.relnb")).toMatch(/file: large.csv\n +time: Hours logged\n/);
});

test("hover explains a model, and a data name is renamed in every cell", async () => {
  const { editor } = workspace;
  const { page } = editor;
  await editor.open("hover.relnb");
  await goTo("lai");
  const hover = page.locator(".monaco-hover:visible", { hasText: "Modified Weibull" });
  await summon(async () => {
    await page.keyboard.press("ControlOrMeta+K");
    await page.keyboard.press("ControlOrMeta+I");
  }, hover);
  expect(await hover.innerText()).toMatch(/H\(t\) = a·t\^b·exp\(λt\)[^]*wear-out[^]*Lai, Xie and Murthy 2003/);
  await page.keyboard.press("Escape");

  await goTo(/fit\spumps/);
  await page.keyboard.press("F2");
  await page.locator("input.rename-input:visible").fill("north pumps");
  await page.keyboard.press("Enter");
  await editor.notebook.locator(".view-line", { hasText: /data\s"north/ }).waitFor();
  await page.keyboard.press("ControlOrMeta+/");
  await editor.notebook.locator(".view-line", { hasText: /#\sfit/ }).waitFor();
  await editor.save();
  expect(workspace.read("hover.relnb")).toBe(
    fenced('data "north pumps"\n  file: pumps.csv', '# fit "north pumps"\n  model: lai'),
  );
});
