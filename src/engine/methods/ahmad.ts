// mwlse: Ahmad's modified weighted least squares. Four points on the curve of ln(−ln R) against time give the
// threshold, and a weighted line on Weibull paper gives the rest.
import { Distribution } from "../distribution";
import type { Note } from "../life-data";
import { evenlySpaced } from "../numeric/line-search";
import { Regression } from "../numeric/regression";
import { fourDigits } from "../numeric/rounding";
import { groupFailures, type Bin } from "./grouping";
import { withoutEstimate, type Method } from "./method";

interface CurvePoint extends Bin {
  readonly height: number;
}

/** The distances between the outer and the inner points of a set of four, as shares of the curve's span. */
const GAPS = evenlySpaced(0.2, 0.5, 7);

/** The edges at which some units have just failed and some are still alive. */
function curveOf(bins: readonly Bin[], units: number): CurvePoint[] {
  let failed = 0;
  return bins.flatMap((bin) => {
    failed += bin.failures;
    return bin.failures > 0 && failed < units ? { ...bin, height: Math.log(-Math.log1p(-failed / units)) } : [];
  });
}

function timeAt(curve: readonly CurvePoint[], height: number): number {
  const next = Math.max(curve.findLastIndex((point) => point.height < height) + 1, 1);
  const [low, high] = [curve[next - 1], curve[next]];
  return low.edge + ((high.edge - low.edge) * (height - low.height)) / (high.height - low.height);
}

/** The threshold's noise shrinks as the four times depart from a straight line, which `bend` measures. */
function fromFour([first, second, third, fourth]: readonly number[]): { threshold: number; bend: number } {
  const bend = first + fourth - second - third;
  return { threshold: (first * fourth - second * third) / bend, bend };
}

/** The mean over several sets of four, each weighted by its precision. A curve that shows no threshold gives 0. */
function averageThreshold(curve: readonly CurvePoint[]): number {
  const [lowest, highest] = [curve[0], curve[curve.length - 1]];
  let [sum, weight] = [0, 0];
  for (const gap of GAPS.map((share) => share * (highest.height - lowest.height))) {
    const inner = [timeAt(curve, lowest.height + gap), timeAt(curve, highest.height - gap)];
    const { threshold, bend } = fromFour([lowest.edge, ...inner, highest.edge]);
    if (!(bend > 0 && threshold < lowest.edge)) continue;
    sum += bend * bend * threshold;
    weight += bend * bend;
  }
  return weight > 0 ? sum / weight : 0;
}

const NO_THRESHOLD: Note = {
  code: "boundary",
  message: "The curve gives no threshold above 0, so this is a Weibull line through the grouped data. Use weibull.",
};

export const modifiedLeastSquares: Method = {
  name: "mwlse",
  title: "Modified weighted least squares",
  models: ["weibull3"],
  takes: ["intervals"],
  holds: false,
  estimate(model, sample, { bins, points }) {
    const { reference, firstFailure } = sample.frame;
    const grouped = groupFailures(sample, bins);
    if (!grouped) {
      return withoutEstimate(
        "not-applicable",
        "mwlse needs each interval to lie within one bin.",
        "Give bins that they fit, or use mle.",
      );
    }
    const curve = curveOf(grouped, sample.units);
    if (curve.length < (points ? 2 : 3)) {
      return withoutEstimate(
        "failed",
        "Too few of the bins hold a failure to draw a curve.",
        "Give narrower bins, or use mps.",
      );
    }
    const found = points ? fromFour(points).threshold / reference : averageThreshold(curve);
    if (!(found < curve[0].edge)) {
      const edge = fourDigits(curve[0].edge * reference);
      return withoutEstimate(
        "failed",
        `The four points give no threshold below ${edge}, where failures have begun.`,
        "Choose other points.",
      );
    }

    const threshold = Math.max(found, 0);
    const line = new Regression();
    for (const { edge, height, failures } of curve) line.add(Math.log(edge - threshold), height, failures);
    const values = {
      shape: line.slope,
      scale: Math.exp(-line.intercept() / line.slope) * reference,
      threshold: threshold * reference,
    };
    const distribution = Distribution.of(model, values, reference);
    if (threshold === 0) return { status: "boundary", reducesTo: "weibull", distribution, notes: [NO_THRESHOLD] };
    const message =
      `The threshold is not below the first failure, at ${fourDigits(firstFailure * reference)}, so the likelihood is ` +
      "undefined. Use mps for a threshold that allows every failure.";
    return {
      status: "ok",
      distribution,
      notes: threshold < firstFailure ? [] : [{ code: "threshold-above-failure", message }],
    };
  },
};
