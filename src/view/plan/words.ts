import type { PlanResult } from "../../analysis/result";
import { givenAge, rounded, roundedQuantity } from "../numbers";
import { counted, withUnit } from "../../wording";

const DURATION_DIGITS = 4;

/** Rounded up, since a shorter test would show less than it claims. */
export const durationText = (duration: number): string =>
  rounded(duration, DURATION_DIGITS, "up").replace(/(\.\d*?[1-9])0+\b|\.0+\b/, "$1");

export const chanceText = (chance: number): string =>
  chance > 0.999
    ? "over 99.9%"
    : chance < 0.001
      ? "under 0.1%"
      : roundedQuantity({ estimate: Number(chance.toFixed(4)), share: true }).estimate;

/** With every nine that was typed. */
const goalPercent = (share: number): string => `${Number((100 * share).toPrecision(15))}%`;

export const planDuration = ({ solvedFor, duration, unit }: PlanResult): string =>
  withUnit(solvedFor === "duration" ? durationText(duration) : givenAge(duration), unit);

export const goalAge = ({ at, unit }: PlanResult): string => withUnit(givenAge(at), unit);

export function instruction(plan: PlanResult): string {
  const { size, failures, unit } = plan;
  const time = `${unit ? "" : "a time of "}${planDuration(plan)}${size > 1 ? " each" : ""}`;
  const none = size > 1 ? "none fails" : "it does not fail";
  const outcome = failures === 0 ? none : `no more than ${failures} ${failures === 1 ? "fails" : "fail"}`;
  return (
    `Test ${counted(size, "unit")} for ${time}. If ${outcome}, that shows a reliability of at least ` +
    `${goalPercent(plan.reliability)} at ${unit ? "" : "age "}${goalAge(plan)}, with ${goalPercent(plan.level)} confidence (one-sided).`
  );
}

const GOOD_CHANCE = 0.8;

export function prospects({ passChance }: PlanResult): string {
  const [bare] = passChance;
  const good = passChance.find(({ ratio, chance }) => ratio > 1 && chance >= GOOD_CHANCE) ?? passChance.at(-1) ?? bare;
  return (
    `A design that only just meets the goal passes ${chanceText(bare.chance)} of the time. ` +
    `One that lasts ${good.ratio} times as long passes ${chanceText(good.chance)} of the time.`
  );
}
