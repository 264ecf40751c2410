// What a sum or a mixture is made of, in words.
import type { Answers, HazardShape, Part, Quantity } from "../../analysis/result";
import { percent } from "../numbers";
import { estimatedAge, isFarBeyond, shareBounds, sharePhrase } from "./phrases";
import type { Setting } from "./setting";
import { whole } from "../../wording";

/** Three digits, or as many more as keep a share under 1 from reading as 100%. */
export function roundedShare(share: number): string {
  const digits = [3, 5, 7, 9].find((each) => Number(share.toPrecision(each)) < 1) ?? 10;
  return percent(Number(share.toPrecision(digits)));
}

/** Only an estimate is "about" a value. */
function shareOfUnits(share: Quantity, setting: Setting): string {
  if (setting.level === undefined) return `${roundedShare(share.estimate ?? NaN)} of the units`;
  return `about ${sharePhrase(share)} of the units${shareBounds(share, setting)}`;
}

export function partAge({ life }: Part, fraction: number, setting: Setting): string {
  const age = life.find((each) => each.fraction === fraction)?.estimate;
  if (typeof age !== "number") return "an age too great to state";
  const isProjected = age > (setting.oldest ?? Infinity) && !isFarBeyond(age, setting);
  return `${estimatedAge({ estimate: age }, setting)}${isProjected ? " (a projection)" : ""}`;
}

const spread = (part: Part, setting: Setting) =>
  `half of them fail by ${partAge(part, 0.5, setting)}, and 90% by ${partAge(part, 0.9, setting)}`;

const causes: Partial<Record<HazardShape, string>> = {
  decreasing: "fades with age (early failures)",
  constant: "strikes at any age alike",
  increasing: "grows with age (wear-out)",
};

function causeWords(parts: readonly Part[], setting: Setting): string {
  const total = Math.round(parts.reduce((sum, { failures = 0 }) => sum + failures, 0));
  const count = (failures: number) => whole(Math.round(failures));
  const each = parts.map((part, index) => {
    const isSteeper = index > 0 && part.hazardShape === "increasing" && parts[0].hazardShape === "increasing";
    const course = isSteeper ? "grows more steeply" : (causes[part.hazardShape] ?? "changes with age");
    const explains =
      part.failures === undefined ? "" : ` and explains about ${count(part.failures)} of the ${count(total)} failures`;
    const alone = `alone, it would fail 10% of the units by ${partAge(part, 0.1, setting)}`;
    return `${index === 0 ? "One" : "The other"} ${course}${explains}; ${alone}.`;
  });
  return ["two causes of failure act on every unit.", ...each].join(" ");
}

/** Sentences that start in lower case, to follow a lead. Empty for a model in one piece whose units all fail. */
export function partsWords({ parts = [], canFail }: Partial<Answers>, setting: Setting): string {
  const [first, second] = parts as readonly (Part | undefined)[];
  if (canFail) {
    const when = first ? `: ${spread(first, setting)}` : "";
    return `only ${shareOfUnits(canFail, setting)} can fail at all${when}. The rest never fail, so there is no mean life.`;
  }
  if (!first || !second) return "";
  if (!first.share) return causeWords(parts, setting);
  const weak = `${shareOfUnits(first.share, setting)} are of a weaker kind: ${spread(first, setting)}.`;
  return `${weak} Half of the others fail by ${partAge(second, 0.5, setting)}.`;
}
