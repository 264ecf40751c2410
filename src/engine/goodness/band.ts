export const FEWEST_IN_BAND = 4;

/** Ages are in the user's unit. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly seen: number;
  readonly expected: number;
  /** Whether `seen` holds a share of failures whose intervals reach outside the band. */
  readonly isShared?: boolean;
}

/** How far the failures in bands of age are from a distribution. */
export interface BandedDeviance {
  readonly bands: readonly Band[];
  readonly deviance: number;
  /** Whether the bands keep all that the data say, as when each is one interval of a common schedule. */
  readonly isSaturated: boolean;
}
