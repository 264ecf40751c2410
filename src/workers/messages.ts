import type { Place, Question } from "../analysis/input-error";
import type { Job } from "../analysis/jobs";
import type { FitResult, Result } from "../analysis/result";
import type { Request } from "../language/request";

/** A worker has one request or job at a time. What it asks for is numbered, since it may wait for several replies. */
export type ToWorker =
  | { readonly kind: "analyse"; readonly request: Request; readonly inStages: boolean }
  | { readonly kind: "warm-up" }
  | { readonly kind: "job"; readonly job: Job }
  | { readonly kind: "reply"; readonly ask: number; readonly value: unknown }
  | { readonly kind: "refusal"; readonly ask: number; readonly message: string };

/** What a worker cannot do itself: read a file or, in a browser, start threads for its jobs. */
export type Errand = { readonly kind: "read"; readonly path: string } | { readonly kind: "job"; readonly job: Job };

export type FromJobThread =
  { readonly kind: "outcome"; readonly outcome: unknown } | { readonly kind: "bug"; readonly error: unknown };

export type FromWorker =
  | { readonly kind: "ask"; readonly ask: number; readonly errand: Errand }
  | { readonly kind: "progress"; readonly fraction: number }
  | { readonly kind: "first"; readonly result: FitResult }
  | { readonly kind: "result"; readonly result: Result }
  // An error loses its class and its own fields on the way between threads.
  | { readonly kind: "mistake"; readonly message: string; readonly place: Place; readonly question?: Question }
  | { readonly kind: "bug"; readonly error: unknown };
