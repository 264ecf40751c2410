// Awkward data, each as a cell. The files are the examples', or are made here.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { plots } from "../../src/language/plots";
import { root } from "../lib/paths";

/** The ages by which even shares of a Weibull have failed, a little out of step so that they look like data. */
const weibullAges = (count: number, shape: number, scale: number): number[] =>
  Array.from({ length: count }, (_, index) => {
    const share = (index + 0.5 + 0.45 * Math.sin(7 * index + scale)) / count;
    return Number((scale * (-Math.log1p(-share)) ** (1 / shape)).toPrecision(6));
  });

/** Each unit is watched up to an age of its own, below `longest`. */
function fieldRows(count: number, shape: number, scale: number, longest: number): string[] {
  return weibullAges(count, shape, scale).map((age, index) => {
    const watched = Math.ceil(longest * (((index + 1) * 0.618034) % 1)) + 1;
    return age <= watched ? `${age},F` : `${watched},S`;
  });
}

const madeFiles: Readonly<Record<string, (() => string[]) | undefined>> = {
  "three.csv": () => ["hours", "410", "980", "1730"],
  "suspended.csv": () => ["hours,status", ...fieldRows(2000, 1.6, 60_000, 6000)],
  "million.csv": () => ["hours,status", ...fieldRows(1_000_000, 1.8, 9000, 12_000)],
  "late.csv": () => [
    "entry,hours",
    ...weibullAges(60, 2.5, 900)
      .filter((age) => age > 450)
      .map((age, index) => `${300 + 20 * (index % 7)},${age}`),
  ],
  "ten.csv": () => [
    "hours,site",
    ...Array.from({ length: 10 }, (_, site) =>
      weibullAges(15, 1 + site / 4, 500 + 90 * site).map((age) => `${age},Site ${site + 1}`),
    ).flat(),
  ],
  "two.csv": () => [
    "hours,status,supplier",
    ...fieldRows(40, 1.2, 700, 1500).map((row) => `${row},North`),
    ...fieldRows(40, 3, 1100, 1900).map((row) => `${row},South`),
  ],
};

export async function readCaseFile(name: string): Promise<Uint8Array> {
  const lines = madeFiles[name]?.();
  return lines ? Buffer.from(lines.join("\n")) : readFile(join(root, "examples/data", name));
}

const block = (head: string, keys: readonly string[]) => [head, ...keys.map((key) => `  ${key}`)].join("\n");

const fit = (file: string, dataKeys: readonly string[] = [], fitKeys: readonly string[] = []) =>
  [
    block("data units", [`file: ${file}`, ...dataKeys]),
    block("fit units", [...fitKeys, `plot: ${plots.map(({ name }) => name).join(", ")}`]),
  ].join("\n");

export const cases: Readonly<Record<string, string>> = {
  bathtub: fit("aarset.csv", [], ["cost-ratio: 10"]),
  "three-failures": fit("three.csv"),
  "mostly-suspended": fit("suspended.csv"),
  intervals: fit("flood-grouped.csv"),
  "late-entry": fit("late.csv", ["entry: entry"], ["model: weibull"]),
  "million-rows": fit("million.csv", [], ["model: weibull"]),
  "two-groups": fit("two.csv", ["by: supplier"], ["model: weibull"]),
  "ten-groups": fit("ten.csv", ["by: site"], ["model: weibull"]),
  mixture: fit("appliances.csv", [], ["model: weibull-mixture"]),
  modes: [
    block("data units", ["file: pump-modes.csv", "failure-mode: cause"]),
    block("fit units", ["at: 12", "forecast: 6", "cost-ratio: 5"]),
  ].join("\n"),
  data: block("data units", ["file: suspended.csv"]),
  simulation: block("simulate", [
    "model: weibull",
    "parameters: shape=2, scale=100",
    "size: 10, 20, 50",
    "runs: 100",
    "method: mle, mps",
  ]),
  description: block("describe", ["model: xie", "parameters: alpha=50 200 350, lambda=0.01, beta=0.7"]),
};
