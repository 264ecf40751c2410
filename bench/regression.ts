import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { FitResult } from "../src/analysis/result";
import { exponentialsFor } from "../src/engine/simulation/random";
import { bathtub, inR, NO_R } from "./programs";
import { median, type Finding } from "./timing";

const EFFECTS = [0.8, -0.5, 0.3, -0.2, 0.1];
const COLUMNS = EFFECTS.map((_, index) => `x${index + 1}`);
const REPEATS = 9;

/** Weibull lives with random suspensions, and covariates that differ in every row. */
function writeRows(folder: string, rows: number): string {
  const draw = exponentialsFor(1, 0, 0);
  const lines = Array.from({ length: rows }, () => {
    const covariates = EFFECTS.map(() => Number((2 * Math.exp(-draw())).toFixed(5)));
    const scale = 1000 * Math.exp(covariates.reduce((total, value, index) => total + EFFECTS[index] * value, 0));
    const [life, stop] = [scale * draw() ** (1 / 1.7), 4000 * draw()];
    return `${Math.min(life, stop).toPrecision(9)},${life < stop ? "F" : "S"},${covariates.join()}\n`;
  });
  const path = join(folder, `${rows}.csv`);
  writeFileSync(path, `time,status,${COLUMNS.join()}\n${lines.join("")}`);
  return path;
}

function fit(path: string) {
  const each = (value: string): string => COLUMNS.map((column) => `${column}=${value}`).join();
  return bathtub<FitResult>("fit", path, "--model", "weibull", "--stress", each("linear"), "--use", each("0"));
}

function compare(path: string, tenfoldPath: string): Finding {
  const heading = {
    work: "a Weibull regression, 100,000 rows with five covariates",
    target: "3 times as fast as `read.csv` and `survreg`; ten times the rows cost at most 12 times as much",
  };
  const turns = Array.from({ length: REPEATS }, () => ({ ours: fit(path), theirs: inR("regression", path) }));
  const seconds = median(turns.map(({ ours }) => ours.seconds));
  const growth = fit(tenfoldPath).seconds / seconds;
  const [{ ours, theirs }] = turns;
  const tenfold = `${growth.toFixed(1)} times for ten times the rows`;
  if (!theirs) return { ...heading, measured: `${seconds.toFixed(2)} s; ${tenfold}; ${NO_R}`, met: false };
  const [{ parameters, logLikelihood, effects = [] }] = ours.output.fits;
  const agree = [parameters?.shape.estimate, logLikelihood, ...effects.map(({ estimate }) => estimate)].every(
    (value, index) => Math.abs((value ?? NaN) / theirs.output[index] - 1) < 1e-6,
  );
  const inRSeconds = median(turns.map((turn) => turn.theirs?.seconds ?? NaN));
  const ratio = inRSeconds / seconds;
  return {
    ...heading,
    measured: `${ratio.toFixed(1)} times: ${seconds.toFixed(2)} s against ${inRSeconds.toFixed(2)} s; answers ${agree ? "agree" : "DIFFER"}; ${tenfold}`,
    met: agree && ratio >= 3 && growth <= 12,
  };
}

export function regression(): Finding[] {
  const folder = mkdtempSync(join(tmpdir(), "bathtub-bench-"));
  try {
    return [compare(writeRows(folder, 1e5), writeRows(folder, 1e6))];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
