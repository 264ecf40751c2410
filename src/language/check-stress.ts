// What goes with `stress` and with `failure-mode`. Whatever needs the table is left to the reader.
import { takesTemperature } from "../engine/catalogue";
import type { DataRequest, FitRequest } from "./request";
import { cite } from "./suggest";
import type { Entry, Report } from "./syntax";
import type { KeyValues } from "./values/value-type";

export const ONLY_WITH_STRESS = ["use", "temperature"];

/** A key of a fit block, and why it cannot stay. */
export interface Objection {
  readonly key: string;
  readonly message: string;
}

/** For an analysis that rests on the likelihood, for its estimates and its intervals. `owner` is the key that asks for it. */
export function beyondLikelihood({ method, interval, bootstrap }: Partial<FitRequest>, owner: string): Objection[] {
  const objections = {
    method: method?.some((name) => name !== "mle") && `Only mle can fit with ${cite(owner)}. Remove “method”.`,
    interval:
      (interval === "bootstrap" || interval === "exact") &&
      `There is no ${interval} interval with ${cite(owner)}. Remove “interval” to have likelihood intervals.`,
    bootstrap: bootstrap !== undefined && `The bootstrap does not go with ${cite(owner)}. Remove “bootstrap”.`,
  };
  return Object.entries(objections).flatMap(([key, message]) => (message ? { key, message } : []));
}

export function checkStress(given: ReadonlyMap<string, Entry>, settings: KeyValues, report: Report): void {
  const object = (key: string, message: string): void => {
    const entry = given.get(key);
    if (entry) report(entry.key, message);
  };
  if (!given.has("stress")) {
    for (const key of ONLY_WITH_STRESS)
      object(key, `${cite(key)} needs “stress”, which names a column and its law, such as Temp=arrhenius.`);
    return;
  }
  const fit = settings as Partial<FitRequest>;
  for (const { key, message } of beyondLikelihood(fit, "stress")) object(key, message);
  object(
    "forecast",
    "“forecast” does not go with “stress”, since the units still running are at the test's conditions. For the share that fails in use by an age, give “at”.",
  );
  if (!fit.stress?.length) return;
  if (!given.has("use")) {
    const form = fit.stress.map(({ column }) => `${column}=…`).join(", ");
    object("stress", `Add “use”, the conditions at which answers are wanted: ${form}`);
  }
  if (!fit.stress.some(({ law }) => takesTemperature(law)))
    object("temperature", "Only the laws arrhenius and eyring use “temperature”. Remove it.");
}

const hasModes = ({ failureMode }: Partial<DataRequest>): boolean => !/^none$/i.test(failureMode ?? "none");

/** The keys of a fit that do not go with its data's `failure-mode`. */
export function modeObjections(fit: KeyValues, data: readonly Partial<DataRequest>[]): Objection[] {
  if (!data.some(hasModes)) return [];
  const plain = data.find((block) => !hasModes(block));
  if (plain) {
    const message = `${cite(plain.name ?? "")} has no “failure-mode”, but other data here have. Give it one, or fit it apart.`;
    return [{ key: "failure-mode", message }];
  }
  // With `stress`, the same keys have been refused already.
  return fit.stress ? [] : beyondLikelihood(fit, "failure-mode");
}
