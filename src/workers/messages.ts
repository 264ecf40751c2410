import type { Place, Question } from "../analysis/input-error";
import type { Job } from "../analysis/jobs";
import type { FitResult, Result } from "../analysis/result";
import type { Request } from "../language/request";

/** A worker has one request or job at a time. Reads are numbered, since it may wait for several at once. */
export type ToWorker =
  | { readonly kind: "analyse"; readonly request: Request; readonly inStages: boolean }
  | { readonly kind: "warm-up" }
  | { readonly kind: "job"; readonly job: Job }
  | { readonly kind: "file"; readonly read: number; readonly bytes: Uint8Array }
  | { readonly kind: "no-file"; readonly read: number; readonly message: string };

export type FromJobThread =
  { readonly kind: "outcome"; readonly outcome: unknown } | { readonly kind: "bug"; readonly error: unknown };

export type FromWorker =
  | { readonly kind: "read"; readonly read: number; readonly path: string }
  | { readonly kind: "progress"; readonly fraction: number }
  | { readonly kind: "first"; readonly result: FitResult }
  | { readonly kind: "result"; readonly result: Result }
  // An error loses its class and its own fields on the way between threads.
  | { readonly kind: "mistake"; readonly message: string; readonly place: Place; readonly question?: Question }
  | { readonly kind: "bug"; readonly error: unknown };
