// The usual way to state a model: its parameters, and its cumulative hazard in terms of them.
import { expressionOf } from "../expression/build";
import { log } from "../expression/elementary";
import { coordinate, difference, LOG_REFERENCE, number, product, sum } from "../expression/expression";
import { pointOf, type Point } from "../numeric/jet";
import { assemble, HELD, meaningsIn, statedCurves, type Formulas, type Meanings } from "./assemble";
import type { Model, ModelTraits, StatedParameter } from "./model";
import type { ParameterKind } from "./parameter-kinds";
import type { Guess, Search } from "./search-plan";

export interface Definition extends ModelTraits, Formulas {
  /** As it is shown. Without it, that is the cumulative hazard as written. */
  readonly formula?: string;
  readonly parameters: Readonly<Record<string, ParameterKind>>;
  /** A parameter whose coordinate is the logarithm of a factor of all of H. Naming it only makes the fit quicker. */
  readonly factor?: string;
  /** Several starts, unless the likelihood is `concave` or has a plan of its own, given the usual start. */
  readonly search?: "concave" | ((start: (guess: Guess) => Point) => Search);
}

/** Starts are taken from Weibulls this many times as steep as the one that fits. */
const STEEPNESSES = [1, 0.4, 2.5];

function searchOf({ search }: Definition, start: (guess: Guess) => Point): Search {
  if (search) return search === "concave" ? { strategy: "concave", start } : search(start);
  const starts = (guess: Guess): Point[] => STEEPNESSES.map((times) => start({ ...guess, slope: times * guess.slope }));
  return { strategy: "starts", start, starts };
}

/** The coordinates are the parameters' own, in their order, but with the `factor` first. */
export function defineModel(definition: Definition): Model {
  const { parameters: kinds, factor, cumulativeHazard } = definition;
  const names = Object.keys(kinds);
  const byAxis = factor ? [factor, ...names.filter((name) => name !== factor)] : names;
  const own = (name: string): Meanings => ({ x: coordinate(byAxis.indexOf(name), kinds[name].axis().lower >= 0) });
  const plain = Object.fromEntries(
    names.filter((name) => kinds[name].value === "x").map((name) => [name, own(name).x]),
  );
  const values = Object.fromEntries(
    names.map((name) => [name, expressionOf(kinds[name].value, { ...plain, ...own(name) })]),
  );

  const parameters = names.map((name): StatedParameter => {
    const { symbol, meaning, range, most, decidesShape, agePower, timePower, coordinate: fromCarried } = kinds[name];
    const changeOfUnit = product(number(timePower), LOG_REFERENCE);
    return {
      ...{ name, symbol, meaning, range, most, decidesShape, agePower },
      axis: byAxis.indexOf(name),
      carried: sum(range === "any" ? values[name] : log(values[name]), changeOfUnit),
      holding: expressionOf(fromCarried, { ...plain, carried: difference(HELD, changeOfUnit) }),
    };
  });
  const axisKinds = byAxis.map((name) => kinds[name]);
  const ageName = names.find((name) => kinds[name].timePower === 1 && kinds[name].range === "positive");
  return assemble(
    {
      frameFor: (given) => ({ reference: ageName === undefined ? undefined : given[ageName] }),
      ...definition,
      formula: definition.formula ?? `H(t) = ${cumulativeHazard}`,
      axes: (_frame, sample) => axisKinds.map((kind) => kind.axis(sample)),
      search: searchOf(definition, (guess) => pointOf(...axisKinds.map((kind) => kind.start(guess)))),
    },
    statedCurves(definition, meaningsIn(definition, values), factor !== undefined),
    parameters,
  );
}
