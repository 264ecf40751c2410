import { modelFrom, TYPED, type PlainModel } from "../src/engine/catalogue";
import { likelihood } from "../src/engine/methods/likelihood";
import { constant } from "../src/engine/numeric/jet";
import { prepare } from "../src/engine/sample";
import { median, secondsFor, type Finding } from "./timing";

const FORMULAS = { weibull: "(t/a)^b", lai: "a*t^b*exp(c*t)", xie: "a*b*(exp((t/b)^c) - 1)" };
const [UNITS, EVALUATIONS, ROUNDS] = [100, 3000, 9];

const ages = Float64Array.from({ length: UNITS }, (_, unit) => unit + 1);
const sample = prepare({ start: ages, end: ages, count: ages.map(() => 1) });

function evaluations(plain: PlainModel): () => void {
  const { curves, search } = modelFrom(plain);
  const { evaluate, guess } = likelihood(curves, sample);
  const [point, jet] = [search.start(guess, sample.frame), constant(curves.dimensions)];
  return () => {
    for (let count = 0; count < EVALUATIONS; count++) evaluate(point, jet);
  };
}

/** The log-likelihood with both its derivatives, typed and built in by turns. */
export async function typedFormula(): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [model, formula] of Object.entries(FORMULAS)) {
    const [typed, builtIn] = [evaluations({ model: TYPED, formula }), evaluations({ model })];
    const ratios: number[] = [];
    while (ratios.length < ROUNDS) ratios.push((await secondsFor(typed)) / (await secondsFor(builtIn)));
    findings.push({
      work: `one evaluation of \`${model}\`, typed, ${UNITS} units`,
      target: "at most 3 times the built-in's",
      measured: `${median(ratios).toFixed(2)} times`,
      met: median(ratios) <= 3,
    });
  }
  return findings;
}
