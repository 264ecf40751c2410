import { expect, test } from "vitest";
import { useEditor } from "./harness/workspace";

const WAIT = { timeout: 90_000 };

/** Ages at the middles of equal shares of a Weibull distribution. */
const quantiles = (count: number, shape: number, scale: number): number[] =>
  Array.from({ length: count }, (_, rank) => Math.round(scale * (-Math.log(1 - (rank + 0.5) / count)) ** (1 / shape)));

const pumps = [
  "Hours,Status,Cause",
  ...quantiles(16, 1, 900).map((age) => `${age},F,Seal`),
  ...quantiles(8, 5, 2500).map((age) => `${age},F,Bearing`),
  "3100,S,",
];

// Life follows Arrhenius's law with an activation energy of 0.7 eV.
const scaleAt = (celsius: number): number => 5000 * Math.exp(0.7 * 11604.518 * (1 / (celsius + 273.15) - 1 / 358.15));
const ovens = [
  "Hours,Temp",
  ...[85, 105, 125].flatMap((celsius) => quantiles(10, 2, scaleAt(celsius)).map((age) => `${age},${celsius}`)),
];

const workspace = useEditor({ "pumps.csv": pumps.join("\n"), "ovens.csv": ovens.join("\n") });

const step = (name: string) => workspace.editor.outputs.getByRole("button", { name, exact: true });
const shows = (text: RegExp) =>
  expect
    .poll(() => workspace.editor.outputs.locator(".bathtub-result .finding").allInnerTexts().then(String), WAIT)
    .toMatch(text);

async function analyse(file: string): Promise<void> {
  const { editor } = workspace;
  await editor.rightClick(editor.explorerItem(file), "Analyse life data");
  await shows(/10% fail by/);
  await editor.finished();
}

test("a right-click leads to the failure modes by a next step", async () => {
  const { editor } = workspace;
  await analyse("pumps.csv");
  expect(workspace.read("pumps.relnb")).not.toContain("failure-mode");

  await step("by failure mode").click();
  await shows(/Seal.* first/);
  await editor.finished();
  expect(await step("by failure mode").count()).toBe(0);
  await editor.save();
  expect(workspace.read("pumps.relnb")).toContain("  failure-mode: Cause\nfit pumps");
});

test("a right-click leads to life at use by a next step, which asks for the law, the unit and the value", async () => {
  const { editor } = workspace;
  await analyse("ovens.csv");

  await step("under Temp as a stress").click();
  await editor.clickAwayFrom("Choose a law");
  expect(await editor.answer("Choose a law")).toMatch(/^arrhenius/);
  await editor.answer("Its header does not say", "celsius");
  await editor.type("What is “Temp” in use?", "40");
  await shows(/40 °C/);
  await editor.finished();
  await expect
    .poll(() => editor.outputs.getByText(/activation energy is 0\.70?\d* eV/).count(), WAIT)
    .toBeGreaterThan(0);
  expect(await step("under Temp as a stress").count()).toBe(0);
  await editor.save();
  expect(workspace.read("ovens.relnb")).toContain("  stress: Temp=arrhenius\n  use: Temp=40\n  temperature: celsius\n");
});
