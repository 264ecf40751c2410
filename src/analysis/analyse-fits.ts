import { named } from "../engine/catalogue";
import { plots } from "../language/plots";
import type { FitRequest } from "../language/request";
import { refuseIfNoneApplies, sharedDisplay } from "./assemble/fit-result";
import { assembleGroupTests } from "./assemble/groups";
import { assembleTests } from "./assemble/tests";
import { checkBootstrapSize } from "./bootstrap";
import { choosePlots } from "./choose-plots";
import { compareFits, type Comparison } from "./compare-fits";
import type { Host } from "./host";
import { InputError } from "./input-error";
import type { Group } from "./group";
import { loadData } from "./load-data";
import { factsOf } from "./model-facts";
import { requestForMode, splitByMode } from "./modes/split";
import { wholeUnit } from "./modes/whole-unit";
import { analyseRepairs } from "./repairs/analyse";
import type { Fit, FitResult } from "./result";
import { stressesInUse } from "./stress/assemble";

export async function analyseFits(asked: FitRequest, host: Host): Promise<FitResult> {
  const loaded = await loadData(asked.data, host, asked);
  const { groups: wholes, summary, readings } = loaded;
  const { plot, possible } = choosePlots(asked, loaded);
  const request = { ...asked, plot };
  if (summary.systems !== undefined) return analyseRepairs(request, loaded, possible, host);
  const split = wholes.map(splitByMode);
  const groups = split.flat();
  const hasModes = wholes.some(({ causes }) => causes);
  if (hasModes && !wholes.every(({ causes }) => causes))
    throw new InputError("Only some of the data blocks have failure-mode. Give it to each, or fit them apart.");
  const ofEach = hasModes ? requestForMode(request) : request;
  checkBootstrapSize(request, groups);
  const needs = new Set(ofEach.plot.flatMap((name) => named(plots, name).needs));
  const canSwitchPlots = host.showFirst !== undefined;
  let done = 0;
  const nextPart = (count: number): Host => {
    const [start, share] = [done, 1 / (count * groups.length)];
    done += share;
    // The shares add up to 1 only to within rounding.
    const progress = (fraction: number) => host.progress(Number((start + fraction * share).toFixed(9)));
    return { ...host, progress };
  };
  const comparisons: Comparison[] = [];
  for (const group of groups)
    comparisons.push(await compareFits({ request: ofEach, group, needs }, nextPart, canSwitchPlots));
  const fits = comparisons.flatMap(({ scored }) => scored);
  const findings = comparisons.flatMap(({ finding }) => finding ?? []);
  refuseIfNoneApplies(fits);
  const compared = (group: Group) => ({ group, comparison: comparisons[groups.indexOf(group)] });
  const units = hasModes ? wholes.map((whole, index) => wholeUnit(whole, split[index].map(compared), request)) : [];

  const outline: FitResult = {
    kind: "fit",
    format: 1,
    level: request.level,
    data: summary,
    preferred: findings.map(({ group, mode, model, method }) => ({ group, mode, model, method })),
    stresses: readings[0].stresses && stressesInUse(readings[0].stresses),
    findings,
    fits,
    notes: [
      ...comparisons.flatMap(({ notes }, index) =>
        notes.map((note) => ({ ...note, group: groups[index].name, mode: groups[index].mode })),
      ),
      ...units.flatMap(({ notes, display }) => notes.map((note) => ({ ...note, group: display.group }))),
    ],
    tests: comparisons.flatMap((each) => assembleTests(each.scored, request)),
    groupTests: hasModes ? undefined : assembleGroupTests(groups, fits, request),
    allModes: units.length === 1 ? units[0].allModes : undefined,
    allModesByGroup: units.length > 1 ? units.flatMap(({ allModes }) => allModes ?? []) : undefined,
    display: {
      ...sharedDisplay(request, loaded, possible, factsOf),
      observed: comparisons.map(({ observed }) => observed),
      modes: hasModes ? units.map(({ display }) => display) : undefined,
    },
  };
  // A group with no preferred fit has its answer in the bounds or the notes of the rest, so nothing is shown early.
  if (host.showFirst && findings.length === groups.length) {
    const first = comparisons.flatMap((each) => each.first());
    host.showFirst({ ...outline, fits: first, display: { ...outline.display, pending: true } });
  }

  const whole: Fit[] = [];
  for (const each of comparisons) whole.push(...(await each.whole()));
  return { ...outline, fits: whole };
}
