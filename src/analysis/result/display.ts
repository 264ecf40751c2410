export interface ModelFacts {
  readonly title: string;
  readonly formula: string;
  readonly source?: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly symbol: string;
    readonly meaning: string;
    /** For the factor of a power of the age: that power, or the parameter that holds it. */
    readonly agePower?: number | string;
  }[];
}

export type Path = readonly (readonly [x: number, y: number])[];

/** Values at the times of `CurveSeries`; null where there is none to draw. */
export type Series = readonly (number | null)[];

export interface CurveSeries {
  readonly time: readonly number[];
  readonly hazard: Series;
  readonly failed: Series;
  readonly density: Series;
  readonly parts?: readonly PartCurve[];
}

/** A cause as if it acted alone, what a population adds to the whole, or the share failed that is never passed. */
export interface PartCurve {
  readonly kind: "cause" | "population" | "ceiling";
  readonly hazard?: Series;
  readonly failed: Series;
}

/** A null upper bound does not exist; where both are null, the band could not be computed. */
export interface BandSeries {
  readonly lower: Series;
  readonly upper: Series;
}

/** Pointwise intervals over the span of `Curves`, at fewer times. */
export interface Bands {
  readonly time: readonly number[];
  readonly hazard?: BandSeries;
  readonly failed?: BandSeries;
}

/** The cost per unit of time of replacing at each age. */
export interface CostCurve {
  readonly time: readonly number[];
  readonly cost: Series;
}

export interface ProfilePlot {
  readonly axis: RegionAxis;
  /** A parameter's values, each with twice the drop in log-likelihood. */
  readonly points: Path;
  readonly cutOff: number;
}

export interface RegionAxis {
  readonly parameter: string;
  /** On `log10` the numbers are already logarithms, and are drawn on a linear scale. */
  readonly scale: "linear" | "log" | "log10";
  readonly from: number;
  readonly to: number;
}

export interface Contour {
  readonly level: number;
  /** The value of the sliced parameter. */
  readonly slice?: number;
  readonly closed: boolean;
  /** It leaves the axes' range, as every open one does. */
  readonly clipped: boolean;
  /** To stroke: broken where the contour leaves the axes' range. */
  readonly outline: readonly Path[];
  /** To fill: closed polygons, cut off at the axes' range. */
  readonly areas: readonly Path[];
}

export interface RegionPlot {
  readonly x: RegionAxis;
  readonly y: RegionAxis;
  readonly estimate: readonly [x: number, y: number];
  /** From the lowest level. */
  readonly contours: readonly Contour[];
  /** The third parameter, if it was profiled out. */
  readonly profiled?: string;
  /** The third parameter, if the contours are slices through a region of all three. */
  readonly sliced?: RegionAxis & { readonly closed: boolean };
  /** The Wald ellipse at the result's level. On a logarithmic axis it is that of the logarithm. */
  readonly wald?: Path;
}

/** Only what the requested plots need is computed. */
export interface FitDisplay {
  /** The fitted age at each of the group's `Observed.points`. */
  readonly quantiles?: Series;
  readonly curves?: CurveSeries;
  /** With `system`: H at the times of `curves`. */
  readonly repairs?: Series;
  readonly bands?: Bands;
  readonly cost?: CostCurve;
  readonly profiles?: readonly ProfilePlot[];
  readonly region?: RegionPlot;
  /** Why there is no region, in a sentence. */
  readonly noRegion?: string;
}
