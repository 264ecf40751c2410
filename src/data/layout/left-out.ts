import type { Note } from "../../engine/life-data";

/** For each reason: what was left out, how it is told from the rest, and what to do. */
const REASONS = {
  "failures-at-zero": [
    "failure",
    "at time 0",
    ". Report dead-on-arrival units apart, or give the true time of a very early failure.",
  ],
  "suspensions-at-zero": ["suspension", "at time 0", ", since a unit that never ran says nothing about life."],
  "suspensions-at-entry": [
    "suspension",
    "at the entry age",
    ", since a unit that was watched for no time says nothing about life.",
  ],
  "missing-times": [
    "unit",
    "with no time",
    ". Fill in the times: leaving out units that are still running makes life look shorter.",
  ],
  "unseen-in-warranty": ["unit", "first seen after the warranty had ended", ". Raise “warranty” to include them."],
  "unseen-before-stop": ["unit", "not seen working before the test is stopped", ". Raise “censor-at” to include them."],
} as const;

type Reason = keyof typeof REASONS;

/** Counts the units that are left out, by reason. */
export class LeftOut {
  total = 0;
  private readonly tallies = new Map<Reason, { units: number; line?: number }>();

  add(reason: Reason, units: number, line?: number): void {
    if (units === 0) return;
    this.total += units;
    const tally = this.tallies.get(reason);
    if (tally) tally.units += units;
    else this.tallies.set(reason, { units, line });
  }

  notes(): Note[] {
    return [...this.tallies].map(([code, { units, line }]) => {
      const [noun, mark, advice] = REASONS[code];
      const subject = units === 1 ? `1 ${noun} ${mark} was` : `${units} ${noun}s ${mark} were`;
      const place = line === undefined ? "" : ` (${units === 1 ? "" : "the first on "}line ${line})`;
      return { code, message: `${subject} left out${place}${advice}` };
    });
  }
}
