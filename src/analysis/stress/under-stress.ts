// A group whose units were tested under stress, made ready to be fitted.
import { prepare } from "../../engine/sample";
import type { Distribution } from "../../engine/distribution";
import { Assumptions } from "../../engine/stress/assumptions";
import { agesAtUse, designOf, logScalesOf } from "../../engine/stress/design";
import { acceleratedTest } from "../../engine/stress/fit";
import { fittedEffects } from "../../engine/stress/measures";
import { InputError } from "../input-error";
import type { Group } from "../group";
import { whyEffectsAreUnknown } from "./unknown-effects";

/** A change of the ages by this share shows in no plot and no test. */
const UNSEEN = 1e-4;

/** One failure mode that cannot be fitted does not stop the others: it gets an `obstacle`. */
export function underStress(group: Group): Group {
  const { data, stressed, name, mode } = group;
  if (!stressed) return group;
  const { stresses, values } = stressed;
  const design = designOf(data, stresses, values);
  const obstacle = whyEffectsAreUnknown(design, stresses, values);
  if (obstacle && mode !== undefined) return { ...group, obstacle };
  if (obstacle) throw new InputError(`${name === undefined ? "" : `${name}: `}${obstacle.message}`, { key: "stress" });
  const test = acceleratedTest(design);
  return {
    ...group,
    data: test.atUse,
    sample: test.pooled,
    test: { ...test, stresses, assumptions: new Assumptions(design) },
  };
}

/** The group with the ages that its units would have reached at use, by a fit's effects. */
export function broughtToUse(group: Group, distribution?: Distribution): Group {
  if (!group.test || !distribution) return group;
  const { design, pooled } = group.test;
  const isAlready = group.sample === pooled && distribution.frame === pooled.frame;
  const departures = distribution.point.slice(-design.covariates.length);
  if (isAlready && departures.every((departure) => Math.abs(departure) < UNSEEN)) return group;
  const data = agesAtUse(design.data, logScalesOf(design, fittedEffects(distribution)));
  return { ...group, data, sample: prepare(data) };
}
