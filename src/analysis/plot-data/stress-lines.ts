// What the plots of a test under stress show of one fit.
import { lifeAt, type Measure } from "../../engine/answers/measures";
import type { Distribution } from "../../engine/distribution";
import type { IntervalEstimator } from "../../engine/inference/intervals";
import { evenlySpaced } from "../../engine/numeric/line-search";
import type { Stress } from "../../engine/stress/laws";
import { accelerationAt, lifeUnder } from "../../engine/stress/measures";
import type { FitContext } from "../fit-context";
import { finite } from "../numbers";
import type { AgeSeries, ConditionLines, LifeAgainstStress, StressDisplay, Tested } from "../result";
import { positionOn, spanOf } from "./tested";

const FRACTIONS = [0.1, 0.5];

/** Each point of a band costs two searches. */
const POINTS = { line: 33, band: 9, stress: 7 };

/** How far the lines run past the points, as a height on Weibull paper. */
const OVERRUN = 0.4;

interface Fitted {
  readonly stresses: readonly Stress[];
  readonly distribution: Distribution;
  /** Present if bands are to be drawn. */
  readonly intervals?: IntervalEstimator;
}

/** A large test has thousands of marks for each fit, and a plot can show no more digits. */
const forDrawing = (value: number): number | null => finite(Number(value.toPrecision(6)));

/** The s of a condition: how many times as long units last there as at use. */
const stretchAt = ({ stresses, distribution }: Fitted, values: readonly number[]): number =>
  Math.exp(-accelerationAt(stresses, values).value(distribution));

function agesOf({ distribution, intervals }: Fitted, measures: readonly Measure[]): AgeSeries {
  const age = measures.map((measure) => finite(Math.exp(measure.value(distribution))));
  if (!intervals || age.includes(null)) return { age };
  const bounds = measures.map((measure) => intervals.bounds(measure, true).map(finite));
  return { age, lower: bounds.map(([lower]) => lower), upper: bounds.map(([, upper]) => upper) };
}

/** The lines span the points' shares, and B10 and B50. A condition's shares are of the units that reach its youngest age. */
function linesOnPaper(fitted: Fitted, { observed, group }: FitContext, { conditions }: Tested): ConditionLines {
  const { distribution, intervals } = fitted;
  const points = conditions.length > 0 ? conditions.flatMap((each) => each.points) : observed.points;
  const heights = [...points.map(({ position }) => position), ...FRACTIONS].map((share) =>
    Math.log(-Math.log1p(-share)),
  );
  const sharesOf = (count: number): number[] =>
    evenlySpaced(Math.min(...heights) - OVERRUN, Math.max(...heights) + OVERRUN, count).map(
      (height) => -Math.expm1(-Math.exp(height)),
    );
  const failed = sharesOf(POINTS.line);
  const lineOf = (stretch: number, youngest: number) => {
    const unseen = distribution.cumulativeHazard(youngest / stretch);
    return failed.map((share) => forDrawing(stretch * Math.exp(distribution.logTimeAt(unseen - Math.log1p(-share)))));
  };
  const reached = sharesOf(POINTS.band).filter((share) => Number.isFinite(lifeAt(share).value(distribution)));
  return {
    failed,
    conditions: group.test?.design.conditions?.values.map((values, index) =>
      lineOf(stretchAt(fitted, values), conditions[index].youngest),
    ) ?? [lineOf(1, observed.youngest)],
    use: lineOf(1, 0),
    band: intervals && {
      failed: reached,
      ...agesOf(
        fitted,
        reached.map((share) => lifeAt(share)),
      ),
    },
  };
}

/** Evenly along the law's scale, near enough, and at use. */
function valuesAlong(stress: Stress, column: Float64Array): number[] {
  if (stress.categories) return stress.categories.map((_, index) => index);
  const [lowest, highest] = spanOf(stress, column);
  const inner = (from: number, to: number) => evenlySpaced(from, to, POINTS.stress).slice(1, -1);
  const between =
    stress.law === "power" ? inner(Math.log(lowest), Math.log(highest)).map(Math.exp) : inner(lowest, highest);
  return [...new Set([lowest, ...between, highest, stress.use])].sort((one, other) => one - other);
}

function lifeAgainst(fitted: Fitted, index: number, column: Float64Array, { units }: Tested): LifeAgainstStress {
  const { stresses } = fitted;
  const atUse = stresses.map(({ use }) => use);
  const values = valuesAlong(stresses[index], column);
  return {
    values,
    positions: values.map((value) => positionOn(stresses[index], value)),
    lives: FRACTIONS.map((fraction) => ({
      fraction,
      ...agesOf(
        fitted,
        values.map((value) => lifeUnder(stresses, atUse.with(index, value), fraction)),
      ),
    })),
    ages: units.map((unit) => forDrawing(unit.time / stretchAt(fitted, unit.values.with(index, atUse[index])))),
  };
}

/** The logarithms of Cox and Snell's (1968) residuals, H(t/s) − H(entry/s), which are standard exponential if the fit is right. */
function residualsOf(fitted: Fitted, { units }: Tested): StressDisplay["residuals"] {
  const stretches = units.map(({ values }) => stretchAt(fitted, values));
  const reached = (age: number, index: number) => fitted.distribution.cumulativeHazard(age / stretches[index]);
  return {
    acceleration: stretches.map((stretch) => forDrawing(1 / stretch)),
    logCumulativeHazard: units.map(({ time, entry = 0 }, index) =>
      forDrawing(Math.log(reached(time, index) - reached(entry, index))),
    ),
  };
}

export function assembleStressDisplay(
  context: FitContext,
  distribution: Distribution,
  intervals?: IntervalEstimator,
): StressDisplay | undefined {
  const { needs, group, observed } = context;
  const [{ stressed }, { tested }] = [group, observed];
  if (!stressed || !tested) return undefined;
  const fitted = { ...stressed, distribution, intervals: needs.has("stressBands") ? intervals : undefined };
  return {
    paper: needs.has("conditionLines") ? linesOnPaper(fitted, context, tested) : undefined,
    lives: needs.has("stressLives")
      ? stressed.values.map((column, index) => lifeAgainst(fitted, index, column, tested))
      : undefined,
    residuals: needs.has("residuals") ? residualsOf(fitted, tested) : undefined,
  };
}
