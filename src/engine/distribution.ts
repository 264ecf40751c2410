import type { HazardShape, Model, Parameter } from "./modelling/model";
import { zeros, type Jet, type Point } from "./numeric/jet";
import { frameOf, type Frame } from "./sample";
import { Space } from "./search/space";

export type Values = Readonly<Record<string, number>>;

export function carry(parameter: Parameter, value: number): number {
  return parameter.range === "any" ? value : Math.log(value);
}

export function uncarry(parameter: Parameter, carried: number): number {
  return parameter.range === "any" ? carried : Math.exp(carried);
}

/** The carried form of those of `values` that are parameters of the model. */
export function carryAll(model: Model, values: Values): Values {
  const given = model.parameters.filter(({ name }) => name in values);
  return Object.fromEntries(given.map((parameter) => [parameter.name, carry(parameter, values[parameter.name])]));
}

/** A model at particular parameters. Times are in the user's unit. */
export class Distribution {
  constructor(
    readonly model: Model,
    readonly frame: Frame,
    readonly point: Point,
  ) {}

  /** From published parameters. A `reference` makes it share a sample's scale of time. */
  static of(model: Model, values: Values, reference?: number): Distribution {
    const suited = model.frameFor?.(values) ?? {};
    return Distribution.inFrame(model, values, frameOf(reference ?? suited.reference ?? 1, suited.firstFailure));
  }

  static inFrame(model: Model, values: Values, frame: Frame): Distribution {
    const point = zeros(model.parameters.length);
    new Space(model, frame, model.axes(frame), carryAll(model, values)).settle(point);
    return new Distribution(model, frame, point);
  }

  at(point: Point): Distribution {
    return new Distribution(this.model, this.frame, point);
  }

  cumulativeHazard(time: number): number {
    if (time <= 0) return 0;
    const age = time / this.frame.reference;
    const value = this.model.curves.cumulativeHazardAt(this.point, this.frame, age, Math.log(age));
    // Only an overflow far beyond the data gives NaN.
    return Number.isNaN(value) ? Infinity : value;
  }

  logHazard(time: number): number {
    const age = time / this.frame.reference;
    return this.model.curves.logHazardAt(this.point, this.frame, age, Math.log(age)) - this.frame.logReference;
  }

  /** H, with its derivatives by the working coordinates. */
  cumulativeHazardJet(time: number, jet: Jet): void {
    const age = time / this.frame.reference;
    this.model.curves.cumulativeHazardJet(this.point, this.frame, jet, age, Math.log(age));
  }

  logHazardJet(time: number, jet: Jet): void {
    const age = time / this.frame.reference;
    this.model.curves.logHazardJet(this.point, this.frame, jet, age, Math.log(age));
    jet[0] -= this.frame.logReference;
  }

  hazard(time: number): number {
    return Math.exp(this.logHazard(time));
  }

  reliability(time: number): number {
    return Math.exp(-this.cumulativeHazard(time));
  }

  failed(time: number): number {
    return -Math.expm1(-this.cumulativeHazard(time));
  }

  density(time: number): number {
    const cumulative = this.cumulativeHazard(time);
    return cumulative === Infinity ? 0 : Math.exp(this.logHazard(time) - cumulative);
  }

  /** Infinite where F stops short of that. A search may start from the log time `near`. */
  logTimeAt(cumulativeHazard: number, near = -Infinity): number {
    const { logReference } = this.frame;
    return this.model.curves.logAgeAt(this.point, cumulativeHazard, this.frame, near - logReference) + logReference;
  }

  quantile(fraction: number): number {
    return Math.exp(this.logTimeAt(-Math.log1p(-fraction)));
  }

  hazardShape(): HazardShape {
    return this.model.curves.hazardShape(this.point, this.frame);
  }

  /** The parts of a sum or a mixture, each with the share of the units that it acts on. */
  parts(): { distribution: Distribution; share: number }[] {
    const parts = this.model.parts?.at(this.point) ?? [];
    return parts.map(({ model, point, share }) => ({
      distribution: new Distribution(model, this.frame, point),
      share,
    }));
  }

  /** The published parameters as the engine carries them, in the model's order. */
  carried(): number[] {
    return this.model.parameters.map((parameter) => parameter.read(this.point, this.frame));
  }

  values(): Values {
    const carried = this.carried();
    return Object.fromEntries(
      this.model.parameters.map((parameter, index) => [parameter.name, uncarry(parameter, carried[index])]),
    );
  }
}
