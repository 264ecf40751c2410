import { readFile } from "node:fs/promises";
import { analyse } from "../../src/analysis/analyse";

const host = { readFile: (path) => readFile(new URL(`../../examples/data/${path}`, import.meta.url)), progress() {} };
const defaults = {
  method: ["mle"],
  fix: {},
  level: 0.95,
  interval: "likelihood",
  life: [0.1, 0.5],
  plot: ["qq", "hazard", "region"],
};

export const example = (name, keys = {}) => ({ kind: "data", name, file: `${name}.csv`, ...keys });

export const read = (data) => analyse(data, host);

export const fit = (data, model, keys = {}) => analyse({ kind: "fit", data, model, ...defaults, ...keys }, host);
