import { expect, test } from "vitest";
import type { Editor } from "./harness/editor";
import { estimates, fitResult } from "./harness/result";
import { fenced, useEditor } from "./harness/workspace";

const ROLE = "Choose a role";
const WAIT = { timeout: 60_000 };
const pumps = "Hours,Starts,Result,Seal\n100,10,F,A\n200,30,F,B\n300,20,S,A\n400,60,F,B\n";
const data = "data spare\n  values: 5 6 7\n\ndata pumps\n  file: pumps.csv # mine\n  time: Hours\n  failure-codes: F";

const workspace = useEditor({
  "pumps.csv": pumps,
  "pumps.relnb": fenced(data, "fit pumps\n  model: exponential\n  plot: none"),
});

const header = (editor: Editor, name: string) => editor.outputs.getByRole("button", { name });

/** Opens the preview of the data block whose line has these words. */
const openData = (editor: Editor, words: string) =>
  editor.outputs
    .locator(".bathtub-result:not(:has(.model))", { hasText: words })
    .getByRole("button", { name: "Data" })
    .click();

test("a click on a header rewrites its block, and the fit follows", async () => {
  const { editor } = workspace;
  // The exponential's estimate is the total time over the number of failures, or its inverse.
  const meanLife = async () => Object.values(await estimates(fitResult(editor))).map((x) => Math.max(x, 1 / x))[0];
  await editor.open("pumps.relnb");
  await editor.toolbar("Run All");
  await expect.poll(meanLife, WAIT).toBeCloseTo(1000 / 3, 0);

  await openData(editor, "pumps.csv");
  await header(editor, "Starts passed over").click();
  await editor.answer(ROLE, "time");
  await header(editor, "Hours passed over").waitFor();
  await expect.poll(meanLife, WAIT).toBeCloseTo(120 / 3, 0);

  // The new status raises a question, and the old one's codes go.
  await header(editor, "Seal passed over").press("Enter");
  await editor.answer(ROLE, "status");
  await editor.answer("Choose an answer", "B is a failure");
  await expect.poll(meanLife, WAIT).toBeCloseTo(120 / 2, 0);

  await header(editor, "Seal status").click();
  await editor.answer(ROLE, "passed over");
  await expect.poll(meanLife, WAIT).toBeCloseTo(120 / 4, 0);
  await editor.save();
  expect(workspace.read("pumps.relnb")).toContain(
    "data spare\n  values: 5 6 7\n\ndata pumps\n  file: pumps.csv # mine\n  time: Starts\n  status: none\n```",
  );
});

test("in an untitled notebook, the times are passed over in favour of another column", async () => {
  const { editor } = workspace;
  await editor.palette("New reliability notebook");
  await editor.finished();
  await editor.editCell(
    "values",
    "data sample\n  values:\n    Hours,Lot,Lot\n    100,17,a\n    200,39,b\n    300,25,a",
  );
  await openData(editor, "3 units");
  await header(editor, "Hours time").click();
  await editor.answer(ROLE, "passed over");
  await editor.answer("Choose a column");
  await header(editor, "Lot time").waitFor();
  expect(await editor.codeCell("Hours").innerText()).toMatch(/time:\s2/);
});
