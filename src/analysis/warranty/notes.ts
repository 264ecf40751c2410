import { cite, list } from "../../wording";
import { inWords } from "../../engine/numeric/rounding";
import type { LotReturns, Note, Returns } from "../result";

const LATE_REPORTS: Note = {
  code: "late-reports",
  message:
    "Claims that are reported late, and stock that is not yet in use, make recent lots look better than they are. " +
    "If that is so here, more will come back.",
};

function oddLotNotes(lots: readonly LotReturns[]): Note[] {
  const odd = lots.filter((lot) => lot.odd).sort((one, other) => one.p - other.p);
  if (odd.length === 0) return [];
  const told = odd.map(
    ({ lot, returned, expected }) =>
      `${cite(lot)} (${inWords(returned, 10)} against ${inWords(expected, expected < 10 ? 2 : 3)})`,
  );
  const message =
    `More came back than chance allows from the sales of ${list(told, "and")}. Find out what was different. ` +
    "The forecast takes all lots as alike, so its bounds are too narrow.";
  return [{ code: "odd-lot", message }];
}

/** `oldest` is the greatest age seen. */
export function returnsNotes(returns: Returns | undefined, oldest: number): Note[] {
  if (!returns) return [];
  const cure = returns.warranty === undefined ? " If claims stop at some age, give it as “warranty”." : "";
  const message = `No unit is older than ${inWords(oldest)} ${returns.period ?? "period"}${oldest === 1 ? "" : "s"}, so returns at greater ages rest on the model's shape: a new kind of failure would not be foreseen.${cure}`;
  return [
    ...oddLotNotes(returns.lots),
    ...(returns.projected ? [{ code: "forecast-past-the-data", message }] : []),
    LATE_REPORTS,
  ];
}
