// The unit as a whole, from the preferred fit of each of its modes.
import { lifeAt, meanLife, reliabilityAt } from "../../engine/answers/measures";
import type { Distribution } from "../../engine/distribution";
import { PROFILE_INTERVAL_KINDS } from "../../engine/inference/intervals";
import { Profile } from "../../engine/inference/profile";
import { chancesOf } from "../../engine/modes/chances";
import { MOST_PROFILED, unitOpenTo } from "../../engine/modes/joint-intervals";
import type { FitRequest } from "../../language/request";
import { assembleCostCurve, assembleReplacement, replacementNotes } from "../assemble/answers";
import { assembleForecast } from "../assemble/forecast";
import { QuantityAssembler } from "../assemble/quantity";
import type { Comparison } from "../compare-fits";
import type { Group } from "../group";
import { observe } from "../observe";
import { assembleCurves, curveTimes } from "../plot-data/curves";
import type { AllModes, ModesDisplay, Note } from "../result";
import { fixFirst, type NamedMode } from "./fix-first";
import {
  fewFailuresNotes,
  INDEPENDENT,
  intervalNotes,
  projectionNotes,
  TOO_MANY_PARAMETERS,
  unfittedNote,
} from "./notes";

export interface ComparedMode {
  readonly group: Group;
  readonly comparison: Comparison;
}

export interface WholeUnit {
  /** Absent unless every mode has an estimate. */
  readonly allModes?: AllModes;
  readonly notes: readonly Note[];
  readonly display: ModesDisplay;
}

function assemblerOf(modes: readonly NamedMode[], { interval, level }: FitRequest): QuantityAssembler {
  const kind = PROFILE_INTERVAL_KINDS.find((each) => each === interval) ?? "likelihood";
  const { distribution, intervals } = unitOpenTo(modes, kind, level);
  return new QuantityAssembler(distribution, intervals);
}

/** With no mode left there is no assembler, and nothing fails. */
function livesOf(assembler: QuantityAssembler | undefined, { life }: FitRequest): Pick<AllModes, "life" | "mean"> {
  const never = { estimate: null };
  return {
    life: life.map((fraction) => ({ fraction, ...(assembler?.quantity("a B-life", lifeAt(fraction)) ?? never) })),
    mean: assembler?.quantity("the mean life", meanLife) ?? never,
  };
}

function curvesOf(unit: Distribution, modes: readonly NamedMode[], compared: readonly ComparedMode[]) {
  const seen = compared.map(({ comparison }) => comparison.observed);
  const first = Math.min(...seen.map(({ points, oldest }) => points.at(0)?.time ?? oldest));
  const time = curveTimes(unit, first, 1.1 * Math.max(...seen.map(({ oldest }) => oldest)));
  const drawn = (distribution: Distribution) => ({
    ...assembleCurves(distribution, time, seen[0].youngest),
    parts: undefined,
  });
  return {
    curves: drawn(unit),
    modes: modes.map(({ mode, failures, distribution }) => ({ mode, failures, curves: drawn(distribution) })),
  };
}

/** `whole` has every failure, whatever its mode. */
export function wholeUnit(whole: Group, compared: readonly ComparedMode[], request: FitRequest): WholeUnit {
  const { at, forecast, costRatio, level } = request;
  const counts = compared.map(({ group }) => ({ mode: group.mode ?? "", failures: group.sample.failureCount }));
  const oldest = Math.min(...compared.map(({ comparison }) => comparison.observed.oldest));
  const display = { group: whole.name, oldest, modes: counts };
  const general = [INDEPENDENT, ...intervalNotes(whole.sample)];
  const modes = compared.flatMap(({ comparison: { preferred } }, index): NamedMode[] =>
    preferred?.found.search
      ? [{ ...counts[index], distribution: preferred.distribution, profile: new Profile(preferred.found.search) }]
      : [],
  );
  const unfitted = counts.map(({ mode }) => mode).filter((name) => !modes.some(({ mode }) => mode === name));
  if (unfitted.length > 0) return { display, notes: [unfittedNote(unfitted), ...general] };

  const assembler = assemblerOf(modes, request);
  const unit = assembler.distribution;
  const chances = chancesOf(modes.map(({ distribution }) => distribution));
  const removals = modes.map(({ mode }, index) => {
    const others = modes.toSpliced(index, 1);
    const without = livesOf(others.length > 0 ? assemblerOf(others, request) : undefined, request);
    return { mode, chance: chances[index], without };
  });
  const allModes: AllModes = {
    group: whole.name,
    interval: assembler.intervals?.kind,
    ...livesOf(assembler, request),
    reliability: at?.map((time) => ({ time, ...assembler.quantity("a reliability", reliabilityAt(time)) })),
    forecast: forecast?.map((horizon) => assembleForecast(assembler, whole, horizon, level)),
    ...(costRatio !== undefined && assembleReplacement(assembler, costRatio)),
    modes: removals,
    fixFirst: fixFirst(modes, removals, { oldest, level }),
  };
  const drawings = request.plot.length > 0 && {
    ...curvesOf(unit, modes, compared),
    // Each mode has its own acceleration, so failures under stress have no one age at use.
    observed: whole.stressed ? undefined : observe(whole, request.positions),
    cost: assembleCostCurve(unit, allModes),
  };
  return {
    allModes,
    notes: [
      ...fewFailuresNotes(modes),
      ...projectionNotes(unit, oldest, whole),
      ...(unit.point.length > MOST_PROFILED ? [TOO_MANY_PARAMETERS] : []),
      ...assembler.notes,
      ...replacementNotes(allModes, whole),
      ...general,
    ],
    display: { ...display, ...drawings },
  };
}
