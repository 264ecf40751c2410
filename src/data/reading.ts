import type { LifeData, Note } from "../engine/life-data";
import type { History } from "../engine/repairs/history";
import type { Stress, StressLaw, TemperatureUnit } from "../engine/stress/laws";

/** The name is what messages call the source. */
export type Source =
  | { readonly name: string; readonly bytes: Uint8Array }
  | { readonly name: string; readonly text: string; readonly inline: true };

/** The keys of a data block that say how to read it. */
export interface ReadOptions {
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
  readonly renewal?: string;
  readonly system?: string;
  readonly by?: string;
  readonly failureCodes?: readonly string[];
  readonly suspensionCodes?: readonly string[];
  readonly leftCodes?: readonly string[];
  readonly failureMode?: string;
  readonly log?: string;
  readonly layout?: "at-risk" | "columns" | "nevada";
  readonly censorAt?: number;
  readonly warranty?: number;
  readonly unit?: string;
  readonly sheet?: string;
  readonly encoding?: string;
  /** `comma`, `semicolon`, `tab`, `space`, `pipe`, or any other character itself. */
  readonly separator?: string;
  readonly decimal?: "point" | "comma";
  readonly dates?: "day-first" | "month-first" | "year-first";
}

/** The keys of a fit block that name further columns to read. */
export interface StressOptions {
  readonly stress?: readonly { readonly column: string; readonly law: StressLaw }[];
  readonly use?: readonly { readonly column: string; readonly value: string }[];
  readonly temperature?: TemperatureUnit;
}

/** The units that were sold in one period of a warranty table. Ages are in periods, after any clipping by `warranty`. */
export interface Lot {
  readonly name: string;
  readonly line: number;
  readonly sold: number;
  /** At the end of the table, and not clipped. At 0 or less the sale is still to come. */
  readonly age: number;
  /** Each period that was seen, even with no return: the ages (from, to] that it became. */
  readonly returns: readonly { readonly from: number; readonly to: number; readonly count: number }[];
}

export interface WarrantyTable {
  readonly lots: readonly Lot[];
  /** Some units came back in the period of their sale, so a sale counts as at its period's middle. */
  readonly isFromMidPeriod: boolean;
  /** Such as “month”, where the labels tell. */
  readonly period?: string;
  /** The labels of the next 120 periods after the table's last, where its own labels tell. */
  readonly comingPeriods?: readonly string[];
}

export interface ReadGroup {
  readonly name?: string;
  readonly data: LifeData;
  /** With `system`. `data` then has the same likelihood, but its rows are not units. */
  readonly histories?: readonly History[];
  /** The line of the table that each row of `data` came from. */
  readonly lines?: Uint32Array;
  /** For each of the reading's `stresses`, its value in each row. */
  readonly stressValues?: readonly Float64Array[];
  /** Each row's index into the reading's `modes`. That of a suspension means nothing. */
  readonly modeOfRow?: Uint16Array;
}

/** A table's first rows, and what was made of each column. */
export interface Preview {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The key that each column serves (`stress` is a fit's), `by-header` for one that is read though no key names it, or `passed-over`. */
  readonly roles: readonly string[];
  /** How a key would name each column. Absent for a plain list or a drawn sample, which have none to name. */
  readonly names?: readonly string[];
}

/** A column that may hold failure modes. */
export interface ModeColumn {
  readonly header: string;
  /** How a key would name it. */
  readonly name: string;
}

/** An unread column that may be a stress, with the law that suits it and any unit of temperature in its header. */
export interface StressOffer extends ModeColumn {
  readonly law: StressLaw;
  readonly temperature?: TemperatureUnit;
}

export interface Reading {
  groups: ReadGroup[];
  /** For `layout: nevada`. */
  warrantyTable?: WarrantyTable;
  /** In the order of the key `stress`. */
  stresses?: Stress[];
  /** The causes of failure, in the order in which the table first names them. */
  modes?: string[];
  /** The number of units that were left out. A note says why. */
  excluded: number;
  notes: Note[];
  /** Sentences that say how the columns were read. */
  explanation: string[];
  /** Keys for a data block that spell out the columns chosen. */
  chosen: Record<string, string | string[]>;
  unit?: string;
  preview: Preview;
  /** The columns of the preview that `by` could name. */
  groupColumns?: number[];
  modeColumns?: ModeColumn[];
  stressColumns?: StressOffer[];
}
