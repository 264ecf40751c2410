import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { FitResult } from "../src/analysis/result";
import { exponentialsFor } from "../src/engine/simulation/random";
import { baselineBuild, NO_BASELINE } from "./baseline";
import { bathtub, bathtubIn, inR, NO_R } from "./programs";
import type { Finding } from "./timing";

/** Weibull lives with random suspensions, to nine digits so that next to none are tied. */
function writeRows(folder: string, rows: number): string {
  const draw = exponentialsFor(1, 0, 0);
  const lines = Array.from({ length: rows }, () => {
    const [life, stop] = [1000 * draw() ** (1 / 1.7), 2500 * draw()];
    return `${Math.min(life, stop).toPrecision(9)},${life < stop ? "F" : "S"}\n`;
  });
  const path = join(folder, `${rows}.csv`);
  writeFileSync(path, `time,status\n${lines.join("")}`);
  return path;
}

function oneModel(path: string): Finding {
  const { seconds, megabytes, output } = bathtub<FitResult>("fit", path, "--model", "weibull");
  const heading = {
    work: "`fit --model weibull`, 1,000,000 rows",
    target: "twice as fast as `read.csv` and `survreg`; under 600 MB",
  };
  const ours = `${seconds.toFixed(1)} s and ${Math.round(megabytes)} MB`;
  const theirs = inR("large-file", path);
  if (!theirs) return { ...heading, measured: `${ours}; ${NO_R}`, met: false };
  const [{ parameters, logLikelihood }] = output.fits;
  const agree = [parameters?.shape.estimate, logLikelihood].every(
    (value, index) => Math.abs((value ?? NaN) / theirs.output[index] - 1) < 1e-7,
  );
  const ratio = theirs.seconds / seconds;
  return {
    ...heading,
    measured: `${ratio.toFixed(1)} times: ${ours} against ${theirs.seconds.toFixed(1)} s (R on one core); answers ${agree ? "agree" : "DIFFER"}`,
    met: agree && ratio >= 2 && megabytes < 600,
  };
}

function allModels(path: string, tenthPath: string): Finding {
  const [{ seconds, megabytes }, tenth] = [path, tenthPath].map((file) => bathtub("fit", file));
  const growth = seconds / tenth.seconds;
  const heading = {
    work: "the same file, with all defaults",
    target: "at most 1.5 times the ten-model build's time; under 1 GB; at most 12 times the cost of 100,000 rows",
  };
  const ours = `${Math.round(megabytes)} MB; ${growth.toFixed(1)} times`;
  const baseline = baselineBuild();
  if (!baseline) return { ...heading, measured: `${seconds.toFixed(1)} s; ${ours}; ${NO_BASELINE}`, met: false };
  const before = bathtubIn(baseline, "fit", path).seconds;
  return {
    ...heading,
    measured: `${(seconds / before).toFixed(2)} times: ${seconds.toFixed(1)} s against ${before.toFixed(1)} s; ${ours}`,
    met: seconds <= 1.5 * before && megabytes < 1000 && growth <= 12,
  };
}

export function largeFile(): Finding[] {
  const folder = mkdtempSync(join(tmpdir(), "bathtub-bench-"));
  try {
    const path = writeRows(folder, 1e6);
    return [oneModel(path), allModels(path, writeRows(folder, 1e5))];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
