// From the text of each key, as flags and options give it, to a checked request.
import { basename } from "node:path";
import { asFlag, checkFlags } from "../language/check-flags";
import { modeObjections } from "../language/check-stress";
import type { FitRequest, Request } from "../language/request";
import { dataNameFor } from "../language/write-block";
import { BathtubError } from "./error";

export type RequestOf<Kind extends Request["kind"]> = Extract<Request, { readonly kind: Kind }>;

export type KeyTexts = Readonly<Record<string, string | undefined>>;

function refuseAny(problems: readonly string[]): void {
  if (problems.length > 0) throw new BathtubError("bad-option", problems.join("\n"));
}

export function fitRequest(texts: KeyTexts, spell = asFlag): FitRequest {
  const data = checkFlags("data", texts, spell);
  const fit = checkFlags("fit", texts, spell);
  const objections = modeObjections(fit.settings, [data.settings]).map(
    ({ key, message }) => `${spell(key)}: ${message}`,
  );
  refuseAny([...data.problems, ...fit.problems, ...objections]);
  const dataRequest = { kind: "data", name: dataNameFor(texts.file ?? "values"), ...data.settings };
  return { kind: "fit", data: [dataRequest], ...fit.settings } as unknown as FitRequest;
}

export function requestWithoutData<Kind extends "describe" | "simulate" | "plan">(
  kind: Kind,
  texts: KeyTexts,
  spell = asFlag,
): RequestOf<Kind> {
  const { settings, problems } = checkFlags(kind, texts, spell);
  refuseAny(problems);
  return { kind, ...settings } as unknown as RequestOf<Kind>;
}

const TITLES = {
  data: "Life data",
  fit: "Life data",
  describe: "Life distribution",
  simulate: "Simulation study",
  plan: "Test plan",
};

/** The title of a report on this request alone. */
export function titleOf(request: Request): string {
  const file = request.kind === "fit" ? request.data[0].file : undefined;
  return file ? `${TITLES.fit}: ${basename(file)}` : TITLES[request.kind];
}
