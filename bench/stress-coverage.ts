// How often the 95% interval for B10 at use holds the truth, on drawn accelerated tests of about 30 failures.
import { exponentialsFor } from "../src/engine/simulation/random";
import { coverageFinding, covers, type FitCell, withWorker } from "./coverage";
import { type Life, lognormal, weibull } from "./lives";
import type { Finding } from "./timing";

const [USE, ACTIVATION_ENERGY, SCALE_AT_USE, STOP] = [55, 0.7, 100_000, 5000];
/** The units at each temperature, in °C. */
const PLAN = [
  [85, 30],
  [105, 18],
  [125, 12],
];

/** As multiples of the scale. */
const TRUTHS: Readonly<Record<string, Life>> = { weibull: weibull(1.8, 1), lognormal: lognormal(0.8, 0.7) };

const timeScaleAt = (celsius: number): number =>
  Math.exp(ACTIVATION_ENERGY * 11604.518 * (1 / (celsius + 273.15) - 1 / (USE + 273.15)));

function tableOf(truth: string, run: number): string {
  const draw = exponentialsFor(1, truth.length, run);
  const rows = PLAN.flatMap(([celsius, units]) =>
    Array.from({ length: units }, () => {
      const life = SCALE_AT_USE * timeScaleAt(celsius) * TRUTHS[truth](draw());
      return `    ${Math.min(life, STOP).toPrecision(7)},${life < STOP ? "F" : "S"},${celsius}`;
    }),
  );
  return ["    hours,status,celsius", ...rows].join("\n");
}

async function study(fitCell: FitCell, truth: string, model: string, runs: number): Promise<Finding> {
  const b10 = SCALE_AT_USE * TRUTHS[truth](-Math.log(0.9));
  let [covered, failures] = [0, 0];
  for (let run = 0; run < runs; run++) {
    const keys = [`model: ${model}`, "stress: celsius=arrhenius", `use: celsius=${USE}`, "life: 10%", "plot: none"];
    const { findings, data } = await fitCell(
      `data drawn\n  values:\n${tableOf(truth, run)}\nfit drawn\n  ${keys.join("\n  ")}`,
    );
    covered += Number(covers(findings[0].life[0], b10));
    failures += data.failures;
  }
  return coverageFinding(`B10 at use, of a \`${truth}\` life, with \`model: ${model}\``, covered, runs, failures);
}

export function stressCoverage(): Promise<Finding[]> {
  return withWorker(async (fitCell) => {
    const findings: Finding[] = [];
    for (const truth of Object.keys(TRUTHS)) {
      findings.push(await study(fitCell, truth, truth, 2000), await study(fitCell, truth, "all", 200));
    }
    return findings;
  });
}
