import { methods, modelFrom, named } from "../engine/catalogue";
import { freeCount, obstacle } from "../engine/estimate";
import { obstacleInDesign } from "../engine/inference/exact";
import { prepare } from "../engine/sample";
import { merge, type Tally } from "../engine/simulation/tally";
import type { SimulateRequest } from "../language/request";
import type { Host } from "./host";
import { InputError } from "./input-error";
import { factsOf } from "./model-facts";
import { assembleTrials, winsOf, type Situation } from "./assemble/trials";
import type { Note } from "./result";
import type { SimulationResult, Trial } from "./result/simulation";
import { requireAnEnd, truthOf, unitsIn } from "./truth";

const MOST_SITUATIONS = 1000;
const MOST_UNITS_IN_A_SAMPLE = 1e6;
/** Units drawn, times methods. Each fit also has a fixed cost, of about this many units. */
const MOST_WORK = 1e10;
const UNITS_PER_FIT = 20;
/** Jobs are cut by the study alone, never by the number of threads, so that sums round the same way on any machine. */
const UNITS_PER_JOB = 200_000;
const MOST_JOBS = 2000;

/** The methods that can take the study's samples. `all` drops the others, and a list must not name them. */
function applicableMethods(request: SimulateRequest): string[] {
  const model = modelFrom(request);
  if (freeCount(model, request) === 0)
    throw new InputError("Every parameter is held, so there is nothing to estimate.", { key: "fix" });
  const ends = request.censorAt === undefined ? [1] : [1, Infinity];
  const like = prepare({
    start: Float64Array.from(ends, () => 1),
    end: Float64Array.from(ends),
    count: Float64Array.from(ends, () => 1),
  });
  return request.method.filter((name) => {
    const reason = obstacle(named(methods, name), model, like, request);
    if (reason && request.method.length < methods.length)
      throw new InputError(`${name} ${reason.singular}. Remove it from method.`, { key: "method" });
    return !reason;
  });
}

/** A study of exact intervals must not quietly measure another kind. */
function checkExactApplies(request: SimulateRequest): void {
  for (const size of request.size) {
    const found = obstacleInDesign(modelFrom(request), { units: size, failureCount: size }, request);
    if (found)
      throw new InputError(`${found.reason}. Change ${found.cause}, or use interval: likelihood.`, { key: "interval" });
  }
  if (request.censorAt !== undefined) {
    const message =
      "Exact intervals do not hold for a test that stops at a set age (type I). Remove censor-at, or use interval: likelihood.";
    throw new InputError(message, { key: "interval" });
  }
}

function situationsOf({
  model,
  formula,
  parameters,
  size: sizes,
  runs,
  censorAt,
  withReplacement,
  method,
}: SimulateRequest): Situation[] {
  if (parameters.length * sizes.length > MOST_SITUATIONS) {
    const message = `The grid has ${parameters.length * sizes.length} situations, and the most is ${MOST_SITUATIONS}. Give fewer values or sizes.`;
    throw new InputError(message, { key: "parameters" });
  }
  const situations = parameters.flatMap((values) => {
    const truth = truthOf(modelFrom({ model, formula }), values);
    return sizes.map((size) => ({
      values,
      truth,
      design: { size, censorAt, withReplacement },
      runs: runs.overSize ? Math.max(Math.floor(runs.count / size), 1) : runs.count,
    }));
  });
  for (const { truth, design } of situations) requireAnEnd(truth, design);
  const units = situations.map(({ truth, design }) => unitsIn(truth, design));
  if (!(Math.max(...units) <= MOST_UNITS_IN_A_SAMPLE)) {
    throw new InputError("With replacement, a sample would have over 1,000,000 units. Lower censor-at or size.", {
      key: "censor-at",
    });
  }
  const work = situations.reduce(
    (sum, each, index) => sum + each.runs * (units[index] + UNITS_PER_FIT) * method.length,
    0,
  );
  if (work > MOST_WORK) {
    const message = `This study is ${(work / MOST_WORK).toPrecision(3)} times the limit on runs × size × methods. Lower runs, or split the grid.`;
    throw new InputError(message, { key: "runs" });
  }
  return situations;
}

function notesOn(results: readonly Trial[]): Note[] {
  const notes: Note[] = [];
  const worst = results.reduce((most, trial) =>
    trial.noEstimate / trial.runs > most.noEstimate / most.runs ? trial : most,
  );
  if (worst.noEstimate > 0.01 * worst.runs) {
    const message =
      `${worst.method} gave no estimate in as many as ${worst.noEstimate} of ${worst.runs} runs, at size ${worst.size}. ` +
      "Its figures cover only the other runs, so compare methods with care.";
    notes.push({ code: "no-estimates", message });
  }
  const isNoisy = ({ parameters }: Trial): boolean =>
    Object.values(parameters).some(({ mse, mseError }) => (mseError ?? 0) > 0.25 * (mse ?? 0));
  if (results.some(isNoisy)) {
    const message =
      "Some mean squared errors have a Monte Carlo error of over a quarter of their size, as when a few wild estimates " +
      "decide them. Raise runs, and if that does not settle them, do not rank methods by them.";
    notes.push({ code: "noisy", message });
  }
  return notes;
}

export async function analyseSimulation(asked: SimulateRequest, host: Host): Promise<SimulationResult> {
  const request = { ...asked, method: applicableMethods(asked) };
  const {
    model,
    formula,
    method,
    fix,
    positions,
    interval,
    level,
    seed,
    censorAt,
    withReplacement,
    baseline = method[0],
  } = request;
  if (!method.includes(baseline))
    throw new InputError(`The baseline must be one of ${method.join(", ")}.`, { key: "baseline" });
  if (interval === "exact") checkExactApplies(request);
  const situations = situationsOf(request);
  const total = situations.reduce((sum, { runs, design }) => sum + runs * design.size, 0);
  const shared = {
    kind: "simulation",
    model,
    formula,
    methods: method,
    settings: { fix, positions },
    interval,
    level,
    seed,
  } as const;

  let done = 0;
  const run = async (situation: Situation): Promise<Trial[]> => {
    const { values, design, runs } = situation;
    // Intervals and scans cost far more than a plain fit, so even a small study is cut into several jobs.
    const units = Math.max(Math.min(UNITS_PER_JOB, total / 40), total / MOST_JOBS);
    const perJob = Math.ceil(units / design.size);
    const parts = Array.from({ length: Math.ceil(runs / perJob) }, async (_, index): Promise<Tally[][]> => {
      const [from, to] = [index * perJob, Math.min((index + 1) * perJob, runs)];
      const tallies = await host.runJob({ ...shared, truth: values, design, from, to });
      host.progress((done += (to - from) * design.size) / total);
      return tallies;
    });
    const tallies = (await Promise.all(parts)).reduce((sum, part) =>
      sum.map((byParameter, index) => byParameter.map((tally, slot) => merge(tally, part[index][slot]))),
    );
    return assembleTrials(request, baseline, situation, tallies);
  };
  const results = (await Promise.all(situations.map(run))).flat();

  return {
    kind: "simulate",
    format: 1,
    ...{ model, formula, baseline, seed, censorAt, withReplacement, fix, interval, level },
    results,
    wins: method.filter((name) => name !== baseline).map((name) => winsOf(name, results)),
    notes: notesOn(results),
    display: {
      model: factsOf(modelFrom({ model, formula })),
      methods: Object.fromEntries(method.map((name) => [name, named(methods, name).title])),
    },
  };
}
