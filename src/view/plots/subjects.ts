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

/** A lone chosen fit, and after it the best of the models that its finding's bounds range over. */
export function plausibleBeside({ fits, findings }: FitResult, chosen: readonly Fit[]): Fit[] {
  if (chosen.length !== 1) return [];
  const [own] = chosen;
  const finding = findings.find(({ group }) => group === own.group);
  const others = (finding?.plausible ?? []).flatMap((model) => {
    const ofModel = fits.filter((fit) => fit.group === own.group && fit.model === model && fit.display);
    return model === own.model ? [] : (ofModel.find(({ method }) => method === finding?.method) ?? ofModel.slice(0, 1));
  });
  return [own, ...others].slice(0, MOST_COMPARED);
}

/** Which fits stand beside the chosen one. A few fits of one group are all `compared`, and many are not. */
type Company = "compared" | "leaders" | "plausible";

export function subjectsOf(result: FitResult, chosen: readonly Fit[], company: Company): Subject[] {
  const estimated = result.fits.filter(({ display }) => display);
  const own = chosen.filter(({ display }) => display);
  if (own.length === 0) return [];
  const ofMany = company === "leaders" && chosen.length === 1 ? leadersBeside(own[0], estimated) : own;
  const compared = estimated.length <= MOST_COMPARED && chosen.length === 1 ? estimated : ofMany;
  const drawn = company === "plausible" ? plausibleBeside(result, own) : compared;
  return drawn.flatMap((fit) => {
    const observed = result.display.observed.find(({ group }) => group === fit.group);
    return observed ? [{ fit, observed, label: labelOf(fit, estimated, drawn), rival: !own.includes(fit) }] : [];
  });
}
