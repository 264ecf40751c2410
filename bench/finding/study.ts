// Scores the default finding against samples whose truth is known.
import type { FitResult } from "../../src/analysis/result";
import { exponentialsFor, streamOf } from "../../src/engine/simulation/random";
import { checkCells } from "../../src/language/checker";
import type { Request } from "../../src/language/request";
import { median } from "../timing";
import { quantileOf, type Truth } from "./truths";

/** Shares of the runs, and the median width of B10's interval over the Weibull's own. */
export interface Score {
  readonly covered: number;
  readonly width: number;
  readonly namesWeibull: number;
  readonly rightShape: number;
  readonly falseShape: number;
}

export function sampleOf(truth: Truth, run: number): string {
  const { size, stop = 1, name } = truth;
  const draw = exponentialsFor(1, streamOf([...name].map((letter) => letter.charCodeAt(0))), run);
  const shares = Array.from({ length: size }, () => -Math.expm1(-draw()));
  return shares
    .map((share) => quantileOf(truth, Math.min(share, stop)).toPrecision(7) + (share > stop ? "+" : ""))
    .join(" ");
}

export async function scoreFinding(
  truth: Truth,
  runs: number,
  analyse: (request: Request) => Promise<unknown>,
): Promise<Score> {
  const results: FitResult[] = [];
  for (let run = 0; run < runs; run++) {
    const [{ blocks }] = checkCells([
      `data drawn\n  values: ${sampleOf(truth, run)}\nfit drawn\n  life: 10%\n  plot: none`,
    ]);
    results.push((await analyse(blocks[1].request)) as FitResult);
  }
  const b10 = quantileOf(truth, 0.1);
  const share = (test: (finding: FitResult["findings"][number]) => boolean): number =>
    results.filter(({ findings }) => test(findings[0])).length / runs;
  const widthOf = (life?: { lower?: number | null; upper?: number | null }): number =>
    (life?.upper ?? Infinity) - (life?.lower ?? 0);
  const ratios = results.map(
    ({ findings, fits }) =>
      widthOf(findings[0].life[0]) / widthOf(fits.find(({ model }) => model === "weibull")?.life?.[0]),
  );
  return {
    covered: share(({ life: [{ lower, upper }] }) => (lower ?? 0) <= b10 && b10 <= (upper ?? Infinity)),
    width: median(ratios.filter((ratio) => !Number.isNaN(ratio))),
    namesWeibull: share(({ model }) => model === "weibull"),
    rightShape: share(({ hazardShape }) => hazardShape === truth.shapes[0]),
    falseShape: share(({ hazardShape }) => hazardShape !== "unclear" && !truth.shapes.includes(hazardShape)),
  };
}
