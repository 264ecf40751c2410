import { shareEverFailing } from "../../engine/answers/ever-failing";
import type { Distribution } from "../../engine/distribution";
import { explainedByParts } from "../../engine/modelling/two-part";
import type { Sample } from "../../engine/sample";
import { summarise } from "../../engine/summary";
import { finite } from "../numbers";
import type { Answers, Fit, Part, Quantity } from "../result";

const FRACTIONS = [0.1, 0.5, 0.9];

const rest = (share: number | null | undefined) => (typeof share === "number" ? 1 - share : share);

/** The first population's share is the parameter that cannot pass 1, and has its interval. A second has the rest. */
function sharesOf(distribution: Distribution, parameters: Fit["parameters"]): Quantity[] {
  const name = distribution.model.parameters.find(({ most }) => most === 1)?.name;
  const stated = name === undefined ? undefined : parameters?.[name];
  const { se, lower, upper } = stated && !stated.log10 ? stated : ({} as Partial<Quantity>);
  return distribution
    .parts()
    .map(({ share: estimate }, index) =>
      index === 0 ? { estimate, se, lower, upper } : { estimate, se, lower: rest(upper), upper: rest(lower) },
    );
}

/** What a sum or a mixture is made of, and the share that can fail where that is not all. */
export function assembleParts(
  distribution: Distribution,
  parameters?: Fit["parameters"],
  sample?: Sample,
): Pick<Answers, "parts" | "canFail"> {
  const { model, point, frame } = distribution;
  const own = distribution.parts();
  const shares = sharesOf(distribution, parameters);
  const everFailing = shareEverFailing(distribution);
  const canFail = everFailing < 1 ? { canFail: own.length === 1 ? shares[0] : { estimate: everFailing } } : {};
  // One part that acts on every unit is the whole.
  if (!model.parts || (own.length === 1 && everFailing === 1)) return canFail;

  const { combine } = model.parts;
  const explained = sample && explainedByParts(model, point, summarise(sample), frame);
  const parts = own.map(({ distribution: part }, index): Part => ({
    kind: combine === "hazards" ? "cause" : "population",
    ...(combine === "populations" && { share: shares[index] }),
    hazardShape: part.hazardShape(),
    life: FRACTIONS.map((fraction) => ({ fraction, estimate: finite(part.quantile(fraction)) })),
    ...(explained && { failures: explained[index].all }),
  }));
  return { parts, ...canFail };
}
