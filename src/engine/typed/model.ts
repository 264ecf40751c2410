// The model whose cumulative hazard the user has typed.
import { FormulaError } from "../expression/parse";
import { assemble, HELD } from "../modelling/assemble";
import { LEVEL_AXIS, SLOPE_AXIS } from "../modelling/axes";
import { Curves } from "../modelling/curves";
import type { Model, StatedParameter } from "../modelling/model";
import { inCoordinates } from "./power-laws";
import { readFormula } from "./read";
import { canRiseFromZero, risesFromZero } from "./rising";
import { startsFor } from "./starts";

export const TYPED = "formula";

const SEARCHED = "This maximum is the best that a search from many starts found. It is not proven to be the highest.";
const CONSTANTS = ["e", "pi"];

/** Throws a `FormulaError` for a text that is no cumulative hazard. */
export function typedModel(text: string): Model {
  const { tree, names } = readFormula(text);
  const { cumulativeHazard, roles } = inCoordinates(tree, names);
  const curves = new Curves(names.length, { cumulativeHazard });
  if (!canRiseFromZero(curves, roles)) {
    const message =
      "The formula must be 0 at t = 0, and rise without ever falling. " +
      "Write the cumulative hazard, −ln R(t), and not the hazard or the reliability.";
    throw new FormulaError(message, { from: 0, to: text.length });
  }
  const isOneTerm = roles.filter(({ isOuter }) => isOuter).length === 1;
  const parameters = roles.map(({ kind, logValue, coordinateAt, isOuter }, axis): StatedParameter => ({
    name: names[axis],
    meaning: kind === "exponent" ? "a power in the formula" : "a parameter of the formula",
    range: "positive",
    decidesShape: isOuter && isOneTerm ? undefined : true,
    axis,
    carried: logValue,
    holding: coordinateAt(HELD),
  }));
  const exponents = roles.flatMap(({ kind }, axis) => (kind === "exponent" ? axis : []));
  const lookalikes = names.filter((name) => CONSTANTS.includes(name));
  const warnings = lookalikes.map((name) => `Here ${name} is a parameter, not the constant.`);
  return assemble(
    {
      name: TYPED,
      title: "Typed formula",
      formula: `H(t) = ${text}`,
      caution: { code: "best-of-search", message: [SEARCHED, ...warnings].join(" ") },
      axes: () => roles.map(({ kind }) => (kind === "exponent" ? SLOPE_AXIS : LEVEL_AXIS)),
      search: {
        strategy: "starts",
        ...startsFor(curves, roles),
        takesLocalMaximum: true,
        unbounded: exponents.length > 0 ? { axes: exponents, end: "upper", as: "a power grows" } : undefined,
        admits: (point, frame) => risesFromZero(curves, point, frame),
      },
    },
    { cumulativeHazard },
    parameters,
  );
}
