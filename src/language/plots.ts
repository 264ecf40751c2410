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

export interface PlotEntry {
  readonly name: string;
  readonly title: string;
  readonly needs: readonly PlotNeed[];
}

const entries = [
  { name: "qq", title: "Observed against fitted failure times", needs: ["quantiles"] },
  { name: "hazard", title: "The fitted hazard against a non-parametric estimate", needs: ["curves", "hazardBand"] },
  { name: "region", title: "The confidence region of two parameters", needs: ["region"] },
  { name: "probability", title: "The failures and the fit on Weibull paper", needs: ["curves", "failedBand"] },
  { name: "cdf", title: "The share failed, fitted and observed", needs: ["curves", "failedBand"] },
  { name: "reliability", title: "The share surviving, fitted and observed", needs: ["curves", "failedBand"] },
  { name: "density", title: "The fitted density", needs: ["curves"] },
  { name: "ttt", title: "The scaled total time on test", needs: [] },
  { name: "profile", title: "Each parameter's profile likelihood", needs: ["profiles"] },
  {
    name: "conditions",
    title: "With stress: each condition and use on Weibull paper",
    needs: ["conditionLines", "stressBands"],
  },
  { name: "life-stress", title: "With stress: B10 and B50 against each stress", needs: ["stressLives", "stressBands"] },
  { name: "residuals", title: "With stress: each unit's place in the fit for its conditions", needs: ["residuals"] },
  { name: "returns", title: "For a warranty table: the returns to expect in each coming period", needs: [] },
  { name: "lots", title: "For a warranty table: each lot's returns against those expected", needs: [] },
  { name: "mcf", title: "With system: the mean number of repairs by each age, observed and fitted", needs: ["curves"] },
  { name: "modes", title: "With failure-mode: each mode and the whole unit on Weibull paper", needs: [] },
  { name: "mode-hazards", title: "With failure-mode: the modes' hazards, stacked", needs: [] },
] as const satisfies readonly PlotEntry[];

export type PlotName = (typeof entries)[number]["name"];

export const plots: readonly PlotEntry[] = entries;

/** Those of a fit that names none. */
export const USUAL_PLOTS: readonly PlotName[] = ["qq", "hazard", "region"];

/** They take the place of the usual ones in a fit with `stress`, and no other fit has them. */
export const STRESS_PLOTS: readonly string[] = ["conditions", "life-stress", "residuals"] satisfies PlotName[];

/** They lead the plots of a warranty table. No other fit has them. */
export const WARRANTY_PLOTS: readonly string[] = ["returns", "lots"] satisfies PlotName[];

/** All that a fit with `system` can draw. The first three lead. */
export const REPAIR_PLOTS: readonly string[] = ["mcf", "hazard", "region", "profile"] satisfies PlotName[];

/** They lead the plots of a fit by failure mode. No other fit has them. */
export const MODE_PLOTS: readonly string[] = ["modes", "mode-hazards"] satisfies PlotName[];
