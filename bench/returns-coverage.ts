// How often the 95% bounds on next year's returns hold the number that came back, on drawn fleets.
import { exponentialsFor } from "../src/engine/simulation/random";
import { coverageFinding, covers, type FitCell, withWorker } from "./coverage";
import { type Life, lognormal, weibull } from "./lives";
import type { Finding } from "./timing";

const [LOTS, YEAR, WARRANTY] = [18, 12, 24];

interface Fleet {
  readonly name: string;
  readonly model: string;
  readonly lotSize: number;
  /** In months. */
  readonly ageAt: Life;
}

const FLEETS: readonly Fleet[] = [
  { name: "wear-out, small lots", model: "weibull", lotSize: 100, ageAt: weibull(1.6, 130) },
  { name: "early failures, large lots", model: "weibull", lotSize: 2000, ageAt: weibull(0.7, 4000) },
  { name: "lognormal", model: "lognormal", lotSize: 500, ageAt: lognormal(250, 1.4) },
];

function drawFleet({ lotSize, ageAt }: Fleet, run: number): { table: string; nextYear: number } {
  const draw = exponentialsFor(1, lotSize, run);
  const month = (index: number): string => new Date(Date.UTC(2024, index)).toISOString().slice(0, 7);
  let nextYear = 0;
  const rows = Array.from({ length: LOTS }, (_, lot) => {
    const returns = new Array<number>(LOTS).fill(0);
    for (let unit = 0; unit < lotSize; unit++) {
      const age = Math.ceil(ageAt(draw()));
      if (lot + age <= LOTS) returns[lot + age - 1]++;
      else if (lot + age <= LOTS + YEAR && age <= WARRANTY) nextYear++;
    }
    return [month(lot), lotSize, ...returns.map((count, column) => (column < lot ? "" : count))].join();
  });
  const header = ["Month", "Sold", ...rows.map((_, column) => month(column + 1))].join();
  return { table: [header, ...rows].join("\n    "), nextYear };
}

async function study(fitCell: FitCell, fleet: Fleet, model: string, runs: number): Promise<Finding> {
  let [covered, failures] = [0, 0];
  for (let run = 0; run < runs; run++) {
    const { table, nextYear } = drawFleet(fleet, run);
    const cell = `data drawn\n  warranty: ${WARRANTY}\n  values:\n    ${table}\nfit drawn\n  model: ${model}\n  life: 1%\n  plot: none`;
    const { findings, data } = await fitCell(cell);
    const bounds = findings[0].returns?.total.prediction;
    covered += Number(bounds !== undefined && covers(bounds, nextYear));
    failures += data.failures;
  }
  return coverageFinding(`next year's returns, ${fleet.name}, with \`model: ${model}\``, covered, runs, failures);
}

export function returnsCoverage(): Promise<Finding[]> {
  return withWorker(async (fitCell) => {
    const findings: Finding[] = [];
    for (const fleet of FLEETS)
      findings.push(await study(fitCell, fleet, fleet.model, 1000), await study(fitCell, fleet, "all", 100));
    return findings;
  });
}
