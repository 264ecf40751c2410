import type { Fit, FitResult } from "../../analysis/result";
import type { Subject } from "./plot";

const MOST_COMPARED = 6;
const MOST_LEADERS = 4;

/** The best fits whose curves differ: one for each model, unless methods are all that is compared. */
function leadersBeside(chosen: Fit, estimated: readonly Fit[]): Fit[] {
  const isOneModel = estimated.every(({ model }) => model === chosen.model);
  const candidates = [chosen, ...estimated.filter((fit) => fit !== chosen && !fit.standIn && !fit.reducesTo)];
  return candidates
    .filter((fit) => isOneModel || fit === candidates.find(({ model }) => model === fit.model))
    .slice(0, MOST_LEADERS);
}

function labelOf(fit: Fit, estimated: readonly Fit[], drawn: readonly Fit[]): string {
  const differIn = (key: "model" | "method", fits: readonly Fit[]) => fits.some((other) => other[key] !== fit[key]);
  const hasMethod =
    fit.standIn ||
    differIn(
      "method",
      drawn.filter(({ standIn }) => !standIn),
    );
  const hasModel = !hasMethod || differIn("model", estimated);
  const name = [hasModel && fit.model, hasMethod && fit.method].filter(Boolean).join(", ");
  return fit.group === undefined ? name : `${fit.group} (${name})`;
}

/** A few fits of one group are all compared. Otherwise only the chosen ones are drawn, with the leaders if a plot has room. */
export function subjectsOf(result: FitResult, chosen: readonly Fit[], withLeaders: boolean): Subject[] {
  const estimated = result.fits.filter(({ display }) => display);
  const own = chosen.filter(({ display }) => display);
  if (own.length === 0) return [];
  const ofMany = withLeaders && chosen.length === 1 ? leadersBeside(own[0], estimated) : own;
  const drawn = estimated.length <= MOST_COMPARED && chosen.length === 1 ? estimated : ofMany;
  return drawn.flatMap((fit) => {
    const observed = result.display.observed.find(({ group }) => group === fit.group);
    return observed ? [{ fit, observed, label: labelOf(fit, estimated, drawn), rival: !own.includes(fit) }] : [];
  });
}
