// What `import "bathtub"` gives. Its names are kept for good.
import { badOption, checkNames } from "./options";
import { runBlock } from "./run-block";
import { runNotebook } from "./run-notebook";
import { plotsOf, reportOf } from "./showing";
import type * as Api from "./types";

export { BathtubError, type Choice, type ErrorCode } from "./error";
export type * from "./types";

function checked(controls: unknown = {}): Api.Controls {
  if (controls instanceof AbortSignal) throw badOption("Give the signal by name: { signal }.");
  const { signal, onProgress } = checkNames(controls, ["signal", "onProgress"], "the second argument");
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw badOption("signal: Give an AbortSignal.");
  if (onProgress !== undefined && typeof onProgress !== "function") throw badOption("onProgress: Give a function.");
  return controls as Api.Controls;
}

/** Fits models to life data, ranks them and states the finding. */
export async function fit(options: Api.FitOptions, controls?: Api.Controls): Promise<Api.FitResult> {
  return (await runBlock("fit", options, checked(controls))) as Api.FitResult;
}

/** Draws many samples from a model, fits each, and compares the methods. */
export async function simulate(options: Api.SimulateOptions, controls?: Api.Controls): Promise<Api.SimulateResult> {
  return (await runBlock("simulate", options, checked(controls))) as Api.SimulateResult;
}

/** Gives a model's answers at given parameters, with no data. */
export async function describe(options: Api.DescribeOptions, controls?: Api.Controls): Promise<Api.DescribeResult> {
  return (await runBlock("describe", options, checked(controls))) as Api.DescribeResult;
}

/** Finds the units or the time that a test needs to demonstrate a reliability. */
export async function plan(options: Api.PlanOptions, controls?: Api.Controls): Promise<Api.PlanResult> {
  return (await runBlock("plan", options, checked(controls))) as Api.PlanResult;
}

/** Runs every block of a notebook. A string is its path. */
export async function run(notebook: string | Api.RunOptions, controls?: Api.Controls): Promise<Api.RunResult> {
  return runNotebook(notebook, checked(controls));
}

/** The plots of a result, each with its Vega-Lite spec. */
export async function plots(result: Api.Result | Api.RunResult, controls?: Api.Controls): Promise<Api.Plot[]> {
  return plotsOf(result, checked(controls));
}

/** The report of a result, as one web page that holds all it needs. */
export async function report(result: Api.Result | Api.RunResult, controls?: Api.Controls): Promise<string> {
  return reportOf(result, checked(controls));
}
