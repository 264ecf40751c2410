// How often the 95% bounds on next year's returns hold the number that came back, on drawn fleets.
import { normalScoreAt } from "../src/engine/numeric/special";
import { exponentialsFor } from "../src/engine/simulation/random";
import { coverageFinding, covers, type FitCell, withWorker } from "./coverage";
import type { Finding } from "./timing";

const [LOTS, YEAR, WARRANTY] = [18, 12, 24];

interface Fleet {
  readonly name: string;
  readonly model: string;
  readonly lotSize: number;
  /** In months. */
  ageAt(cumulativeHazard: number): number;
}

const FLEETS: readonly Fleet[] = [
  { name: "wear-out, small lots", model: "weibull", lotSize: 100, ageAt: (value) => 130 * value ** (1 / 1.6) },
  { name: "early failures, large lots", model: "weibull", lotSize: 2000, ageAt: (value) => 4000 * value ** (1 / 0.7) },
  { name: "lognormal", model: "lognormal", lotSize: 500, ageAt: (value) => 250 * Math.exp(1.4 * normalScoreAt(value)) },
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
