// What the first two sentences of an analysis by mode are worth, on drawn fleets whose modes are known.
import { exponentialsFor } from "../src/engine/simulation/random";
import { coverageFinding, covers, type FitCell, withWorker } from "./coverage";
import { type Life, lognormal, weibull } from "./lives";
import type { Finding } from "./timing";

const [UNITS, STOP, RUNS] = [60, 1000, 400];
/** The seal has the shorter B10, so it is the one to fix first. */
const TRUTHS: Readonly<Record<string, readonly [seal: Life, bearing: Life]>> = {
  weibull: [weibull(0.9, 3000), weibull(3, 1300)],
  lognormal: [lognormal(2000, 1.3), lognormal(1200, 0.5)],
};

/** The two modes share H = −ln 0.9 at the one age, which bisection finds. */
function wholeUnitB10([seal, bearing]: readonly [Life, Life]): number {
  const total = -Math.log(0.9);
  let [low, high] = [0, total];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (seal(middle) < bearing(total - middle)) low = middle;
    else high = middle;
  }
  return seal(low);
}

function tableOf(truth: string, run: number): string {
  const draw = exponentialsFor(2, truth.length, run);
  const rows = Array.from({ length: UNITS }, () => {
    const [seal, bearing] = TRUTHS[truth].map((life) => life(draw()));
    const age = Math.min(seal, bearing, STOP);
    return `    ${age.toPrecision(7)},${age === STOP ? "S," : age === seal ? "F,Seal" : "F,Bearing"}`;
  });
  return ["    hours,status,cause", ...rows].join("\n");
}

async function study(fitCell: FitCell, truth: string): Promise<Finding[]> {
  const b10 = wholeUnitB10(TRUTHS[truth]);
  let [covered, failures, named, wrong] = [0, 0, 0, 0];
  for (let run = 0; run < RUNS; run++) {
    const { allModes, data } = await fitCell(
      `data drawn\n  values:\n${tableOf(truth, run)}\n  failure-mode: cause\nfit drawn\n  life: 10%\n  plot: none`,
    );
    const life = allModes?.life[0];
    covered += Number(life !== undefined && covers(life, b10));
    failures += data.failures;
    if (allModes?.fixFirst.rivals.length !== 0) continue;
    named++;
    wrong += Number(allModes.fixFirst.mode !== "Seal");
  }
  return [
    coverageFinding(`B10 of a unit with two \`${truth}\` modes`, covered, RUNS, failures),
    {
      work: `The mode to fix first, of two \`${truth}\` modes`,
      target: "wrong at most 2.5% of the time",
      measured: `named in ${named} of ${RUNS} runs, and wrongly in ${wrong}`,
      met: wrong <= 0.025 * RUNS,
    },
  ];
}

export function modesCoverage(): Promise<Finding[]> {
  return withWorker(async (fitCell) => {
    const findings: Finding[] = [];
    for (const truth of Object.keys(TRUTHS)) findings.push(...(await study(fitCell, truth)));
    return findings;
  });
}
