import { expect, test } from "vitest";
import { fitResult } from "./harness/result";
import { useEditor } from "./harness/workspace";

// In every month, exactly a tenth of the units in use come back. So 7,290 + 8,100 + 9,000 are left, and 2,439 are due.
const workspace = useEditor({
  "returns.csv": [
    "Month,Units sold,Nov-24,Dec-24,Jan-25,Total",
    'Oct-24,"10,000","1,000",900,810,"2,710"',
    'Nov-24,"10,000",-,"1,000",900,"1,900"',
    'Dec-24,"10,000",-,-,"1,000","1,000"',
    "",
  ].join("\n"),
});

test("a Nevada chart in the explorer becomes a notebook that forecasts the returns", async () => {
  const { editor } = workspace;
  await editor.rightClick(editor.explorerItem("returns.csv"), "Analyse life data");
  const result = fitResult(editor);

  expect(await result.locator(".reading").innerText()).toMatch(/30,000 units from returns\.csv: 5,610 failures/);
  await editor.finished();
  expect(await result.locator("p.finding").first().innerText()).toMatch(/about 2,440 returns .* in Feb 2025/);
  expect(workspace.read("returns.relnb")).toContain("  file: returns.csv\n  layout: nevada\n");
});
