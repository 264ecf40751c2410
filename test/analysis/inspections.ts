// Seeded inspection data of each kind, as rows of start, end and entry.
import { exponentialsFor } from "../../src/engine/simulation/random";

/** Each turns exponential draws into an age at failure, mostly under 2. */
export const truths = {
  weibull: (draw) => draw() ** (1 / 1.5),
  mixture: (draw) => (Math.exp(-draw()) < 0.4 ? 0.3 * draw() ** (1 / 2) : 1.4 * draw() ** (1 / 6)),
  bathtub: (draw) => Math.min(4 * draw() ** (1 / 0.4), 1.4 * draw() ** (1 / 7)),
};

function inspect(age, first, every, last) {
  if (age <= first) return [0, first];
  const at = (visit) => Number((first + visit * every).toFixed(9));
  const [visit, visits] = [Math.ceil((age - first) / every), Math.floor((last - first) / every + 1e-9)];
  return visit > visits ? [at(visits), Infinity] : [at(visit - 1), at(visit)];
}

export const schemes = {
  grouped: (life) => inspect(life(), 0.25, 0.25, 100),
  "four inspections": (life) => inspect(life(), 0.4, 0.4, 1.6),
  "suspensions and late entry": (life, uniform) => {
    const entry = 0.25 * Math.floor(3 * uniform());
    let age = life();
    while (age <= entry) age = life();
    return [...inspect(age, 0.25, 0.25, 1 + 0.25 * Math.floor(5 * uniform())), entry];
  },
  "current status": (life, uniform) => {
    const age = 2 * uniform();
    return life() <= age ? [0, age] : [age, Infinity];
  },
  "own schedules": (life, uniform) => inspect(life(), 0.02 + 0.4 * uniform(), 0.1 + 0.5 * uniform(), 2),
  "exact and intervals": (life, uniform) => {
    const age = life();
    return uniform() < 0.5 && age < 2 ? [age, age] : inspect(age, 0.25, 0.25, 2);
  },
};

export function inspections(scheme, truth, units, run) {
  const draw = exponentialsFor(1, units, run);
  const [life, uniform] = [() => truths[truth](draw), () => Math.exp(-draw())];
  return Array.from({ length: units }, () => schemes[scheme](life, uniform));
}
