import type { Distribution } from "../../engine/distribution";
import { empiricalOf } from "../../engine/empirical/empirical";
import type { Band } from "../../engine/goodness/band";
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

export function assembleGoodness(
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

function describeBand({ from, to, seen, expected, isShared }: Band): string {
  const rounded = expected < 10 ? Number(expected.toPrecision(2)) : Math.round(expected);
  const expects = expected < 0.01 ? "almost no failures" : `${rounded} ${rounded === 1 ? "failure" : "failures"}`;
  const count = Math.round(seen);
  const found = `there ${count === 1 ? "was" : "were"} ${isShared ? "about " : ""}${count}`;
  return `between ages ${fourDigits(from)} and ${fourDigits(to)} it expects ${expects}, and ${found}`;
}

/** Warns when the preferred fit strays from the data by more than chance. */
export function poorFitNotes(fit: Fit, distribution: Distribution, sample: Sample): Note[] {
  const misfit = misfitOf(distribution, sample, fit.freeParameters);
  if (!misfit || misfit.p >= POOR_FIT_LEVEL) return [];
  const gap = fit.ks?.statistic ?? Infinity;
  const isSmall = gap < SMALL_GAP * (empiricalOf(sample)?.failed.at(-1) ?? 0);
  const finding =
    `The preferred fit${fit.group === undefined ? "" : ` for ${fit.group}`}, ${fit.model} by ${fit.method}, ` +
    `strays from the data by more than chance: ${describeBand(misfit.worst)}.`;
  const aboutAges =
    sample.intervals.size > 0
      ? "check that each interval starts when its unit was last seen working"
      : "give coarsely rounded ages as intervals";
  const advice = isSmall
    ? `The misfit is small in size, and shows because the sample is large: the share failed is never off by more than ${fourDigits(100 * gap)} percentage points. ` +
      "Check the probability plot before you rely on the earliest or latest ages."
    : "Do not rely on its lives or intervals yet. Look at the probability plot, try other models, " +
      `fit failure modes or populations separately, and ${aboutAges}.`;
  return [{ code: "poor-fit", message: `${finding} ${advice}` }];
}
