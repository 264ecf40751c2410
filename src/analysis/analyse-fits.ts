import { methods, models, named, plots } from "../engine/catalogue";
import type { Distribution } from "../engine/distribution";
import { estimate, obstacle } from "../engine/estimate";
import type { Model } from "../engine/models/model";
import type { FitRequest } from "../language/request";
import type { Host } from "./host";
import { InputError } from "./input-error";
import { loadData } from "./load-data";
import { observe } from "./observe";
import { compare } from "./ranking";
import { reportFit, type FitContext } from "./report-fit";
import { poorFitNotes } from "./report-goodness";
import { reportTests } from "./report-tests";
import type { Fit, FitResult, ModelFacts } from "./result";

export function factsOf({ title, formula, source, parameters }: Model): ModelFacts {
  return {
    title,
    formula,
    source,
    parameters: parameters.map(({ name, symbol, meaning }) => ({ name, symbol, meaning })),
  };
}

/** The other methods that a model names for when its likelihood has no maximum, unless they were asked for anyway. */
function standInsFor(context: FitContext, fits: readonly Fit[]): Fit[] {
  const { request, group } = context;
  return fits
    .filter((fit) => fit.status === "no-maximum" && named(methods, fit.method).maximisesLikelihood)
    .map((fit) => named(models, fit.model))
    .flatMap((model) =>
      (model.standIns ?? [])
        .filter((name) => !request.method.includes(name))
        .map((name) => named(methods, name))
        .filter((method) => !obstacle(method, model, group.sample, request))
        .map((method): Fit => ({
          ...reportFit(context, model, method, estimate(method, model, group.sample, request)),
          standIn: true,
        })),
    );
}

function refuseIfNoneApplies(fits: readonly Fit[]): void {
  if (fits.some(({ status }) => status !== "not-applicable")) return;
  const reasons = new Set(fits.map(({ notes }) => notes[0].message));
  throw new InputError(`No fit applies. ${[...reasons].slice(0, 3).join(" ")}`);
}

export async function analyseFits(request: FitRequest, host: Host): Promise<FitResult> {
  const { groups, summary } = await loadData(request.data, host);
  const chosenModels = request.model.map((name) => named(models, name));
  const chosenMethods = request.method.map((name) => named(methods, name));
  const needs = new Set(request.plot.flatMap((name) => named(plots, name).needs));
  const observed = groups.map((group) => observe(group, request.positions));

  let done = 0;
  const comparisons = groups.map((group, index) => {
    const context = { request, group, needs, observed: observed[index] };
    const distributions = new Map<Fit, Distribution | undefined>();
    const fits = chosenModels.flatMap((model) =>
      chosenMethods.map((method) => {
        const found = estimate(method, model, group.sample, request);
        const fit = reportFit(context, model, method, found);
        distributions.set(fit, found.distribution);
        host.progress(++done / (groups.length * chosenModels.length * chosenMethods.length));
        return fit;
      }),
    );
    const { ranked, preferred, notes } = compare([...fits, ...standInsFor(context, fits)]);
    const distribution = preferred && distributions.get(preferred);
    const warnings = distribution ? poorFitNotes(preferred, distribution, group.sample) : [];
    return { ranked, preferred, notes: [...warnings, ...notes] };
  });
  const fits = comparisons.flatMap(({ ranked }) => ranked);
  refuseIfNoneApplies(fits);

  return {
    kind: "fit",
    format: 1,
    level: request.level,
    data: summary,
    preferred: comparisons.flatMap(({ preferred }) =>
      preferred ? { group: preferred.group, model: preferred.model, method: preferred.method } : [],
    ),
    fits,
    notes: comparisons.flatMap(({ notes }) => notes),
    tests: comparisons.flatMap(({ ranked }) => reportTests(ranked, request.fix)),
    display: {
      plots: request.plot,
      models: Object.fromEntries(chosenModels.map((model) => [model.name, factsOf(model)])),
      methods: Object.fromEntries(methods.map(({ name, title }) => [name, title])),
      observed,
    },
  };
}
