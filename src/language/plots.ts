// The plots that the key `plot` can name. The compiler holds `view/plots` to drawing each of them.

/** What has to be computed for each fit before a plot can be drawn. */
export type PlotNeed =
  | "quantiles"
  | "curves"
  | "hazardBand"
  | "failedBand"
  | "region"
  | "profiles"
  | "conditionLines"
  | "stressLives"
  | "stressBands"
  | "residuals";

/** A kind of fit that has plots of its own. */
export type PlotSubject = "stress" | "failure-mode" | "warranty" | "system";

export interface PlotEntry {
  readonly name: string;
  readonly title: string;
  readonly needs: readonly PlotNeed[];
  /** No other fit has it. */
  readonly only?: PlotSubject;
  /** It needs no lives of units, so a fit with `system` has it too. */
  readonly servesRepairs?: true;
}

const entries = [
  { name: "qq", title: "Observed against fitted failure times", needs: ["quantiles"] },
  {
    name: "hazard",
    servesRepairs: true,
    title: "The fitted hazard against a non-parametric estimate",
    needs: ["curves", "hazardBand"],
  },
  { name: "region", servesRepairs: true, title: "The confidence region of two parameters", needs: ["region"] },
  { name: "probability", title: "The failures and the fit on Weibull paper", needs: ["curves", "failedBand"] },
  { name: "cdf", title: "The share failed, fitted and observed", needs: ["curves", "failedBand"] },
  { name: "reliability", title: "The share surviving, fitted and observed", needs: ["curves", "failedBand"] },
  { name: "density", title: "The fitted density", needs: ["curves"] },
  { name: "ttt", title: "The scaled total time on test", needs: [] },
  { name: "profile", servesRepairs: true, title: "Each parameter's profile likelihood", needs: ["profiles"] },
  {
    name: "conditions",
    only: "stress",
    title: "With stress: each condition and use on Weibull paper",
    needs: ["conditionLines", "stressBands"],
  },
  {
    name: "life-stress",
    only: "stress",
    title: "With stress: B10 and B50 against each stress",
    needs: ["stressLives", "stressBands"],
  },
  {
    name: "residuals",
    only: "stress",
    title: "With stress: each unit's place in the fit for its conditions",
    needs: ["residuals"],
  },
  {
    name: "returns",
    only: "warranty",
    title: "For a warranty table: the returns to expect in each coming period",
    needs: [],
  },
  {
    name: "lots",
    only: "warranty",
    title: "For a warranty table: each lot's returns against those expected",
    needs: [],
  },
  {
    name: "mcf",
    only: "system",
    title: "With system: the mean number of repairs by each age, observed and fitted",
    needs: ["curves"],
  },
  {
    name: "modes",
    only: "failure-mode",
    title: "With failure-mode: each mode and the whole unit on Weibull paper",
    needs: [],
  },
  { name: "mode-hazards", only: "failure-mode", title: "With failure-mode: the modes' hazards, stacked", needs: [] },
] as const satisfies readonly PlotEntry[];

export type PlotName = (typeof entries)[number]["name"];

export const plots: readonly PlotEntry[] = entries;

/** Those of a fit that names none, after any that are its own. */
export const USUAL_PLOTS: readonly PlotName[] = ["qq", "hazard", "region"];
