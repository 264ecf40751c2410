// Whether repairs are becoming more or less frequent, how frequent they are now, and how many are to come.
import type { Fit, FitResult, Forecast, RepairFinding } from "../../analysis/result";
import { paragraph, type Paragraph } from "../document";
import { givenAge, percent, roundedQuantity } from "../numbers";
import { expectedWords, predictionText } from "../sections/counts";
import { inBrackets, ofGroup } from "../sections/phrases";
import type { Setting } from "../sections/setting";
import { counted, listed, withUnit } from "../../wording";

/** A group's finding, with its record wherever the result keeps it. */
export function repairsOf({ repairs = [], mcf, trend }: FitResult, group?: string): RepairFinding | undefined {
  const finding = repairs.find((each) => each.group === group);
  return finding && { mcf, trend, ...finding };
}

const COURSES: Record<RepairFinding["hazardShape"], string> = {
  increasing: "Repairs are becoming more frequent.",
  decreasing: "Repairs are becoming less frequent.",
  bathtub: "Repairs became less frequent at first, and then more frequent.",
  hump: "Repairs became more frequent at first, and then less frequent.",
  wavy: "The rate of repairs has turned more than once.",
  constant: "Repairs come at a steady rate.",
  unclear: "These data cannot tell whether repairs are becoming more or less frequent.",
};

function courseWords({ hazardShape, assumedShape }: RepairFinding): string {
  const course = COURSES[hazardShape];
  if (assumedShape === "for-want-of-failures") return `${course} What follows rests on the model's shape.`;
  return assumedShape === "by-request" ? `The model that you chose assumes that ${course.toLowerCase()}` : course;
}

const ageWords = (age: number, { unit }: Setting) => withUnit(givenAge(Number(age.toPrecision(6))), unit);

function presentWords({ timeBetweenFailures: gap, systems }: RepairFinding, setting: Setting): string {
  if (!gap || gap.estimate === null) return "No model gives a time between failures.";
  const { estimate, interval } = roundedQuantity(gap);
  const age = ageWords(gap.time, setting);
  const who = systems === 1 ? `Now, at age ${age}, the system` : `At the fleet's median age, ${age}, a system`;
  return `${who} averages ${withUnit(estimate, setting.unit)} between failures${inBrackets(interval, setting)}.`;
}

/** A bound this many times the estimate means no more than “no limit”. */
const UNLIMITED = 30;

const isUnlimited = ({ estimate, prediction }: Forecast): boolean =>
  prediction !== undefined && (prediction.upper ?? Infinity) > UNLIMITED * Math.max(estimate ?? 0, 1);

/** `own` is the preferred fit's. */
function forecastBounds(count: Forecast, own: Forecast | undefined, setting: Setting): string {
  if (!count.prediction || !isUnlimited(count)) return `${inBrackets(predictionText(count), setting)}.`;
  const open = inBrackets(predictionText({ ...count, prediction: { ...count.prediction, upper: null } }), setting);
  const ifRight =
    own?.prediction && !isUnlimited(own) ? ` If the preferred model holds there, expect ${predictionText(own)}.` : "";
  return `${open}. The data cannot rule out a steep rise past the ages seen.${ifRight}`;
}

function askedWords(
  { expected = [], forecast = [], systems }: RepairFinding,
  own: Fit | undefined,
  setting: Setting,
): string[] {
  const whose = systems === 1 ? "" : ` among the ${counted(systems, "system")}`;
  return [
    ...forecast.map(
      (count, index) =>
        `In the next ${ageWords(count.horizon, setting)}, expect ${expectedWords(count, "repair")}${whose}${forecastBounds(count, own?.forecast?.[index], setting)}`,
    ),
    ...expected.map((count) => {
      const { estimate, interval } = roundedQuantity(count);
      const proviso =
        count.time > (setting.oldest ?? Infinity) ? " No system is that old, so this is a projection." : "";
      return `By age ${ageWords(count.time, setting)}, a system averages ${estimate} repairs${inBrackets(interval, setting)}.${proviso}`;
    }),
  ];
}

function trendWords({ trend, hazardShape, assumedShape }: RepairFinding, level: number): string {
  if (!trend) return "There are too few repairs for a test of trend.";
  const chance = trend.p < 0.001 ? "p < 0.001" : `p = ${Number(trend.p.toPrecision(2))}`;
  const test = "Laplace's test, which uses no model,";
  const isClaimed = hazardShape !== "unclear" && !assumedShape;
  if (trend.p >= 1 - level)
    return `${test} finds no overall drift (${chance}).${isClaimed ? " It can miss a change that is early or that turns." : ""}`;
  const drift = `repairs come ${trend.statistic > 0 ? "later" : "earlier"} than at a steady rate (${chance})`;
  return `${test} ${hazardShape === "unclear" ? "does suggest" : "finds"} that ${drift}.`;
}

export function repairFindings(result: FitResult, group?: string): Paragraph[] {
  const finding = repairsOf(result, group);
  if (!finding) return [];
  const { level, data, display } = result;
  const setting = { unit: data.unit, level, oldest: display.observed.find((each) => each.group === group)?.oldest };
  const preferred = result.fits.find((fit) => fit.group === group && fit.model === finding.model);
  if (finding.failures === 0) return [paragraph("finding", ofGroup(group, "There has been no repair."))];
  const caution = finding.scatter?.systemsDiffer
    ? " But the systems differ more than chance allows, so the fitted bounds are too narrow."
    : "";
  const lead = ofGroup(group, `${courseWords(finding)} ${presentWords(finding, setting)}${caution}`);
  return [
    paragraph("finding", lead),
    paragraph("answer", trendWords(finding, level)),
    ...askedWords(finding, preferred, setting).map((text) => paragraph("asked", text)),
  ];
}

export function boundsBasis(result: FitResult, group?: string): Paragraph[] {
  const { plausible = [] } = repairsOf(result, group) ?? {};
  const text = `The finding's ${percent(result.level)} bounds range over ${listed([...plausible])}. Those below take this model as right.`;
  return plausible.length > 1 ? [paragraph("check", text)] : [];
}
