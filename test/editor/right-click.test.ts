import { expect, test } from "vitest";
import { estimates, fitResult, marks, rankedModels, unrankedModels } from "./harness/result";
import { exampleText, useEditor } from "./harness/workspace";

const awkwardName = "#1 `pumps` <b>.CSV";

const workspace = useEditor({
  "aarset.csv": exampleText("data/aarset.csv"),
  "wang.csv": exampleText("data/wang.csv"),
  "wang.relnb": "My own notes.\n",
  [awkwardName]: "hours,status\n10,F\n20,F\n35,S\n50,F\n80,S\n",
});

test("a CSV in the explorer becomes a notebook that ranks the models and draws the plots", async () => {
  const { editor } = workspace;
  await editor.rightClick(editor.explorerItem("aarset.csv"), "Analyse life data");
  const result = fitResult(editor);

  expect(await result.locator(".reading").innerText()).toMatch(/50 units from aarset\.csv/);
  expect(await result.locator("p.finding").innerText()).toMatch(/10% fail by .* bathtub/);
  await editor.finished();
  const ranking = [...(await rankedModels(result)), ...(await unrankedModels(result))];
  // weibull3 has no maximum here, so two other methods stand in for it.
  expect([new Set(ranking).size, ranking.length]).toEqual([18, 20]);
  expect(ranking.slice(0, 4)).toEqual(["additive-weibull", "sarhan-zaindin", "weibull-mixture", "lai"]);
  expect(await estimates(result)).toEqual({ shape1: 0.7025, scale1: 61.66, shape2: 82.33, scale2: 84.91 });

  await result.getByRole("tab", { name: "Models (18)" }).click();
  await result.locator('tr[data-model="lai"]').click();
  await expect.poll(() => estimates(result)).toEqual({ a: 0.0624, b: 0.3548, lambda: 0.02332 });
  await expect.poll(() => marks(result, "qq", "symbol").count()).toBe(50);
  await expect.poll(() => marks(result, "hazard", "line").count()).toBeGreaterThan(0);
  await expect.poll(() => marks(result, "region", "line").count()).toBeGreaterThanOrEqual(3);
  await expect.poll(() => marks(result, "region", "symbol").count()).toBeGreaterThan(0);

  expect(workspace.read("aarset.relnb")).toContain("data aarset\n  file: aarset.csv\n  time: time\n");
  expect(await editor.isDirty()).toBe(false);
});

test("the editor's menu leaves an existing notebook alone", async () => {
  const { editor } = workspace;
  await editor.open("wang.csv");
  await editor.rightClick(editor.page.locator(".editor-instance .view-line").first(), "Analyse life data");

  expect(await fitResult(editor).locator(".reading").innerText()).toMatch(/18 units from wang\.csv/);
  expect(workspace.read("wang.relnb")).toBe("My own notes.\n");
  expect(workspace.read("wang-2.relnb")).toContain("file: wang.csv");
});

test("the tab's menu takes a file whose name is full of punctuation", async () => {
  const { editor } = workspace;
  await editor.open(awkwardName);
  await editor.rightClick(editor.activeTab, "Analyse life data");

  const reading = await fitResult(editor).locator(".reading").innerText();
  expect(reading).toContain(`5 units from ${awkwardName}: 3 failures, 2 suspensions`);
  expect(await editor.outputs.locator("b", { hasText: ".CSV" }).count()).toBe(0);
  expect(await editor.activeTab.textContent()).toContain("#1 `pumps` <b>.relnb");
  expect(workspace.read("#1 `pumps` <b>.relnb")).toContain("  time: hours\n  status: status\n");
});
