import { expect, test } from "vitest";
import { run } from "./support";

const data = (name, count) =>
  `data ${name}\n  values:\n    time,count\n    10,${count}\n    20,${count}\n    30,${count}\n`;

test("the advice states the limit, and suits the largest group", async () => {
  // 1e9 / (3 rows + 3e6 failures) = 333.3
  const cell = `${data("a", 500_000)}${data("b", 1_000_000)}fit a, b\n  model: weibull\n  bootstrap: 1000`;
  await expect(run(cell)).rejects.toThrow(/1,000,000,000.* 3,000,003\. Ask for at most 333, or leave out bootstrap\./);
});

test.each([20_000_000, 1_000_000_000])(
  "with counts of %d, no number that the key refuses is advised",
  async (count) => {
    const cell = `${data("a", count)}fit a\n  model: weibull\n  interval: bootstrap`;
    await expect(run(cell)).rejects.toThrow(
      /\d\. Even 20, the fewest allowed, are too many, so use interval: likelihood/,
    );
  },
);
