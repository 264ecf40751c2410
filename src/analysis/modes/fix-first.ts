// Which mode to design out first. A mode is named alone only if the likelihood interval of its lead over each other is above 0.
import type { Measure } from "../../engine/answers/measures";
import { smallSampleCutOff } from "../../engine/inference/hazard-shape";
import { unitOpenTo, type FittedMode } from "../../engine/modes/joint-intervals";
import { hazardAdvantage, lifeAdvantage } from "../../engine/modes/removal";
import { chiSquareTail } from "../../engine/numeric/chi-square";
import type { AllModes, FixFirst } from "../result";

export interface NamedMode extends FittedMode {
  readonly mode: string;
  readonly failures: number;
}

/** Says whether a measure of these modes in series is clearly above 0. */
function signTest(modes: readonly NamedMode[], level: number): (measure: Measure) => boolean {
  const failures = modes.reduce((total, mode) => total + mode.failures, 0);
  const widened = 1 - chiSquareTail(smallSampleCutOff(level, failures), 1);
  const { distribution, intervals } = unitOpenTo(modes, "likelihood", widened);
  return (measure) => (intervals?.bounds(measure)[0] ?? measure.value(distribution)) > 0;
}

export function fixFirst(
  modes: readonly NamedMode[],
  removals: AllModes["modes"],
  { oldest, level }: { readonly oldest: number; readonly level: number },
): FixFirst {
  const lives = removals.map(({ without: { life } }) => life.find(({ fraction }) => fraction === 0.1) ?? life.at(0));
  const fraction = lives[0]?.fraction ?? 0.1;
  const longest = Math.max(...lives.map((life) => life?.estimate ?? Infinity));
  const by = longest > oldest ? "oldest-age" : "life";
  const merit = (mode: NamedMode): number =>
    by === "life" ? (lives[modes.indexOf(mode)]?.estimate ?? 0) : mode.distribution.cumulativeHazard(oldest);
  const [leader, ...others] = modes.toSorted((first, second) => merit(second) - merit(first) || 0);
  const distributions = modes.map(({ distribution }) => distribution);
  const amongAll = by === "life" ? signTest(modes, level) : undefined;
  const isBehind = (other: NamedMode): boolean =>
    amongAll
      ? amongAll(lifeAdvantage(distributions, modes.indexOf(leader), modes.indexOf(other), fraction))
      : signTest([leader, other], level)(hazardAdvantage(leader.distribution, other.distribution, oldest));
  return {
    mode: leader.mode,
    by,
    fraction,
    rivals: others.filter((other) => !isBehind(other)).map(({ mode }) => mode),
  };
}
