import type { CountToCome, Quantity } from "./answers";

export interface ComingPeriod extends CountToCome {
  /** 1 is the first after the table's last. */
  readonly period: number;
  readonly label?: string;
}

export interface LotReturns {
  readonly lot: string;
  readonly sold: number;
  /** At 0 or less, the sale is still to come. */
  readonly age: number;
  readonly returned: number;
  readonly expected: number;
  /** The chance of as many returns or more, under the fit. */
  readonly p: number;
  /** That chance is under 5% divided by the number of lots. */
  readonly odd: boolean;
}

/** What a warranty table says. Estimates are the preferred fit's, and bounds are the finding's. */
export interface Returns {
  readonly warranty?: number;
  /** Such as “month”. */
  readonly period?: string;
  /** Each on its own. Empty when every unit is out of warranty. */
  readonly periods: readonly ComingPeriod[];
  /** Over all of `periods`. */
  readonly total: CountToCome;
  /** The share of the units sold that comes back by the age `warranty`. */
  readonly withinWarranty?: Quantity;
  /** The forecast needs ages that no unit has reached. */
  readonly projected?: true;
  readonly lots: readonly LotReturns[];
}

/** The ages that a warranty table became. */
export interface AgeCount {
  readonly from: number;
  /** Null for the units that had not come back by `from`. */
  readonly to: number | null;
  readonly count: number;
}
