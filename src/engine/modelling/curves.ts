// A model's curves, all derived from one expression for its cumulative hazard. Ages are scaled by the frame's
// reference, and derivatives are by the working coordinates. Each function is compiled when it is first wanted.
import { compileJet, compileRows, compileValue } from "../expression/compile";
import type { JetKernel, RowsKernel, ValueKernel } from "../expression/compile";
import { derivative, type Variable } from "../expression/derivative";
import { log } from "../expression/elementary";
import { difference, LOG_TIME, sum, type Expression } from "../expression/expression";
import type { Point } from "../numeric/jet";
import type { Frame } from "../sample";
import { hazardCourse, solveForLogAge, type HazardCourse, type HazardShape } from "./numerical-curves";

export type { HazardShape };

/** Closed forms that take the place of the numerical defaults. */
export interface ClosedForms {
  /** The logarithm of the scaled age at which the cumulative hazard reaches a value. A search may start from `below`. */
  logAgeAt(point: Point, cumulativeHazard: number, frame: Frame, below?: number): number;
  hazardShape(point: Point, frame: Frame): HazardShape;
  /** The logarithm of the scaled age at the bottom of a bathtub. */
  logAgeOfLowestHazard(point: Point, frame: Frame): number;
}

export interface StatedCurves extends Partial<ClosedForms> {
  readonly cumulativeHazard: Expression;
  /** Only where it is far simpler than the cumulative hazard, as the gamma's is. */
  readonly logDensity?: Expression;
  /** The first coordinate is the logarithm of a factor of the whole hazard, so it has a closed-form best value. */
  readonly proportional?: boolean;
}

export class Curves implements ClosedForms {
  readonly cumulativeHazard: Expression;
  readonly proportional: boolean;
  readonly variables: readonly Variable[];
  readonly logAgeAt: ClosedForms["logAgeAt"];
  readonly hazardShape: ClosedForms["hazardShape"];
  readonly logAgeOfLowestHazard: ClosedForms["logAgeOfLowestHazard"];
  private latest?: { readonly point: Point; readonly frame: Frame; readonly course: HazardCourse };
  private readonly kernels: {
    cumulativeHazardAt?: ValueKernel;
    logHazardAt?: ValueKernel;
    cumulativeHazardJet?: JetKernel;
    logHazardJet?: JetKernel;
    cumulativeHazardJets?: RowsKernel;
    cumulativeHazards?: RowsKernel;
  } = {};

  constructor(
    readonly dimensions: number,
    private readonly stated: StatedCurves,
  ) {
    this.cumulativeHazard = stated.cumulativeHazard;
    this.proportional = stated.proportional ?? false;
    this.variables = Array.from({ length: dimensions }, (_, axis) => axis);
    this.logAgeAt = stated.logAgeAt ?? ((...query) => solveForLogAge(this, ...query));
    this.hazardShape = stated.hazardShape ?? ((point, frame) => this.courseAt(point, frame).shape);
    this.logAgeOfLowestHazard = stated.logAgeOfLowestHazard ?? ((point, frame) => this.courseAt(point, frame).lowest);
  }

  /** The shape and the lowest hazard are asked for one after the other, so the last course is kept. */
  private courseAt(point: Point, frame: Frame): HazardCourse {
    const { latest } = this;
    if (latest?.frame === frame && latest.point.every((value, axis) => value === point[axis])) return latest.course;
    this.latest = { point: point.slice(), frame, course: hazardCourse(this, point, frame) };
    return this.latest.course;
  }

  /** ln h = ln(dH/d ln t) − ln t, or ln f + H. */
  get logHazard(): Expression {
    const { cumulativeHazard, logDensity } = this.stated;
    if (logDensity) return sum(logDensity, cumulativeHazard);
    return difference(log(derivative(cumulativeHazard, "log-time")), LOG_TIME);
  }

  get statesDensity(): boolean {
    return this.stated.logDensity !== undefined;
  }

  get logDensity(): Expression {
    return this.stated.logDensity ?? difference(this.logHazard, this.cumulativeHazard);
  }

  get cumulativeHazardAt(): ValueKernel {
    return (this.kernels.cumulativeHazardAt ??= compileValue(this.cumulativeHazard));
  }

  get logHazardAt(): ValueKernel {
    return (this.kernels.logHazardAt ??= compileValue(this.logHazard));
  }

  get cumulativeHazardJet(): JetKernel {
    return (this.kernels.cumulativeHazardJet ??= compileJet(this.cumulativeHazard, this.variables));
  }

  get logHazardJet(): JetKernel {
    return (this.kernels.logHazardJet ??= compileJet(this.logHazard, this.variables));
  }

  get cumulativeHazardJets(): RowsKernel {
    return (this.kernels.cumulativeHazardJets ??= compileRows(this.cumulativeHazard, this.variables));
  }

  get cumulativeHazards(): RowsKernel {
    return (this.kernels.cumulativeHazards ??= compileRows(this.cumulativeHazard, []));
  }
}

/** Something derived from a model's curves, such as a method's own loop, which is worked out once for each model. */
export function perModel<Derived>(derive: (curves: Curves) => Derived): (curves: Curves) => Derived {
  const known = new WeakMap<Curves, Derived>();
  return (curves) => {
    let derived = known.get(curves);
    if (derived === undefined) known.set(curves, (derived = derive(curves)));
    return derived;
  };
}
