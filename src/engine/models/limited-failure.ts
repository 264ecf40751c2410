import { shareOf } from "../modelling/combine";
import { failureAges, weibullThrough } from "../modelling/failure-moments";
import { becomes } from "../modelling/parameter-kinds";
import type { Guess } from "../modelling/search-plan";
import { pointOf, type Point } from "../numeric/jet";
import { weibull } from "./weibull";

const withShare = ({ slope, levelAt }: Guess, share: number): Point =>
  pointOf(levelAt(slope) - Math.log(share), slope, -Math.log(share));

export const limitedFailure = shareOf(
  weibull,
  { ...becomes("weibull", "Weibull", "a share of 1"), alwaysCompetes: true },
  {
    name: "limited-failure",
    title: "Limited failure population",
    source: "Meeker 1987",
    formula: "H(t) = −ln(1 − share·(1 − exp(−(t/scale)^shape)))",
    meanings: {
      share: "the share of the units that can fail at all",
      shape: "the Weibull shape of those units",
      scale: "the age by which 63.2% of those units have failed",
    },
    search: {
      strategy: "starts",
      start: (guess) => withShare(guess, 0.9),
      starts(guess, _frame, sample) {
        const failed = sample.failureCount / sample.units;
        // The failures alone, as if no other unit could fail; then larger shares.
        const alone = pointOf(...weibullThrough(failureAges(sample)), -Math.log(failed));
        return [alone, ...[0.7, 0.3, 0].map((power) => withShare(guess, failed ** power))];
      },
    },
    leastGain: 6,
    isOfPopulations: true,
    frameFor: ({ scale }) => ({ reference: scale }),
    region: ["share", "shape"],
    submodels: [{ name: "weibull", lies: "on-boundary" }],
  },
);
