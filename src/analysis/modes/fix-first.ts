// Which mode to design out first. The one whose removal gains most in a B-life is the one with the greatest H at that
// longer life, so two modes are compared by the likelihood interval of the ratio of their H there.
import { PLAIN, type Measure } from "../../engine/answers/measures";
import { smallSampleCutOff } from "../../engine/inference/hazard-shape";
import { unitOpenTo, type FittedMode } from "../../engine/modes/joint-intervals";
import { chiSquareTail } from "../../engine/numeric/chi-square";
import type { AllModes, FixFirst } from "../result";

export interface NamedMode extends FittedMode {
  readonly mode: string;
  readonly failures: number;
}

/** Keeps the ratio finite where a mode has not yet begun, or has long since ended every unit. */
const [LEAST_HAZARD, MOST_HAZARD] = [1e-100, 1e100];

function isClearlyAhead(leader: NamedMode, other: NamedMode, age: number, level: number): boolean {
  const size = leader.distribution.point.length;
  const logHeight = ({ distribution }: NamedMode, point: number[]) =>
    Math.log(Math.min(distribution.at(point).cumulativeHazard(age), MOST_HAZARD) + LEAST_HAZARD);
  const logRatio: Measure = {
    scale: PLAIN,
    value: ({ point }) => logHeight(leader, point.slice(0, size)) - logHeight(other, point.slice(size)),
    costly: true,
  };
  const cutOff = smallSampleCutOff(level, leader.failures + other.failures);
  const { distribution, intervals } = unitOpenTo([leader, other], "likelihood", 1 - chiSquareTail(cutOff, 1));
  return (intervals?.bounds(logRatio)[0] ?? logRatio.value(distribution)) > 0;
}

export function fixFirst(
  modes: readonly NamedMode[],
  removals: AllModes["modes"],
  { oldest, level }: { readonly oldest: number; readonly level: number },
): FixFirst {
  const lives = removals.map(({ without: { life } }) => life.find(({ fraction }) => fraction === 0.1) ?? life.at(0));
  const longest = Math.max(...lives.map((life) => life?.estimate ?? Infinity));
  const age = Math.min(longest, oldest);
  const [leader, ...others] = modes.toSorted(
    (first, second) => second.distribution.cumulativeHazard(age) - first.distribution.cumulativeHazard(age) || 0,
  );
  return {
    mode: leader.mode,
    by: longest > oldest ? "oldest-age" : "life",
    fraction: lives[0]?.fraction ?? 0.1,
    rivals: others.filter((other) => !isClearlyAhead(leader, other, age, level)).map(({ mode }) => mode),
  };
}
