import type { Model, ModelAxis, Parameter, Pin } from "../models/model";
import { asJet, chain, constant, variables, type Jet, type Point, type Smooth } from "../numeric/jet";
import { includes, without, type AxisSet, type Surface } from "../numeric/surface";
import type { Frame } from "../sample";
import type { Objective } from "./objective";

/** Where a search may go: a model's working coordinates, less those given up to parameters that are held. */
export class Space {
  readonly free: AxisSet;
  private readonly pins: readonly Pin[];
  /** Whether some coordinate follows others, so that derivatives need the chain rule. */
  readonly curved: boolean;

  /** `held` has carried values, by parameter name. */
  constructor(
    readonly model: Model,
    readonly frame: Frame,
    readonly axes: readonly ModelAxis[],
    readonly held: Readonly<Record<string, number>>,
  ) {
    const pins: Pin[] = [];
    for (const name of model.pinOrder) {
      if (!(name in held)) continue;
      const parameter = model.parameters.find((candidate) => candidate.name === name) as Parameter;
      pins.push({ axis: parameter.axis, value: parameter.hold(held[name], frame) });
    }
    if (model.ties) pins.push(...model.ties(frame));
    this.pins = pins;
    this.free = pins.reduce((free, pin) => without(free, pin.axis), (1 << axes.length) - 1);
    this.curved = pins.some((pin) => typeof pin.value !== "number");
  }

  get freeParameters(): Parameter[] {
    return this.model.parameters.filter(({ name }) => !(name in this.held));
  }

  /** The axis that must be scanned, unless there is none or it is held. */
  get scannedAxis(): number | undefined {
    const axis = this.model.scan?.axis;
    return axis !== undefined && includes(this.free, axis) ? axis : undefined;
  }

  holding(parameter: Parameter, carried: number): Space {
    return new Space(this.model, this.frame, this.axes, { ...this.held, [parameter.name]: carried });
  }

  /** With one axis cut short. A bound that moves loses its meaning as an edge of the model. */
  within(index: number, lower: number, upper: number): Space {
    const axis = this.axes[index];
    const lowerEdge = lower === axis.lower ? axis.lowerEdge : undefined;
    const upperEdge = upper === axis.upper ? axis.upperEdge : undefined;
    const axes = this.axes.with(index, { ...axis, lower, upper, lowerEdge, upperEdge });
    return new Space(this.model, this.frame, axes, this.held);
  }

  /** Sets the pinned coordinates of a point, and returns all three as functions of the free ones. */
  coordinates(point: Point): Jet[] {
    const coordinates = variables(point);
    for (const { axis, value } of this.pins) {
      coordinates[axis] = typeof value === "number" ? constant(value) : asJet(value(coordinates));
      point[axis] = coordinates[axis][0];
    }
    return coordinates;
  }

  readonly settle = (point: Point): void => {
    if (this.curved) this.coordinates(point);
    else for (const { axis, value } of this.pins) point[axis] = value as number;
  };

  /** A function of the working coordinates, as one of the free coordinates alone. */
  restrict(smooth: Smooth): Smooth {
    if (this.pins.length === 0) return smooth;
    if (!this.curved) {
      return (point, jet) => {
        this.settle(point);
        smooth(point, jet);
      };
    }
    return (point, jet) => {
      const coordinates = this.coordinates(point);
      smooth(point, jet);
      chain(jet, coordinates);
    };
  }

  surface(objective: Objective): Surface {
    return { axes: this.axes, free: this.free, evaluate: this.restrict(objective.evaluate), settle: this.settle };
  }

  /** For climbing: where it can, this one moves the level to its best value at every evaluation. */
  climbingSurface(objective: Objective): Surface {
    const smooth = (includes(this.free, 0) && objective.evaluateAtBestLevel) || objective.evaluate;
    return { axes: this.axes, free: this.free, evaluate: this.restrict(smooth), settle: this.settle };
  }
}
