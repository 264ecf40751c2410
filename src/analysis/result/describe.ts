import type { Answers, ParameterQuantity } from "./answers";
import type { CostCurve, CurveSeries, ModelFacts } from "./display";

/** Models at given parameters, with no data. */
export interface DescribeResult {
  readonly kind: "describe";
  readonly format: 1;
  readonly unit?: string;
  /** One for each point of the grid of parameters. */
  readonly results: readonly Description[];
  readonly display: {
    readonly plots: readonly string[];
    readonly models: Readonly<Record<string, ModelFacts>>;
  };
}

export interface Description extends Answers {
  readonly model: string;
  readonly parameters: Readonly<Record<string, ParameterQuantity>>;

  /** The curves end where 99% of the units that can fail have failed, which differs over a grid. */
  readonly display: { readonly curves: CurveSeries; readonly cost?: CostCurve };
}
