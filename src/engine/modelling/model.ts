import type { Expression } from "../expression/expression";
import type { Jet, Point } from "../numeric/jet";
import type { Axis } from "../numeric/surface";
import type { Frame, Sample } from "../sample";
import type { Curves, HazardShape } from "./curves";
import type { Search } from "./search-plan";

export type { HazardShape };

/** What it means for a fit to end on one bound of an axis. A bound with no meaning is a parameter running away. */
export interface Edge {
  readonly status: "boundary" | "limit";
  readonly reducesTo?: string;
  /** One sentence on what happened, and then what to do about it. */
  readonly cause: string;
  readonly advice: string;
  /** The best point on this edge competes even where it is no local maximum. */
  readonly alwaysCompetes?: boolean;
  /** An axis that has no effect on this edge. */
  readonly hides?: number;
}

export interface ModelAxis extends Axis {
  readonly lowerEdge?: Edge;
  readonly upperEdge?: Edge;
  /** The values just below those at which the curves have a corner. */
  readonly corners?: () => number[];
}

/** What the user is told of a parameter. */
export interface ParameterFacts {
  /** Its name, unless given. */
  readonly symbol?: string;
  readonly meaning: string;
  readonly range: "positive" | "non-negative" | "any";
  /** The greatest value that it can have, as 1 is for a share. */
  readonly most?: number;
  /** With all such parameters held, the hazard's shape is the user's choice and not the data's. */
  readonly decidesShape?: true;
  /** For the factor of a term of H that is a power of the age: that power, or the parameter that holds it. */
  readonly agePower?: number | string;
}

/**
 * A published parameter. The engine carries one whose range is `any` as it is, and the others as logarithms,
 * because they leave the range of a double on ordinary data.
 */
export interface StatedParameter extends ParameterFacts {
  readonly name: string;
  /** The working coordinate that is given up when this parameter is held. */
  readonly axis: number;
  /** Its carried value, from the coordinates. */
  readonly carried: Expression;
  /** The value of its coordinate that makes the carried value `HELD`, from the other coordinates. */
  readonly holding: Expression;
}

export interface Parameter extends StatedParameter {
  readonly symbol: string;
  /** How many other coordinates `holding` depends on. */
  readonly leansOn: number;
  read(point: Point, frame: Frame): number;
  readJet(point: Point, frame: Frame, jet: Jet): void;
  hold(carried: number, point: Point, frame: Frame): number;
  holdJet(carried: number, point: Point, frame: Frame, jet: Jet): void;
}

/** A model that is a special case of another, and how it lies in it. */
export interface Submodel {
  readonly name: string;
  readonly lies: "inside" | "on-boundary" | "unidentified";
}

/** One of the models that a sum or a mixture is made of, at its own coordinates. */
export interface ModelPart {
  readonly model: Model;
  readonly point: Point;
  /** The share of the units that it acts on: all of them, in a sum. */
  readonly share: number;
}

/** Simpler models whose fit a maximum must beat to count. */
export interface Fallback {
  /** The first whose status is `ok` stands, or else the last. */
  readonly models: readonly Model[];
  /** With no such maximum, `limit` reports the simpler fit. */
  readonly status: "limit" | "no-maximum";
  /** One sentence on what the lack of such a maximum means. */
  readonly cause: string;
}

export type ScoreLaw = "extreme-value" | "normal";

/** Says that ln t = location + spread·score, where the score has a law with no parameters. */
export interface LogLocationScale {
  readonly law: ScoreLaw;
  /** The parameter whose carried value is `sign` times the location. */
  readonly location: { readonly name: string; readonly sign: 1 | -1 };
  /** The one whose carried value is `sign` times ln spread, unless the spread is known. */
  readonly spread?: { readonly name: string; readonly sign: 1 | -1 };
}

/** What a definition may say of a model besides its mathematics. */
export interface ModelTraits {
  readonly name: string;
  readonly title: string;
  readonly source?: string;
  /** The two parameters whose confidence region tells most. */
  readonly region?: readonly [string, string];
  readonly logLocationScale?: LogLocationScale;
  readonly submodels?: readonly Submodel[];
  /** The model that lets the data decide what this one assumes. Beside it, this one has no say in the finding. */
  readonly specialCaseOf?: string;
  readonly dependsOnUnit?: true;
  /** To be preferred, it must raise twice the log-likelihood over the Weibull's by more than this. */
  readonly leastGain?: number;
  /** Under stress, that much more for each effect. */
  readonly leastGainPerEffect?: number;
  /** The fewest distinct failure times or intervals that it can be fitted to. */
  readonly fewestFailureTimes?: number;
  readonly fallback?: Fallback;
  readonly parts?: { readonly combine: "hazards" | "populations"; at(point: Point): ModelPart[] };
  /** Ages that suit given parameters, for when there are no data to take them from. */
  frameFor?(values: Readonly<Record<string, number>>): { reference?: number; firstFailure?: number };
  /** For a model that is a straight line on probability paper: the height of a share failed. The line's intercept and slope are its coordinates, in either order. */
  paperScale?(failed: number): number;
  /** A method whose estimate is one more start for the likelihood, and those to show when that has no maximum. */
  readonly startedBy?: string;
  readonly standIns?: readonly string[];
  /** False where the expected information does not exist, so that there is no Cramér–Rao bound. */
  isRegularAt?(values: Readonly<Record<string, number>>, held: readonly string[]): boolean;
  /** It divides the units into kinds by how they first fail, so its H is no count of repairs. */
  readonly isOfPopulations?: true;
  /** Said with every fit. */
  readonly caution?: { readonly code: string; readonly message: string };
}

export interface Model extends ModelTraits {
  /** As it is shown to the user. */
  readonly formula: string;
  readonly parameters: readonly Parameter[];
  readonly curves: Curves;
  axes(frame: Frame, sample?: Sample): ModelAxis[];
  readonly search: Search;
}
