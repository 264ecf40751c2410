import type { ModelAxis } from "./model";

/** The logarithm of a cumulative hazard. */
export const LEVEL_AXIS: ModelAxis = { lower: -Infinity, upper: Infinity, reach: 200 };

/** The slope of a line on probability paper. Its bounds are beyond any fit that exists. */
export const SLOPE_AXIS: ModelAxis = { lower: 1e-6, upper: 1e13, smallest: 1e-3, reach: 10 };

/** The logarithm of a shape, over about the same range. */
export const LOG_SHAPE_AXIS: ModelAxis = { lower: -30, upper: 28, reach: 3 };
