import { expect, test } from "vitest";
import { estimates, fitResult } from "./harness/result";
import { useEditor } from "./harness/workspace";

const workspace = useEditor({});

test("an example opens as an unsaved copy, and runs with no data files", async () => {
  const { editor } = workspace;
  await editor.palette("Bathtub: Open example");
  await editor.answer("Which example?", "Ahmad");

  // Ahmad 1994, Section 3: the maximum-likelihood estimates.
  await expect
    .poll(() => estimates(fitResult(editor).first()))
    .toMatchObject({ threshold: expect.closeTo(0.261, 3), scale: expect.closeTo(0.173, 3) });
  expect(await editor.activeTab.innerText()).toContain("Untitled");
  expect(await editor.errors.count()).toBe(0);
});
