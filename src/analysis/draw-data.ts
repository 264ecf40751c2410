import { PREVIEW_ROWS } from "../data/preview";
import type { Reading } from "../data/read-life-data";
import { modelFrom } from "../engine/catalogue";
import { fourDigits } from "../engine/numeric/rounding";
import { drawLifeData } from "../engine/simulation/draw";
import { exponentialsFor } from "../engine/simulation/random";
import type { DataRequest } from "../language/request";
import { InputError } from "./input-error";
import { requireAnEnd, truthOf, unitsIn } from "./truth";

const MOST_UNITS = 1e6;
const COLUMNS = ["time", "status", "count"];

/** A data block's sample, as if it had been read. The checker has seen to it that `parameters` and `size` are there. */
export function drawData(
  model: string,
  { name, formula, parameters = [], size = 0, seed = 1, censorAt, withReplacement, unit }: DataRequest,
): Reading {
  const [values] = parameters;
  const truth = truthOf(modelFrom({ model, formula }), values, name);
  const design = { size, censorAt, withReplacement };
  requireAnEnd(truth, design, name);
  if (!(unitsIn(truth, design) <= MOST_UNITS)) {
    throw new InputError("With replacement, the sample would have over 1,000,000 units. Lower censor-at or size.", {
      data: name,
      key: "censor-at",
    });
  }
  const data = drawLifeData(truth, design, exponentialsFor(seed, 1, 0));
  const drawn = data.count.reduce((sum, count) => sum + count, 0);
  if (drawn === 0)
    throw new InputError("Every unit failed at time 0. Change the parameters.", { data: name, key: "parameters" });
  const excluded = Math.max(size - drawn, 0);
  const at = Object.entries(values).map(([parameter, value]) => `${parameter} = ${value}`);
  const stopped = withReplacement
    ? `Each of ${size} positions is refilled until ${censorAt}.`
    : `The test is stopped at ${censorAt}.`;
  const rows = [...data.start.subarray(0, PREVIEW_ROWS)].map((time, row) => [
    fourDigits(time),
    data.end[row] === time ? "F" : "S",
    String(data.count[row]),
  ]);
  return {
    groups: [{ data }],
    excluded,
    notes: excluded > 0 ? [{ code: "failures-at-zero", message: `${excluded} failures at time 0 were left out.` }] : [],
    explanation: [
      `They are drawn from ${formula ? `H(t) = ${formula}` : model} at ${at.join(", ")}, with seed ${seed}.`,
      ...(censorAt === undefined ? [] : [stopped]),
    ],
    chosen: {},
    unit,
    preview: { header: COLUMNS, rows, roles: COLUMNS },
  };
}
