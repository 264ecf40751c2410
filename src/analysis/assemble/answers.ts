import * as measures from "../../engine/answers/measures";
import { AgeReplacement } from "../../engine/answers/replacement";
import type { Distribution } from "../../engine/distribution";
import { evenlySpaced } from "../../engine/numeric/line-search";
import { fourDigits, inWords } from "../../engine/numeric/rounding";
import type { AnswerKeys } from "../../language/request";
import { finite } from "../numbers";
import type { QuantityAssembler } from "./quantity";
import type { Answers, CostCurve, Note } from "../result";
import { listed, withUnit } from "../../wording";
import type { Group } from "../group";

export function assembleReplacement(
  assembler: QuantityAssembler,
  costRatio: number,
): Pick<Answers, "replacementAge" | "replacement"> {
  const policy = new AgeReplacement(assembler.distribution, costRatio);
  // Where no age pays at the estimate, one still may within the interval, so the bounds are kept.
  const replacementAge = assembler.quantity("the replacement age", measures.replacementAge(costRatio));
  const runToFailure = policy.costOfRunningToFailure;
  const cost = replacementAge.estimate === null ? runToFailure : policy.costAt(Math.log(replacementAge.estimate));
  return {
    replacementAge,
    replacement: {
      costRatio,
      cost: finite(cost),
      runToFailure: finite(runToFailure),
      saving: finite(1 - cost / runToFailure),
    },
  };
}

export function assembleAnswers(assembler: QuantityAssembler, { life, at, costRatio }: AnswerKeys): Answers {
  const atTimes = (label: string, measureAt: (time: number) => measures.Measure): Answers["hazard"] =>
    at?.map((time) => ({ time, ...assembler.quantity(label, measureAt(time)) }));
  return {
    hazardShape: assembler.distribution.hazardShape(),
    mean: assembler.quantity("the mean life", measures.meanLife),
    hazardMinimum: assembler.age("the hazard's minimum", measures.hazardMinimum),
    burnIn: assembler.age("the burn-in time", measures.burnIn),
    ...(costRatio !== undefined && assembleReplacement(assembler, costRatio)),
    life: life.map((fraction) => ({ fraction, ...assembler.quantity("a B-life", measures.lifeAt(fraction)) })),
    reliability: atTimes("a reliability", measures.reliabilityAt),
    hazard: atTimes("a hazard", measures.hazardAt),
  };
}

export function assembleCostCurve(
  distribution: Distribution,
  { replacement, replacementAge }: Partial<Answers>,
): CostCurve | undefined {
  // With no finite mean life, running to failure costs nothing in the long run, and there is no curve to compare.
  if (!replacement?.runToFailure) return undefined;
  const policy = new AgeReplacement(distribution, replacement.costRatio);
  const best = replacementAge?.estimate ?? undefined;
  const last =
    best === undefined
      ? distribution.quantile(0.95)
      : Math.max(1.2 * best, Math.min(distribution.quantile(0.95), 5 * best));
  const time = [...evenlySpaced(0, last, 121).slice(1), ...(best === undefined ? [] : [best])].sort(
    (early, late) => early - late,
  );
  return { time, cost: time.map((age) => finite(policy.costAt(Math.log(age)))) };
}

/** Warns of the answers that rest on the model's shape alone. */
export function extrapolationNotes(
  { life, reliability, replacementAge }: Answers,
  oldest: number,
  { unit, stressed }: Group,
): Note[] {
  const written = (age: number, digits?: number): string => withUnit(inWords(age, digits), unit);
  const isPast = (age?: number | null): boolean => (age ?? 0) > oldest;
  const past = [
    ...life.filter(({ estimate }) => isPast(estimate)).map(({ fraction }) => `B${fourDigits(100 * fraction)}`),
    ...(reliability ?? [])
      .filter(({ time }) => isPast(time))
      .map(({ time }) => `the reliability at ${written(time, 10)}`),
    ...(isPast(replacementAge?.estimate) ? ["the replacement age"] : []),
  ];
  if (past.length === 0) return [];
  const reach = stressed
    ? `No unit has had more wear than an age of ${written(oldest, 2)} at use would give`
    : `No unit is older than ${written(oldest)}`;
  const [rest, them] = past.length > 1 ? ["rest", "them"] : ["rests", "it"];
  const message = `${reach}, so ${listed(past)} ${rest} on the model's shape. Compare models before you rely on ${them}.`;
  return [{ code: "past-the-data", message }];
}

export function replacementNotes({ replacementAge }: Partial<Answers>, { unit }: Group): Note[] {
  if (replacementAge?.estimate !== null || typeof replacementAge.lower !== "number") return [];
  const message =
    `No replacement age pays at the estimate, but the data also allow one as early as ${withUnit(inWords(replacementAge.lower, 2), unit)}. ` +
    "Fit again when more units have failed.";
  return [{ code: "replacement-uncertain", message }];
}
