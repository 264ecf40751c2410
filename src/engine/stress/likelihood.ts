// The log-likelihood under stress. A model's own loop gives each row's jet in its coordinates and its log age, and the
// chain rule spreads that over the effects.
import { compileRows, type RowsKernel } from "../expression/compile";
import { CERTAIN_FAILURE } from "../methods/interval-terms";
import { isLostInRounding } from "../methods/likelihood";
import { perModel, type Curves } from "../modelling/curves";
import { copyInto, jetLength, type Jet, type Point, type Smooth } from "../numeric/jet";
import { quickExp, quickFailed } from "../numeric/quick";
import type { Frame } from "../sample";
import { chainRule, type ChainRule } from "./chain-rule";
import type { StressedAges, StressedRows } from "./stressed-sample";

/** Rows are taken this many at a time, so that their jets stay in the cache. */
const BATCH = 256;

const cumulativeHazardJets = perModel((curves) =>
  compileRows(curves.cumulativeHazard, [...curves.variables, "log-time"]),
);
const logDensityJets = perModel((curves) => compileRows(curves.logDensity, [...curves.variables, "log-time"]));

class Batch {
  size = 0;
  readonly time = new Float64Array(BATCH);
  readonly logTime = new Float64Array(BATCH);
  readonly jets: Float64Array;
  private readonly length: number;
  private readonly rule: ChainRule;

  constructor(
    private readonly own: number,
    effects: number,
    private readonly frame: Frame,
  ) {
    this.length = jetLength(own + 1);
    this.jets = new Float64Array(BATCH * this.length);
    this.rule = chainRule(own, effects);
  }

  /** Works out the jets of the rows that begin at `first`. */
  fill(kernel: RowsKernel, point: Point, ages: StressedAges, first: number, logAges = ages.logTime): void {
    const { time, logTime } = this;
    const size = (this.size = Math.min(BATCH, ages.size - first));
    this.rule.logAges(logTime, point, logAges, ages, first, size);
    for (let row = 0; row < size; row++) time[row] = quickExp(logTime[row]);
    kernel(point, this.frame, this, this.jets);
  }

  /** A density is per unit of the row's own time, which adds u less its value with no departures. */
  addStretch({ logTime: unmoved }: StressedAges, first: number): void {
    const { jets, logTime, length, own, size } = this;
    for (let row = 0; row < size; row++) {
      jets[row * length] += logTime[row] - unmoved[first + row];
      jets[row * length + own + 1] += 1;
    }
  }

  /** Turns H at the ends of intervals into −H(start) + ln(1 − exp(H(start) − H(end))). */
  closeIntervals(starts: Batch): void {
    const { jets, length, own, size } = this;
    const low = starts.jets;
    for (let row = 0, at = 0; row < size; row++, at += length) {
      if (starts.logTime[row] === -Infinity) low.fill(0, at, at + length);
      for (let slot = at; slot < at + length; slot++) jets[slot] -= low[slot];
      const isCertain = jets[at] > CERTAIN_FAILURE;
      const failing = isCertain ? 1 : quickFailed(jets[at]);
      if (isCertain) jets.fill(0, at, at + length);
      const slope = (1 - failing) / failing;
      for (let one = 1, slot = at + own + 2; one <= own + 1; one++) {
        for (let other = 1; other <= one; other++, slot++)
          jets[slot] = slope * (jets[slot] - (jets[at + one] * jets[at + other]) / failing) - low[slot];
      }
      for (let slot = at + 1; slot <= at + own + 1; slot++) jets[slot] = slope * jets[slot] - low[slot];
      jets[at] = Math.log(failing) - low[at];
    }
  }

  addTo(total: Float64Array, sign: number, ages: StressedAges, first: number): void {
    this.rule.addUp(total, sign, this.jets, ages, first, this.size);
  }
}

/** `curves` are the model's own, and the point has the effects' departures after its coordinates. */
export function stressedLikelihood(curves: Curves, rows: StressedRows, frame: Frame, changeOfUnit: number): Smooth {
  const { failures, suspensions, entries, intervals } = rows;
  const effects = frame.stress?.effects.length ?? 0;
  const [batch, starts] = [0, 1].map(() => new Batch(curves.dimensions, effects, frame));
  const total = new Float64Array(jetLength(curves.dimensions + effects));
  const addCumulativeHazards = (point: Point, ages: StressedAges, sign: number): void => {
    for (let first = 0; first < ages.size; first += BATCH) {
      batch.fill(cumulativeHazardJets(curves), point, ages, first);
      if (ages.logStart) {
        starts.fill(cumulativeHazardJets(curves), point, ages, first, ages.logStart);
        batch.closeIntervals(starts);
      }
      batch.addTo(total, sign, ages, first);
    }
  };
  return (point: Point, jet: Jet) => {
    total.fill(0);
    addCumulativeHazards(point, entries, 1);
    const isLost = isLostInRounding(total[0], failures.size + intervals.size);
    addCumulativeHazards(point, suspensions, -1);
    addCumulativeHazards(point, intervals, 1);
    for (let first = 0; first < failures.size; first += BATCH) {
      batch.fill(logDensityJets(curves), point, failures, first);
      batch.addStretch(failures, first);
      batch.addTo(total, 1, failures, first);
    }
    copyInto(jet, total);
    jet[0] = isLost ? -Infinity : jet[0] + changeOfUnit;
  };
}
