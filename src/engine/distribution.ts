import type { Curve, HazardShape, Model, Parameter } from "./models/model";
import { constant, copyInto, JET_LENGTH, pointOf, variables, type Jet, type Point } from "./numeric/jet";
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

const oneAge = { size: 1, time: new Float64Array(1), logTime: new Float64Array(1) };
const oneJet = new Float64Array(JET_LENGTH);

function evaluateOnce(curve: Curve, point: Point, frame: Frame, time: number): Float64Array {
  oneAge.time[0] = time / frame.reference;
  oneAge.logTime[0] = Math.log(oneAge.time[0]);
  curve(point, oneAge, 0, 1, oneJet, frame);
  return oneJet;
}

/** A curve at one time in the user's unit, with its derivatives. A hazard is still per unit of scaled age. */
export function curveAt(curve: Curve, point: Point, frame: Frame, time: number, jet: Jet = constant()): Jet {
  copyInto(jet, evaluateOnce(curve, point, frame, time));
  return jet;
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
    const point = pointOf(0);
    new Space(model, frame, model.axes(frame), carryAll(model, values)).settle(point);
    return new Distribution(model, frame, point);
  }

  at(point: Point): Distribution {
    return new Distribution(this.model, this.frame, point);
  }

  cumulativeHazard(time: number): number {
    if (time <= 0) return 0;
    const value = evaluateOnce(this.model.curves.cumulativeHazard, this.point, this.frame, time)[0];
    // Only an overflow far beyond the data gives NaN.
    return Number.isNaN(value) ? Infinity : value;
  }

  logHazard(time: number): number {
    return evaluateOnce(this.model.curves.logHazard, this.point, this.frame, time)[0] - this.frame.logReference;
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

  logTimeAt(cumulativeHazard: number): number {
    return this.model.curves.logAgeAt(this.point, cumulativeHazard, this.frame) + this.frame.logReference;
  }

  quantile(fraction: number): number {
    return Math.exp(this.logTimeAt(-Math.log1p(-fraction)));
  }

  hazardShape(): HazardShape {
    return this.model.curves.hazardShape(this.point);
  }

  /** The published parameters as the engine carries them, in the model's order. */
  carried(): number[] {
    const coordinates = variables(this.point);
    return this.model.parameters.map((parameter) => parameter.read(coordinates, this.frame)[0]);
  }

  values(): Values {
    const carried = this.carried();
    return Object.fromEntries(
      this.model.parameters.map((parameter, index) => [parameter.name, uncarry(parameter, carried[index])]),
    );
  }
}
