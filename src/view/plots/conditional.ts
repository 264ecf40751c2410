// When no unit was watched from new, the data give shares of the units that reach some age. Fits must do the same.
import type { Curves } from "../../analysis/result";
import { significant, withUnit } from "../numbers";
import type { Subject } from "./plot";

/** Late in life the share failed rounds to 1, while density over hazard keeps the reliability's digits. */
function cumulativeHazard({ failed, density, hazard }: Curves, index: number): number {
  const [share, rate, height] = [failed[index] ?? NaN, hazard[index], density[index]];
  return share > 0.5 && rate && height ? Math.log(rate) - Math.log(height) : -Math.log1p(-share);
}

/** The curves from an age on, for the units that reach it. */
export function givenSurvivalTo(curves: Curves, age: number): Curves {
  const next = curves.time.findIndex((time) => time >= age);
  if (next < 0) return { time: [], failed: [], hazard: [], density: [] };
  // The age lies just before a point of the curve, and is reached along the Weibull that touches the curve there.
  const [time, reached] = [curves.time[next], cumulativeHazard(curves, next)];
  const unseen = reached === 0 ? 0 : reached * (age / time) ** ((time * (curves.hazard[next] ?? NaN)) / reached);
  const later = curves.time.map((_, index) => index).filter((index) => curves.time[index] > age);
  const failed = later.map((index) => -Math.expm1(unseen - cumulativeHazard(curves, index)));
  return {
    time: [age, ...later.map((index) => curves.time[index])],
    failed: [0, ...failed.map((share) => (Number.isNaN(share) ? null : share))],
    hazard: [],
    density: [],
  };
}

/** For plots of shares. A band for all units is not one for the survivors, so it is left out. */
export function onObservedCondition(subjects: readonly Subject[]): Subject[] {
  return subjects.map((subject) => {
    const { fit, observed } = subject;
    if (observed.youngest === 0 || !fit.display?.curves) return subject;
    const curves = givenSurvivalTo(fit.display.curves, observed.youngest);
    return { ...subject, fit: { ...fit, display: { ...fit.display, curves, bands: undefined } } };
  });
}

export function conditionWords(subjects: readonly Subject[], unit: string | undefined): string {
  const late = new Set(subjects.map(({ observed }) => observed).filter(({ youngest }) => youngest > 0));
  const said = [...late].map(({ group, youngest }) => {
    const lead = group === undefined ? "The data and fits" : `For ${group}, the data and fits`;
    return `${lead} are of the units that reach age ${withUnit(significant(youngest), unit)}, when records begin.`;
  });
  return said.join(" ");
}
