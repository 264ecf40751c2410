// npm run bench:finding [-- RUNS]
import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { runScript } from "../../scripts/lib/run-script";
import { WorkerPool } from "../../src/workers/pool";
import { scoreFinding } from "./study";
import { truths } from "./truths";

const LEAST_COVERAGE = 0.87;
const MOST_FALSE_SHAPES = 0.1;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

runScript(async () => {
  const runs = Number(process.argv[2] ?? 200);
  if (!Number.isInteger(runs) || runs < 1) throw new Error("Give the runs as a whole number, such as 200.");
  const rows: string[] = [];
  const queue = truths.entries();
  const work = async (): Promise<void> => {
    const pool = new WorkerPool("./dist/worker.js");
    for (const [index, truth] of queue) {
      const score = await scoreFinding(truth, runs, (request) =>
        pool.analyse(request, { readFile, progress: () => undefined }),
      );
      const shares = [score.namesWeibull, score.rightShape, score.falseShape].map(percent);
      rows[index] = `| ${[truth.name, percent(score.covered), score.width.toFixed(2), ...shares].join(" | ")} |`;
      if (score.covered < LEAST_COVERAGE || score.falseShape > MOST_FALSE_SHAPES) process.exitCode = 1;
    }
    await pool.dispose();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(
    "| truth | B10 covered | width | `weibull` named | right shape | false shape |\n|---|---|---|---|---|---|",
  );
  console.log(rows.join("\n"));
});
