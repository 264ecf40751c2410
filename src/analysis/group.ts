// The units that are fitted together.
import type { WarrantyTable } from "../data/reading";
import type { LifeData, Note } from "../engine/life-data";
import type { History } from "../engine/repairs/history";
import type { Assumptions } from "../engine/stress/assumptions";
import type { AcceleratedTest } from "../engine/stress/fit";
import type { Stress } from "../engine/stress/laws";
import type { Sample } from "../engine/sample";

export interface StressTest extends AcceleratedTest {
  readonly stresses: readonly Stress[];
  readonly assumptions: Assumptions;
}

export interface Group {
  /** Absent when there is only one. */
  readonly name?: string;
  readonly data: LifeData;
  /** The line of the file that each row of `data` came from, if there is a file. */
  readonly lines?: Uint32Array;
  readonly sample: Sample;
  /** The unit of time, where the data say it. */
  readonly unit?: string;
  /** With `stress`: the stresses, and for each its value in every row of `data`. */
  readonly stressed?: { readonly stresses: readonly Stress[]; readonly values: readonly Float64Array[] };
  /** Set once those are ready to be fitted. `sample` then has the ages that the units would have reached at use. */
  readonly test?: StressTest;
  /** The age at which a unit stops being counted, and the table of sales and returns, if the data have either. */
  readonly warranty?: { readonly limit?: number; readonly table?: WarrantyTable };
  /** With `system`. `sample` then has their likelihood, but does not hold lives. */
  readonly histories?: readonly History[];
  /** Why no model can be fitted. */
  readonly obstacle?: Note;
  /** With `failure-mode`: the causes, and the index of each row's. */
  readonly causes?: { readonly names: readonly string[]; readonly ofRow: Uint16Array };
  /** Set once a group is narrowed to one cause, with the failures from the others as suspensions. */
  readonly mode?: string;
}
