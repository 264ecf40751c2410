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

/** Weibull lives, in an order that has no trend, each stretched by its row's conditions and stopped at `end`. */
function testRows(count: number, shape: number, end: number, rowAt: (index: number) => [number, string]): string[] {
  const ages = weibullAges(count, shape, 1);
  return ages.map((_, index) => {
    const [scale, conditions] = rowAt(index);
    const age = scale * ages[(index * 7919) % count];
    return age <= end ? `${age.toPrecision(5)},F,${conditions}` : `${end},S,${conditions}`;
  });
}

/** How many times as long units last as at 100 °C, for an activation energy in eV. */
const arrhenius = (energy: number, celsius: number) =>
  Math.exp(energy * 11604.5 * (1 / (celsius + 273.15) - 1 / 373.15));

const scattered = (index: number, step: number) => (index * step) % 1;

const madeFiles: Readonly<Record<string, (() => string[]) | undefined>> = {
  "twelve.csv": () => [
    "hours,status,Temp (°C),Voltage (V),maker",
    ...testRows(143, 2.2, 3000, (index) => {
      const [heat, volts, isNorth] = [85 + 20 * (index % 3), index % 12 < 6 ? 12 : 24, index % 6 < 3];
      return [
        2500 * arrhenius(0.7, heat) * (12 / volts) ** 1.6 * (isNorth ? 1 : 0.6),
        `${heat},${volts},${isNorth ? "North" : "South"}`,
      ];
    }),
  ],
  "covariates.csv": () => [
    "hours,status,Temp (°C),load",
    ...testRows(100_000, 1.7, 4000, (index) => {
      const [heat, load] = [60 + 70 * scattered(index, Math.SQRT2), 100 + 400 * scattered(index, Math.PI)];
      return [3000 * arrhenius(0.5, heat) * Math.exp(-0.002 * load), `${heat.toFixed(2)},${load.toFixed(1)}`];
    }),
  ],
  "stressed-modes.csv": () => [
    "hours,cause,Temp (°C)",
    ...weibullAges(91, 3, 1500).map((_, index, seals) => {
      const heat = 100 + 20 * (index % 3);
      const seal = seals[(index * 37) % 91] * arrhenius(0.4, heat);
      const winding = weibullAges(91, 1.5, 3000)[(index * 53 + 11) % 91] * arrhenius(0.9, heat);
      return `${Math.min(seal, winding).toPrecision(4)},${seal < winding ? "seal" : "winding"},${heat}`;
    }),
  ],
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

/** With the plots that a stress brings, since all of them for every model would take minutes. */
const withUsualPlots = (file: string, dataKeys: readonly string[], fitKeys: readonly string[]) =>
  [block("data units", [`file: ${file}`, ...dataKeys]), block("fit units", fitKeys)].join("\n");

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
  stress: withUsualPlots(
    "motorettes.csv",
    [],
    ["stress: temp=arrhenius", "use: temp=130", "temperature: celsius", "at: 20000"],
  ),
  "twelve-conditions": withUsualPlots(
    "twelve.csv",
    [],
    [
      "model: weibull, lognormal",
      "stress: Temp=arrhenius, Voltage=power, maker=levels",
      "use: Temp=55, Voltage=5, maker=North",
    ],
  ),
  covariates: withUsualPlots(
    "covariates.csv",
    [],
    ["model: weibull", "stress: Temp=arrhenius, load=linear", "use: Temp=40, load=200"],
  ),
  "stressed-modes": withUsualPlots(
    "stressed-modes.csv",
    ["failure-mode: cause"],
    ["model: weibull, lognormal", "stress: Temp=arrhenius", "use: Temp=60", "at: 3000"],
  ),
  warranty: withUsualPlots("claims.csv", ["warranty: 24"], []),
  repairs: [
    block("data engines", ["file: valve-seats.csv", "system: engine"]),
    block("fit engines", ["forecast: 100"]),
  ].join("\n"),
  "one-system": [
    block("data rig", ["file: nist-repairs.csv", "system: single"]),
    block("fit rig", ["model: weibull", "at: 2000"]),
  ].join("\n"),
  data: block("data units", ["file: suspended.csv"]),
  simulation: block("simulate", [
    "model: weibull",
    "parameters: shape=2, scale=100",
    "size: 10, 20, 50",
    "runs: 100",
    "method: mle, mps",
  ]),
  plan: block("plan", ["reliability: 90%", "at: 100", "shape: 1.5", "duration: 48", "unit: hours"]),
  description: block("describe", ["model: xie", "parameters: alpha=50 200 350, lambda=0.01, beta=0.7"]),
};
