import type { Result } from "../../analysis/result";

export interface HtmlReport {
  /** Used unless the prose opens with a heading of its own. */
  readonly title: string;
  readonly version: string;
  readonly cells: readonly ReportCell[];
}

export type ReportCell =
  | { readonly kind: "prose"; readonly text: string }
  | { readonly kind: "code"; readonly text: string; readonly outcomes: readonly BlockOutcome[] };

export type BlockOutcome = { readonly result: Result } | { readonly mistake: string };
