import { expect, test } from "vitest";
import { fenced, useEditor } from "./harness/workspace";

const WAIT = { timeout: 60_000 };
const pumps = "Hours,Status,Plant\n100,F,north\n200,F,south\n300,S,north\n400,F,south\n500,F,north\n500,S,south\n";

const workspace = useEditor({
  "pumps.csv": pumps,
  "pumps.relnb": fenced("data pumps\n  file: pumps.csv\n  unit: h", "fit pumps\n  model: exponential\n  plot: none"),
});

test("next steps are taken by mouse and by keyboard, and are written in the notebook", async () => {
  const { editor } = workspace;
  const step = (name: string) => editor.outputs.getByRole("button", { name, exact: true });
  const said = (text: RegExp) => expect.poll(() => editor.outputs.getByText(text).isVisible(), WAIT).toBe(true);
  await editor.open("pumps.relnb");
  await editor.toolbar("Run All");
  await editor.finished();

  // Four failures in 2,000 h give a rate of 0.002, and exp(−0.2) = 0.819.
  await step("reliability at an age").click();
  await editor.type("Reliability at what age?", "100");
  await said(/^82% still work at 100 h/);
  expect(await step("reliability at an age").count()).toBe(0);

  // Two units run, and 2 × (1 − exp(−1)) = 1.26.
  await step("spares").press("Enter");
  await editor.type("Forecast over how much", "500");
  await said(/In the next 500 h, expect about 1\.3 failures/);

  await step("by Plant").press("Space");
  await said(/cannot tell the groups apart/);
  await editor.save();
  expect(workspace.read("pumps.relnb")).toBe(
    fenced(
      "data pumps\n  file: pumps.csv\n  unit: h\n  by: Plant",
      "fit pumps\n  model: exponential\n  plot: none\n  at: 100\n  forecast: 500",
    ),
  );
});
