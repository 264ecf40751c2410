import type { SimulationResult } from "../src/analysis/result";
import { bathtub, inR, NO_R, type Timed } from "./programs";
import type { Finding } from "./timing";

function simulate(
  model: string,
  parameters: string,
  size: string,
  runs: string,
  method: string,
): Timed<SimulationResult> {
  return bathtub(
    "simulate",
    "--model",
    model,
    "--parameters",
    parameters,
    "--size",
    size,
    "--runs",
    runs,
    "--method",
    method,
  );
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
  const [{ runs, parameters }] = ours.output.results;
  const each = (1e6 * ours.seconds) / runs;
  const target = times === undefined ? "for scale" : `${times} times R's rate`;
  const theirs = inR(script, choice, String(peerRuns));
  if (!theirs) return { work, target, measured: `${each.toFixed(1)} µs; ${NO_R}`, met: false };
  const theirEach = (1e6 * theirs.seconds) / peerRuns;
  const [mean, error] = theirs.output;
  const agree = Math.abs((parameters[parameter].mean ?? NaN) - mean) < 4 * error;
  return {
    work,
    target,
    measured: `${Math.round(theirEach / each)} times: ${each.toFixed(1)} µs against ${Math.round(theirEach)} µs; answers ${agree ? "agree" : "DIFFER"}`,
    met: agree && theirEach / each >= (times ?? 0),
  };
}

export function weibullRate(): Finding[] {
  const ours = simulate("weibull", "shape=1.7,scale=100", "50", "2000000", "mle");
  return [
    race("draw and fit `weibull`, n = 50, beside `survreg`", ours, "shape", ["weibull", "survreg", 15_000], 100),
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

export function paperStudies(): Finding[] {
  const grid = "alpha=50 200 350,lambda=0.005 0.01 0.02 0.04,beta=0.5 0.7 1.1";
  const adamSazak = simulate("xie", grid, "20,50,100", "100000/n", "graphical,mml,combined");
  const wins = adamSazak.output.wins.map(({ method, joint }) => `${method} wins ${joint}`).join(", ");
  const chen = simulate("chen", "alpha=0.5,beta=0.5", "50", "100000", "mle,lse,wlse,ad,cvm");
  return [
    {
      work: "Adam and Sazak's 108 situations",
      target: "under 5 s",
      measured: `${adamSazak.seconds.toFixed(1)} s; ${wins}`,
      met: adamSazak.seconds < 5,
    },
    {
      work: "`chen`, n = 50, five methods, 100,000 runs",
      target: "under 15 s",
      measured: `${chen.seconds.toFixed(1)} s`,
      met: chen.seconds < 15,
    },
  ];
}
