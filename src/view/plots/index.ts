import type { Fit, FitResult, PlotName } from "../../analysis/result";
import type { Figure } from "../document";
import { costFigures } from "./cost";
import { density } from "./density";
import { hazard } from "./hazard";
import { chosenOf, type Plot } from "./plot";
import { probability } from "./probability";
import { profile } from "./profile";
import { qq } from "./qq";
import { region } from "./region";
import { cdf, reliability } from "./shares";
import { subjectsOf } from "./subjects";
import { ttt } from "./ttt";

interface Drawer {
  readonly draw: Plot;
  readonly withLeaders?: true;
}

const plots: Readonly<Record<string, Drawer>> = {
  qq: { draw: qq },
  hazard: { draw: hazard },
  region: { draw: region },
  profile: { draw: profile },
  probability: { draw: probability, withLeaders: true },
  cdf: { draw: cdf, withLeaders: true },
  reliability: { draw: reliability, withLeaders: true },
  density: { draw: density, withLeaders: true },
  ttt: { draw: ttt },
} satisfies Record<PlotName, Drawer>;

/** The plots that the result asks for, of the fits that are shown. */
export function figuresOf(result: FitResult, fits: readonly Fit[]): Figure[] {
  const asked = result.display.plots.flatMap((name) => {
    const { draw, withLeaders = false } = plots[name];
    const subjects = subjectsOf(result, fits, withLeaders);
    return subjects.length > 0 || draw === ttt ? draw(subjects, result).map((figure) => ({ ...figure, name })) : [];
  });
  const policies = chosenOf(subjectsOf(result, fits, false)).map(({ fit, label, index }) => ({
    ...fit,
    label,
    index,
    curve: fit.display?.cost,
  }));
  return [...asked, ...costFigures(policies, result.data.unit)];
}
