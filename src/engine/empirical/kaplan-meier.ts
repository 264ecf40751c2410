import { totalOf, type CountedAges, type Sample } from "../sample";

/** The share failed with no model. Ages are scaled, as in the sample. */
export interface Empirical {
  /** The ages at which it steps, with the failures put there. */
  readonly ages: CountedAges;
  /** Just after each of those ages. */
  readonly failed: Float64Array;
  /** The youngest age at which a unit was watched. Shares are of the units that reach it. */
  readonly from: number;
  /** Every unit was watched from new until it failed. */
  readonly complete: boolean;
}

/** A unit suspended at a failure's age was at risk of it, and one that entered at that age was not. */
export function kaplanMeier({ failures, suspensions, entries, units }: Sample): Empirical {
  const fromNew = entries.size === 0 ? units : units - totalOf(entries);
  const failed = new Float64Array(failures.size);
  let atRisk = fromNew;
  let share = 0;
  let suspended = 0;
  let entered = 0;
  for (let index = 0; index < failures.size; index++) {
    const time = failures.time[index];
    while (entered < entries.size && entries.time[entered] < time) atRisk += entries.count[entered++];
    while (suspended < suspensions.size && suspensions.time[suspended] < time) atRisk -= suspensions.count[suspended++];
    const count = failures.count[index];
    // Counts that Turnbull's estimate has shared out are fractions, and round.
    if (count > 0) share = count >= atRisk * (1 - 1e-12) ? 1 : share + ((1 - share) * count) / atRisk;
    failed[index] = share;
    atRisk -= count;
  }
  return {
    ages: failures,
    failed,
    from: fromNew > 0 || entries.size === 0 ? 0 : entries.time[0],
    complete: suspensions.size === 0 && entries.size === 0,
  };
}
