// Which plots a fit has. Some belong to one kind of fit, and only the reader can tell a warranty table.
import { plots, USUAL_PLOTS, type PlotEntry, type PlotSubject } from "../language/plots";
import type { FitRequest } from "../language/request";
import { cite, listed } from "../wording";
import { InputError } from "./input-error";
import type { LoadedData } from "./load-data";

const WHAT_IT_NEEDS: Readonly<Record<PlotSubject, string>> = {
  stress: "“stress”",
  "failure-mode": "“failure-mode” in the data",
  warranty: "a table of sales and returns",
  system: "“system” in the data",
};

/** A fit that names no plots shows its own, the first of these subjects first. */
const SUBJECTS: readonly PlotSubject[] = ["failure-mode", "stress", "warranty", "system"];

/** Few of a warranty table's units have failed, and none at a known age, so a Q-Q plot would say little. */
const BESIDE_RETURNS = ["cdf"];

function subjectsOf({ stress }: FitRequest, { readings: [reading], summary }: LoadedData): PlotSubject[] {
  const given = { stress, "failure-mode": reading.modes, warranty: reading.warrantyTable, system: summary.systems };
  return SUBJECTS.filter((subject) => given[subject] !== undefined);
}

function refusal({ name, only }: PlotEntry, possible: readonly string[]): InputError {
  const message = only
    ? `The plot ${cite(name)} needs ${WHAT_IT_NEEDS[only]}. Name another plot.`
    : `With “system”, “plot” can name ${listed(possible)}. The others are of the lives of units.`;
  return new InputError(message, { key: "plot" });
}

/** The plots to draw first, and all that a menu may offer. */
export function choosePlots(request: FitRequest, loaded: LoadedData): { plot: string[]; possible: string[] } {
  const subjects = subjectsOf(request, loaded);
  const own = subjects.flatMap((subject) => plots.filter(({ only }) => only === subject));
  const general = plots.filter(({ only, servesRepairs }) => !only && (servesRepairs || !subjects.includes("system")));
  const possible = [...own, ...general].map(({ name }) => name);
  // The checker has spelt out `all`.
  if (request.plot.length === plots.length) return { plot: possible, possible };
  if (!request.namesPlots && request.plot.join() === USUAL_PLOTS.join()) {
    const usual = subjects.includes("warranty") ? BESIDE_RETURNS : USUAL_PLOTS;
    const leading = [...own.map(({ name }) => name), ...usual.filter((name) => possible.includes(name))];
    return { plot: leading.slice(0, USUAL_PLOTS.length), possible };
  }
  const impossible = plots.find(({ name }) => request.plot.includes(name) && !possible.includes(name));
  if (impossible) throw refusal(impossible, possible);
  return { plot: [...request.plot], possible };
}
