import type { Fit, FitResult, PlotName } from "../../analysis/result";
import type { Figure, TimeScale } from "../document";
import { costFigures } from "./cost";
import { density } from "./density";
import { hazard } from "./hazard";
import { mcf } from "./mcf";
import { modePlots, unitPolicies, type ModePlotName } from "./modes";
import { chosenOf, type Plot } from "./plot";
import { probability } from "./probability";
import { profile } from "./profile";
import { qq } from "./qq";
import { region } from "./region";
import { returnsByLot, returnsToCome } from "./returns";
import { cdf, reliability } from "./shares";
import { saidToBeAtUse } from "./stress/at-use";
import { conditions } from "./stress/conditions";
import { lifeAgainstStress } from "./stress/life";
import { residuals } from "./stress/residuals";
import { plausibleBeside, subjectsOf } from "./subjects";
import { ttt } from "./ttt";

export interface PlotView {
  readonly plot: string;
  /** Without it, each plot takes the scale that suits its data. */
  readonly timeScale?: TimeScale;
  /** Draws the plausible models beside the chosen one. */
  readonly overlay?: boolean;
}

interface Drawer {
  readonly title: string;
  readonly draw: Plot;
  readonly overlays?: true;
  /** When the cell asks for it, it also shows the leading models. */
  readonly withLeaders?: true;
  /** It shows none of the ages that a fit under stress brings to use, or says so itself. */
  readonly standsUnderStress?: true;
}

const plots: Readonly<Record<string, Drawer>> = {
  conditions: { title: "Conditions", draw: conditions, standsUnderStress: true },
  "life-stress": { title: "Life against stress", draw: lifeAgainstStress, standsUnderStress: true },
  residuals: { title: "Residuals", draw: residuals, standsUnderStress: true },
  returns: { title: "Returns to come", draw: returnsToCome },
  lots: { title: "Returns by lot", draw: returnsByLot },
  mcf: { title: "Repairs so far", draw: mcf },
  probability: { title: "Probability paper", draw: probability, overlays: true, withLeaders: true },
  qq: { title: "Q-Q", draw: qq },
  hazard: { title: "Hazard", draw: hazard, overlays: true },
  reliability: { title: "Reliability", draw: reliability, overlays: true, withLeaders: true },
  cdf: { title: "Share failed", draw: cdf, overlays: true, withLeaders: true },
  density: { title: "Density", draw: density, overlays: true, withLeaders: true },
  region: { title: "Confidence region", draw: region, standsUnderStress: true },
  profile: { title: "Profile likelihood", draw: profile, standsUnderStress: true },
  ttt: { title: "Total time on test", draw: ttt },
} satisfies Record<Exclude<PlotName, ModePlotName>, Drawer>;

function policiesOf(result: FitResult, fits: readonly Fit[]) {
  return chosenOf(subjectsOf(result, fits, "compared")).map(({ fit, label, index }) => ({
    ...fit,
    label,
    index,
    curve: fit.display?.cost,
  }));
}

export const plotTitle = (name: string): string =>
  name === "cost" ? "Cost of replacing" : (modePlots[name] ?? plots[name]).title;

/** The kinds of plot that a menu can offer for these fits: those with something to draw, now or once it is computed. */
export function plotChoices(result: FitResult, fits: readonly Fit[]): { name: string; title: string }[] {
  const { possiblePlots, pending } = result.display;
  const isAwaited = (name: string) => pending && name !== "cost";
  return [...Object.keys(modePlots), ...Object.keys(plots), "cost"]
    .filter((name) => name === "cost" || possiblePlots.includes(name))
    .filter((name) => isAwaited(name) || figuresFor(result, fits, { plot: name }).some(({ chart }) => chart))
    .map((name) => ({ name, title: result.repairs && name === "hazard" ? "Repair rate" : plotTitle(name) }));
}

/** One kind of plot, of the fits that are shown. Some kinds take a figure for each fit or parameter. */
export function figuresFor(result: FitResult, fits: readonly Fit[], view: PlotView): Figure[] {
  const { plot: name, timeScale, overlay } = view;
  if (name === "cost")
    return costFigures((result.display.modes ? unitPolicies : policiesOf)(result, fits), result.data.unit);
  if (name in modePlots)
    return modePlots[name].draw(result, fits, timeScale).map((figure) => ({ ...saidToBeAtUse(figure, result), name }));
  const { draw, overlays, withLeaders, standsUnderStress } = plots[name];
  const canOverlay = overlays && plausibleBeside(result, fits).length > 1;
  const showsLeaders = withLeaders && overlay === undefined && result.display.plots.includes(name);
  const subjects = subjectsOf(
    result,
    fits,
    overlay && canOverlay ? "plausible" : showsLeaders ? "leaders" : "compared",
  );
  if (subjects.length === 0 && draw !== ttt) return [];
  return draw(subjects, result, timeScale).map((figure) => ({
    ...(standsUnderStress ? figure : saidToBeAtUse(figure, result)),
    name,
    canOverlay,
  }));
}
