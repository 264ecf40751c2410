import type { Distribution, Values } from "../distribution";
import type { Positions } from "../empirical/ranks";
import type { Note } from "../life-data";
import type { Model } from "../modelling/model";
import { reasonNote } from "../reason";
import type { Sample } from "../sample";
import type { Landscape } from "../search/landscape";
import type { Peak } from "../search/peak";

export type Status = "ok" | "boundary" | "limit" | "no-maximum" | "bound-only" | "not-applicable" | "failed";

export interface Settings {
  /** Published values of parameters to hold. Names that the model lacks are ignored. */
  readonly fix: Values;
  readonly positions?: Positions;
  /** The edges of bins and the four times of `mwlse`, in the user's unit. */
  readonly bins?: readonly number[];
  readonly points?: readonly number[];
}

export interface Estimate {
  readonly status: Status;
  readonly reducesTo?: string;
  /** Present when the status is `ok`, `boundary` or `limit`. */
  readonly distribution?: Distribution;
  readonly notes: readonly Note[];
  /** The highest spike that was skipped. */
  readonly spike?: { readonly height: number; readonly note: Note };
  /** What a method that optimises saw, and the peak of it that was chosen. For a large sample both are the summary's. */
  readonly search?: { readonly landscape: Landscape; readonly peak: Peak; readonly height: number };
}

export interface Method {
  readonly name: string;
  readonly title: string;
  /** The models that it is defined for, when that is not all of them. */
  readonly models?: readonly string[];
  /** The kinds of observation that it takes besides exact failures. */
  readonly takes: readonly ("suspensions" | "intervals" | "entries")[];
  /** Whether it can hold parameters. */
  readonly holds: boolean;
  /** Its work grows with the counts, and not only with the rows. */
  readonly visitsEachFailure?: boolean;
  /** It maximises the likelihood, so the likelihood's intervals, regions and tests belong to its estimate. */
  readonly maximisesLikelihood?: boolean;
  /** Called only when the method applies; see `engine/estimate.ts`. `offered` is one more start for a search. */
  estimate(model: Model, sample: Sample, settings: Settings, offered?: Distribution): Estimate;
}

export function withoutEstimate(status: Status, cause: string, advice: string, code: string = status): Estimate {
  return { status, notes: [reasonNote(code, cause, advice)] };
}
