import type { IntervalKind, Positions, StressLaw, StudyIntervalKind, TemperatureUnit } from "../engine/catalogue";

/** What a checked block, or a command line, asks for. Requests are plain data, so they can cross to a worker. */
export type Request = SimulateRequest | DataRequest | FitRequest | DescribeRequest | PlanRequest;

/** The B-lives of a block that names none. */
export const USUAL_LIVES = [0.1, 0.5];

export const LAYOUT_NAMES = ["at-risk", "columns", "nevada"] as const;

/** Keys are the cell language's, in camel case. A key that was not given and has no default is absent. */
export interface DataRequest {
  readonly kind: "data";
  readonly name: string;
  readonly file?: string;
  readonly sheet?: string;
  readonly values?: string;
  readonly time?: string;
  readonly status?: string;
  readonly count?: string;
  readonly entry?: string;
  readonly start?: string;
  readonly end?: string;
  readonly installed?: string;
  readonly removed?: string;
  readonly failures?: string;
  readonly suspensions?: string;
  readonly failureCodes?: readonly string[];
  readonly suspensionCodes?: readonly string[];
  readonly leftCodes?: readonly string[];
  readonly failureMode?: string;
  readonly log?: string;
  readonly layout?: (typeof LAYOUT_NAMES)[number];
  readonly renewal?: string;
  readonly system?: string;
  readonly by?: string;
  readonly censorAt?: number;
  /** The age at which a unit stops being counted. */
  readonly warranty?: number;
  /** The model to draw a sample from, in place of a file. `parameters`, with one point, and `size` are then present. */
  readonly draw?: string;
  /** The cumulative hazard of the model `formula`. */
  readonly formula?: string;
  readonly parameters?: readonly Readonly<Record<string, number>>[];
  readonly size?: number;
  readonly seed?: number;
  readonly withReplacement?: boolean;
  readonly unit?: string;
  readonly encoding?: string;
  /** `comma`, `semicolon`, `tab`, `space`, `pipe`, or any other character itself. */
  readonly separator?: string;
  readonly decimal?: "point" | "comma";
  readonly dates?: "day-first" | "month-first" | "year-first";
}

/** The questions that can be put to any distribution. */
export interface AnswerKeys {
  /** Fractions failed, between 0 and 1. */
  readonly life: readonly number[];
  readonly at?: readonly number[];
  /** The cost of a failure over that of a planned replacement; above 1. */
  readonly costRatio?: number;
}

export interface FitRequest extends AnswerKeys {
  readonly kind: "fit";
  /** The data blocks that were named, in full, so that a request stands alone. */
  readonly data: readonly DataRequest[];
  /** Catalogue names, with `all` spelt out. */
  readonly model: readonly string[];
  /** The cumulative hazard of the model `formula`. */
  readonly formula?: string;
  readonly method: readonly string[];
  /** Each name is a parameter of at least one of the models, and holds in every model that has it. */
  readonly fix: Readonly<Record<string, number>>;
  readonly positions: Positions;
  /** The edges of mwlse's bins, rising. */
  readonly bins?: readonly number[];
  /** mwlse's four times, rising. */
  readonly points?: readonly number[];
  readonly level: number;
  readonly interval: IntervalKind;
  /** The number of resamples. */
  readonly bootstrap?: number;
  readonly seed: number;
  readonly forecast?: readonly number[];
  readonly region?: readonly string[];
  /** Columns, as the user named them. `use` has a value for each. */
  readonly stress?: readonly { readonly column: string; readonly law: StressLaw }[];
  readonly use?: readonly { readonly column: string; readonly value: string }[];
  readonly temperature?: TemperatureUnit;
  /** Plot names, with `all` spelt out and `none` as the empty list. */
  readonly plot: readonly string[];
  /** They are the user's choice. Otherwise a kind of fit that has plots of its own leads with those. */
  readonly namesPlots?: true;
}

export interface DescribeRequest extends AnswerKeys {
  readonly kind: "describe";
  readonly model: string;
  /** The cumulative hazard of the model `formula`. */
  readonly formula?: string;
  /** The points of the grid. Each gives every parameter of the model, and the last parameter varies fastest. */
  readonly parameters: readonly Readonly<Record<string, number>>[];
  readonly unit?: string;
  readonly plot: readonly string[];
}

export interface SimulateRequest {
  readonly kind: "simulate";
  readonly model: string;
  /** The cumulative hazard of the model `formula`. */
  readonly formula?: string;
  /** The points of the grid of true values. */
  readonly parameters: readonly Readonly<Record<string, number>>[];
  readonly size: readonly number[];
  /** `overSize` is the form `100000/n`. */
  readonly runs: { readonly count: number; readonly overSize: boolean };
  readonly seed: number;
  readonly method: readonly string[];
  readonly baseline?: string;
  readonly censorAt?: number;
  /** Only with `censorAt`. */
  readonly withReplacement?: boolean;
  readonly fix: Readonly<Record<string, number>>;
  readonly positions: Positions;
  readonly interval?: StudyIntervalKind;
  readonly level: number;
}

/** A demonstration test. It has one of `size` and `duration`, and solves for the other. */
export type PlanRequest = {
  readonly kind: "plan";
  readonly reliability: number;
  readonly at: number;
  readonly shape: number;
  readonly level: number;
  readonly failures: number;
  readonly unit?: string;
} & ({ readonly size: number; readonly duration?: never } | { readonly size?: never; readonly duration: number });
