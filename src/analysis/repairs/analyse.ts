import { modelFrom, named } from "../../engine/catalogue";
import { plots, type PlotNeed } from "../../language/plots";
import type { FitRequest } from "../../language/request";
import { refuseIfNoneApplies, sharedDisplay } from "../assemble/fit-result";
import { assembleTests } from "../assemble/tests";
import { candidatesAmong, preferredAmong } from "../finding/candidates";
import type { FitContext } from "../fit-context";
import type { Host } from "../host";
import type { LoadedData } from "../load-data";
import { ranked } from "../ranking";
import type { FitResult } from "../result";
import { identicalSystemsNotes, repairFinding } from "./finding";
import { attemptRepairs, completeRepairs } from "./fit";
import { factsForRepairs } from "./model-facts";
import { observeRepairs } from "./observe";
import { checkForRepairs } from "./request";

/** The preferred fit has these too where its plots can be switched. */
const ON_SWITCHING: readonly PlotNeed[] = ["curves", "hazardBand", "region", "profiles"];

function compare(context: FitContext, canSwitchPlots: boolean, onFit: () => void) {
  const { request, needs } = context;
  const attempts = request.model.map((model) => attemptRepairs(context, modelFrom({ ...request, model })));
  const candidates = candidatesAmong(attempts);
  const preferred = candidates.length > 0 ? preferredAmong(candidates) : undefined;
  const fits = attempts.map((each) => {
    const leads = each.model === preferred?.model;
    const wanted = leads && canSwitchPlots && needs.size > 0 ? new Set([...needs, ...ON_SWITCHING]) : needs;
    const fit = completeRepairs({ ...context, needs: wanted }, each, leads);
    onFit();
    return fit;
  });
  const fit = fits.find(({ model }) => model === preferred?.model.name);
  return { fits: ranked(fits), finding: repairFinding(context, candidates, preferred && fit && { preferred, fit }) };
}

/** The fits of data with `system`. */
export function analyseRepairs(
  request: FitRequest,
  loaded: LoadedData,
  possiblePlots: readonly string[],
  host: Host,
): FitResult {
  const { groups, summary } = loaded;
  checkForRepairs(request);
  const needs = new Set(request.plot.flatMap((name) => named(plots, name).needs));
  const observed = groups.map(observeRepairs);
  let done = 0;
  const onFit = () => host.progress(++done / (groups.length * request.model.length));
  const compared = groups.map((group, index) =>
    compare({ request, group, needs, observed: observed[index] }, host.showFirst !== undefined, onFit),
  );
  const fits = compared.flatMap((each) => each.fits);
  refuseIfNoneApplies(fits);
  const findings = compared.map(({ finding }) => finding);
  const [{ mcf, trend, ...alone }] = findings;
  return {
    kind: "fit",
    format: 1,
    level: request.level,
    data: summary,
    preferred: findings.flatMap(({ group, model }) => (model === undefined ? [] : { group, model, method: "mle" })),
    findings: [],
    ...(groups.length === 1 ? { repairs: [alone], mcf, trend } : { repairs: findings }),
    fits,
    notes: findings.flatMap((finding) =>
      identicalSystemsNotes(finding).map((note) => ({ ...note, group: finding.group })),
    ),
    tests: compared.flatMap((each) => assembleTests(each.fits, request)),
    display: { ...sharedDisplay(request, loaded, possiblePlots, factsForRepairs), observed },
  };
}
