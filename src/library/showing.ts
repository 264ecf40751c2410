// Plots and reports. A result is plain JSON, so what they are drawn from is kept beside it.
import { version } from "../../package.json";
import type * as Full from "../analysis/result";
import { compose } from "../view/compose";
import { figuresIn } from "../view/document";
import { stillSpec } from "../view/plots/still";
import type { ReportCell } from "../view/report/report";
import { badOption } from "./options";
import type { Controls, Plot, Result, RunResult } from "./types";

export interface Showing {
  readonly title: string;
  /** The whole result of each block, with the data of its plots. */
  results(controls: Controls): Promise<Full.Result[]>;
  cells(results: readonly Full.Result[]): ReportCell[];
}

const showings = new WeakMap<object, Showing>();

export function shownBy<Printed extends object>(result: Printed, showing: Showing): Printed {
  showings.set(result, showing);
  return result;
}

function showingOf(result: object): Showing {
  const showing = showings.get(result);
  if (showing) return showing;
  throw badOption("Give the very object that fit, simulate, describe, plan or run returned. A copy has no plots.");
}

export async function plotsOf(result: Result | RunResult, controls: Controls): Promise<Plot[]> {
  const results = await showingOf(result).results(controls);
  return results
    .flatMap((each) => figuresIn(compose(each, undefined, { everyGroup: true })))
    .flatMap(({ name, title, caption, chart }) =>
      chart ? { name, title, caption, spec: JSON.parse(JSON.stringify(stillSpec(chart))) as Plot["spec"] } : [],
    );
}

export async function reportOf(result: Result | RunResult, controls: Controls): Promise<string> {
  const { title, results, cells } = showingOf(result);
  const content = cells(await results(controls));
  const { reportHtml } = await import("../view/report");
  return reportHtml({ title, version, cells: content });
}
