import type { SimulationResult } from "../src/analysis/result";
import { baselineBuild, NO_BASELINE } from "./baseline";
import { bathtubIn, inR, NO_R, type Timed } from "./programs";
import type { Finding } from "./timing";

type Study = [model: string, parameters: string, size: string, runs: string, method: string];

function simulateIn(build: string, ...[model, parameters, size, runs, method]: Study): Timed<SimulationResult> {
  const flags = Object.entries({ model, parameters, size, runs, method }).flatMap(([key, value]) => [
    `--${key}`,
    value,
  ]);
  return bathtubIn(build, "simulate", ...flags);
}

const simulate = (...study: Study): Timed<SimulationResult> => simulateIn("dist", ...study);

const microsecondsEach = ({ seconds, output }: Timed<SimulationResult>): number =>
  (1e6 * seconds) / output.results[0].runs;

function rates(each: number, theirEach: number): string {
  return `${(theirEach / each).toFixed(1)} times (R on one core): ${each.toFixed(1)} µs against ${Math.round(theirEach)} µs`;
}

/** The two programs draw their own samples, so they agree if their mean estimates are within Monte Carlo error. */
function race(
  work: string,
  ours: Timed<SimulationResult>,
  parameter: string,
  peer: [script: string, choice: string, runs: number],
  times?: number,
): Finding {
  const [script, choice, peerRuns] = peer;
  const [{ parameters }] = ours.output.results;
  const each = microsecondsEach(ours);
  const target = times === undefined ? "for scale" : `${times} times R's rate`;
  const theirs = inR(script, choice, String(peerRuns));
  if (!theirs) return { work, target, measured: `${each.toFixed(1)} µs; ${NO_R}`, met: false };
  const theirEach = (1e6 * theirs.seconds) / peerRuns;
  const [mean, error] = theirs.output;
  const agree = Math.abs((parameters[parameter].mean ?? NaN) - mean) < 4 * error;
  return {
    work,
    target,
    measured: `${rates(each, theirEach)}; answers ${agree ? "agree" : "DIFFER"}`,
    met: agree && theirEach / each >= (times ?? 0),
  };
}

export function weibullRate(): Finding[] {
  const ours = simulate("weibull", "shape=1.7,scale=100", "50", "2000000", "mle");
  return [
    race("draw and fit `weibull`, n = 50, beside `survreg`", ours, "shape", ["weibull", "survreg", 15_000], 200),
    race("the same, beside `fitdist`", ours, "shape", ["weibull", "fitdist", 2000]),
  ];
}

export function laiRate(): Finding[] {
  return ["mle", "lse", "mps"].map((method) => {
    const ours = simulate("lai", "a=0.75,b=1.25,lambda=0.6", "100", "300000", method);
    return race(
      `draw and fit \`lai\` by \`${method}\`, n = 100, beside \`optim\``,
      ours,
      "b",
      ["lai", method, 4000],
      50,
    );
  });
}

const SCANNED = {
  xie: "alpha=100,lambda=0.01,beta=0.7",
  "sarhan-zaindin": "alpha=0.1,beta=0.2,gamma=2.5",
  weibull3: "shape=2.5,scale=100,threshold=50",
};

/** `survreg` has none of these models, so it fits a plain Weibull to samples of the same size. */
export function scannedRates(): Finding[] {
  const peerRuns = 8000;
  const theirs = inR("weibull", "survreg", String(peerRuns), "100");
  return Object.entries(SCANNED).map(([model, parameters]) => {
    const each = microsecondsEach(simulate(model, parameters, "100", "60000", "mle"));
    const heading = {
      work: `draw and fit \`${model}\`, n = 100, beside \`survreg\`'s Weibull`,
      target: "8 times R's rate",
    };
    if (!theirs) return { ...heading, measured: `${each.toFixed(1)} µs; ${NO_R}`, met: false };
    const theirEach = (1e6 * theirs.seconds) / peerRuns;
    return { ...heading, measured: rates(each, theirEach), met: theirEach >= 8 * each };
  });
}

function besideBaseline(work: string, ...study: Study): Finding {
  const heading = { work, target: "at most 1.3 times the ten-model build's time" };
  const { seconds } = simulate(...study);
  const baseline = baselineBuild();
  if (!baseline) return { ...heading, measured: `${seconds.toFixed(1)} s; ${NO_BASELINE}`, met: false };
  const before = simulateIn(baseline, ...study).seconds;
  return {
    ...heading,
    measured: `${(seconds / before).toFixed(2)} times: ${seconds.toFixed(1)} s against ${before.toFixed(1)} s`,
    met: seconds <= 1.3 * before,
  };
}

export function paperStudies(): Finding[] {
  const grid = "alpha=50 200 350,lambda=0.005 0.01 0.02 0.04,beta=0.5 0.7 1.1";
  return [
    besideBaseline("Adam and Sazak's 108 situations", "xie", grid, "20,50,100", "100000/n", "graphical,mml,combined"),
    besideBaseline(
      "`chen`, n = 50, five methods, 100,000 runs",
      "chen",
      "alpha=0.5,beta=0.5",
      "50",
      "100000",
      "mle,lse,wlse,ad,cvm",
    ),
  ];
}
