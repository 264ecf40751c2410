import type { Jet, Operand, Point } from "../numeric/jet";
import type { Axis } from "../numeric/surface";
import type { Ages, Frame, Sample } from "../sample";

export type HazardShape = "constant" | "increasing" | "decreasing" | "bathtub" | "hump" | "wavy";

/**
 * Writes a jet for each of the ages `from` up to `to` into `out`, one after another. Ages are scaled by the
 * frame's reference, and derivatives are by the model's working coordinates.
 */
export type Curve = (point: Point, ages: Ages, from: number, to: number, out: Float64Array, frame: Frame) => void;

/** A family of curves in working coordinates, which are chosen to make the search easy. Several models may share one. */
export interface Curves {
  /** The first coordinate is the logarithm of a factor of the whole hazard, so it has a closed-form best value. */
  readonly proportional: boolean;
  readonly cumulativeHazard: Curve;
  readonly logHazard: Curve;
  /** The logarithm of the scaled age at which the cumulative hazard reaches a value. A search may start from `below`. */
  logAgeAt(point: Point, cumulativeHazard: number, frame: Frame, below?: number): number;
  hazardShape(point: Point): HazardShape;
  /** The logarithm of the scaled age at the bottom of a bathtub. */
  logAgeOfLowestHazard?(point: Point): number;
}

/** What it means for a fit to end on one bound of an axis. A bound with no meaning is a parameter running away. */
export interface Edge {
  readonly status: "boundary" | "limit";
  readonly reducesTo?: string;
  readonly message: string;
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

/** Holds one coordinate at a number, or at a function of the coordinates that are free or were pinned before it. */
export interface Pin {
  readonly axis: number;
  readonly value: number | ((coordinates: readonly Jet[]) => Operand);
}

/**
 * A published parameter. The engine carries one whose range is `any` as it is, and the others as logarithms,
 * because they leave the range of a double on ordinary data.
 */
export interface Parameter {
  readonly name: string;
  readonly symbol: string;
  readonly meaning: string;
  readonly range: "positive" | "non-negative" | "any";
  /** With all such parameters held, the hazard's shape is the user's choice and not the data's. */
  readonly decidesShape?: true;
  /** The working coordinate that is given up when this parameter is held. */
  readonly axis: number;
  /** Its carried value. */
  read(coordinates: readonly Jet[], frame: Frame): Jet;
  /** The value of its coordinate that gives a carried value. */
  hold(carried: number, frame: Frame): Pin["value"];
}

/** A Weibull that roughly suits the data, for a search to start from. */
export interface Guess {
  readonly slope: number;
  /** The logarithm of the cumulative hazard at the reference age, for a Weibull of a given slope. */
  levelAt(slope: number): number;
}

/** An axis along which there may be several maxima, so that all of it is searched. */
export interface Scan {
  readonly axis: number;
  /** Rising values from the axis's lower bound to its upper one. */
  values(axis: Axis, sample: Sample): number[];
  startAt(value: number, guess: Guess, frame: Frame): Point;
  /** The end at which the likelihood may be infinite, and what happens there. */
  readonly unbounded?: { readonly end: "lower" | "upper"; readonly as: string };
  /** Says why a maximum is an accident of a few observations, if it is. */
  spike?(point: Point, sample: Sample): string | undefined;
}

/** A model that is a special case of another, and how it lies in it. */
export interface Submodel {
  readonly name: string;
  readonly lies: "inside" | "on-boundary" | "unidentified";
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

export interface Model {
  readonly name: string;
  readonly title: string;
  readonly formula: string;
  readonly source?: string;
  readonly parameters: readonly Parameter[];
  /** The parameters in the order in which they can be pinned: each may lean on those before it. */
  readonly pinOrder: readonly string[];
  readonly curves: Curves;
  /** Pins that always hold, for a model that is a slice of a wider family of curves. They follow those of parameters. */
  ties?(frame: Frame): Pin[];
  axes(frame: Frame, sample?: Sample): ModelAxis[];
  /** The first is enough for a concave objective. */
  starts(guess: Guess, frame: Frame): Point[];
  readonly scan?: Scan;
  /** Ages that suit given parameters, for when there are no data to take them from. */
  frameFor?(values: Readonly<Record<string, number>>): { reference?: number; firstFailure?: number };
  /** The two parameters whose confidence region tells most. */
  readonly region?: readonly [string, string];
  /** Gives the model exact intervals. */
  readonly logLocationScale?: LogLocationScale;
  readonly submodels?: readonly Submodel[];
  /** The model that lets the data decide what this one assumes. Beside it, this one has no say in the finding. */
  readonly specialCaseOf?: string;
  readonly dependsOnUnit?: true;
  /** For a model that is a straight line on probability paper: the height of a share failed. The line's intercept and slope are its coordinates. */
  paperScale?(failed: number): number;
  /** A method whose estimate is one more start for the likelihood, and those to show when that has no maximum. */
  readonly startedBy?: string;
  readonly standIns?: readonly string[];
  /** False where the expected information does not exist, so that there is no Cramér–Rao bound. */
  isRegularAt?(values: Readonly<Record<string, number>>, held: readonly string[]): boolean;
  /** Said with every fit. */
  readonly caution?: { readonly code: string; readonly message: string };
}
