import type { Model, ModelAxis, Parameter } from "../modelling/model";
import type { Scan } from "../modelling/search-plan";
import { constant, eliminate, type Point, type Smooth } from "../numeric/jet";
import { includes, without, type AxisSet, type Surface } from "../numeric/surface";
import type { Frame } from "../sample";
import type { Objective } from "./objective";

/** Where a search may go: a model's working coordinates, less those given up to parameters that are held. */
export class Space {
  readonly free: AxisSet;
  /** The held parameters. Each one's coordinate follows from the free ones and from those before it here. */
  private readonly pinned: readonly Parameter[];

  /** `held` has carried values, by parameter name. */
  constructor(
    readonly model: Model,
    readonly frame: Frame,
    readonly axes: readonly ModelAxis[],
    readonly held: Readonly<Record<string, number>>,
  ) {
    this.pinned = model.parameters
      .filter(({ name }) => name in held)
      .sort((first, second) => first.leansOn - second.leansOn);
    this.free = this.pinned.reduce((free, { axis }) => without(free, axis), (1 << axes.length) - 1);
  }

  get freeParameters(): Parameter[] {
    return this.model.parameters.filter(({ name }) => !(name in this.held));
  }

  get holdsAny(): boolean {
    return this.pinned.length > 0;
  }

  /** The model's scan, unless it has none or its axis is held. */
  get scan(): Scan | undefined {
    const { search } = this.model;
    return search.strategy === "scan" && includes(this.free, search.axis) ? search : undefined;
  }

  get scannedAxis(): number | undefined {
    return this.scan?.axis;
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

  /** Moves a point into the box. */
  clamp(point: Point): Point {
    this.axes.forEach(({ lower, upper }, axis) => (point[axis] = Math.min(upper, Math.max(lower, point[axis]))));
    return point;
  }

  /** Sets the coordinates of the held parameters. */
  readonly settle = (point: Point): void => {
    for (const parameter of this.pinned)
      point[parameter.axis] = parameter.hold(this.held[parameter.name], point, this.frame);
  };

  /** A function of the working coordinates, as one of the free coordinates alone. */
  restrict(smooth: Smooth): Smooth {
    if (!this.holdsAny) return smooth;
    const following = this.pinned.filter(({ leansOn }) => leansOn > 0).reverse();
    const inner = constant(this.axes.length);
    return (point, jet) => {
      this.settle(point);
      smooth(point, jet);
      for (const parameter of following) {
        parameter.holdJet(this.held[parameter.name], point, this.frame, inner);
        eliminate(jet, parameter.axis, inner);
      }
    };
  }

  surface(objective: Pick<Objective, "evaluate">): Surface {
    return { axes: this.axes, free: this.free, evaluate: this.restrict(objective.evaluate), settle: this.settle };
  }

  /** For climbing: where it can, this one moves the level to its best value at every evaluation. */
  climbingSurface(objective: Objective): Surface {
    const smooth = (includes(this.free, 0) && objective.evaluateAtBestLevel) || objective.evaluate;
    return { axes: this.axes, free: this.free, evaluate: this.restrict(smooth), settle: this.settle };
  }
}
