import type { Distribution } from "../../engine/distribution";
import { empiricalOf } from "../../engine/empirical/empirical";
import { kolmogorovTail } from "../../engine/goodness/kolmogorov";
import { misfitOf } from "../../engine/goodness/misfit";
import { goodnessOf } from "../../engine/goodness/statistics";
import { fourDigits } from "../../engine/numeric/rounding";
import type { Sample } from "../../engine/sample";
import { bootstrapP, type Bootstrap } from "../bootstrap";
import { finite } from "../numbers";
import type { Fit, Note, Statistic } from "../result";

const POOR_FIT_LEVEL = 0.01;
/** A gap in the share failed is small below this part of the share that has failed by the end. */
const SMALL_GAP = 0.03;

export function reportGoodness(
  distribution: Distribution,
  sample: Sample,
  resampled?: Bootstrap,
): Pick<Fit, "ks" | "ad" | "cvm" | "msd"> {
  const goodness = goodnessOf(distribution, sample);
  if (!goodness) return {};
  const { ks, msd } = goodness;
  const statisticOf = (name: "ks" | "ad" | "cvm"): Statistic => ({
    statistic: finite(goodness[name]),
    bootstrapP: resampled && finite(bootstrapP(resampled, name, goodness[name])),
  });
  return {
    // The exact law holds only for complete data.
    ks: { ...statisticOf("ks"), p: empiricalOf(sample)?.complete ? finite(kolmogorovTail(ks, sample.units)) : null },
    ad: statisticOf("ad"),
    cvm: statisticOf("cvm"),
    msd: finite(msd),
  };
}

/** Warns when the preferred fit strays from the data by more than chance. */
export function poorFitNotes(fit: Fit, distribution: Distribution, sample: Sample): Note[] {
  const misfit = misfitOf(distribution, sample, fit.freeParameters);
  if (!misfit || misfit.p >= POOR_FIT_LEVEL) return [];
  const { from, to, seen, expected } = misfit.worst;
  const gap = fit.ks?.statistic ?? Infinity;
  const isSmall = gap < SMALL_GAP * (empiricalOf(sample)?.failed.at(-1) ?? 0);
  const finding =
    `The preferred fit${fit.group === undefined ? "" : ` for ${fit.group}`}, ${fit.model} by ${fit.method}, ` +
    `strays from the data by more than chance: between ages ${fourDigits(from)} and ${fourDigits(to)} ` +
    `it expects ${fourDigits(expected)} failures, and there were ${seen}.`;
  const advice = isSmall
    ? `The misfit is small in size, and shows because the sample is large: the share failed is never off by more than ${fourDigits(100 * gap)} percentage points. ` +
      "Check the probability plot before you rely on the earliest or latest ages."
    : "Do not rely on its lives or intervals yet. Look at the probability plot, try other models, " +
      "fit failure modes or populations separately, and give coarsely rounded ages as intervals.";
  return [{ code: "poor-fit", message: `${finding} ${advice}` }];
}
