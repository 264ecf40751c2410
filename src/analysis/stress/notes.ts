// What must be said before anyone relies on an answer at use.
import { list } from "../../wording";
import { inWords } from "../../engine/numeric/rounding";
import { MOST_FREE_SCALES } from "../../engine/stress/assumptions";
import { transformed, type Stress } from "../../engine/stress/laws";
import type { Group, StressTest } from "../group";
import type { LikelihoodRatio, Note, StressTests } from "../result";

const DOUBTFUL = 0.05;

/** The least and the greatest value of a stress at which a unit failed. */
function rangeWithFailures(column: Float64Array, { end }: Group["data"]): [number, number] {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let row = 0; row < column.length; row++) {
    if (end[row] === Infinity) continue;
    if (column[row] < lowest) lowest = column[row];
    if (column[row] > highest) highest = column[row];
  }
  return [lowest, highest];
}

/** The distance is on the law's own scale, on which errors grow in proportion. */
function distanceOf(stress: Stress, column: Float64Array, data: Group["data"]): string | undefined {
  const [lowest, highest] = rangeWithFailures(column, data);
  const { name, use, categories, law } = stress;
  if (categories || (use >= lowest && use <= highest)) return undefined;
  const apart = (one: number, other: number): number => Math.abs(transformed(stress, one) - transformed(stress, other));
  const spans = apart(use, use < lowest ? lowest : highest) / apart(lowest, highest);
  return (
    `${name} = ${inWords(use, 10)} is ${use < lowest ? "below" : "above"} the range in which units failed, ` +
    `${inWords(lowest, 5)} to ${inWords(highest, 5)}, by ${Number(spans.toPrecision(2))} times its width` +
    (law === "linear" ? "" : ` on the ${law} law's scale`)
  );
}

/** How far use lies from the test. */
export function useNotes({ stressed, data }: Group): Note[] {
  const distances =
    stressed?.stresses.flatMap((each, index) => distanceOf(each, stressed.values[index], data) ?? []) ?? [];
  if (distances.length === 0) return [];
  const message =
    `${distances.join(". ")}. The answers at use hold only if units fail in the same way there, ` +
    "and the law holds all the way. The bounds do not allow for either.";
  return [{ code: "use-beyond-test", message }];
}

const chanceOf = ({ p }: LikelihoodRatio): string => (p < 0.001 ? "p < 0.001" : `p = ${Number(p.toPrecision(2))}`);

function whyUntested({ design: { conditions, covariates }, assumptions }: StressTest): string {
  const failed = assumptions.samples.filter(({ failureCount }) => failureCount > 0).length;
  if (conditions && failed === covariates.length + 1) {
    return `units failed at only ${failed} conditions, and any law passes through those. Test at one more to check it.`;
  }
  const reason =
    !conditions || failed > MOST_FREE_SCALES
      ? "there are too many conditions to fit each on its own"
      : "this model cannot be fitted to the conditions on their own";
  return `${reason}. Look for a bend in the plot of residuals.`;
}

/** What the two tests say of one fit. They warn and never refuse, since with few failures they reject too often. */
export function assumptionNotes(test: StressTest, { commonShape, law }: StressTests): Note[] {
  const notes: Note[] = [];
  const laws = [...new Set(test.stresses.flatMap((each) => (each.categories ? [] : each.law)))];
  if (commonShape && commonShape.p < DOUBTFUL) {
    const message =
      `The shape differs between the conditions by more than chance (${chanceOf(commonShape)}), so the stress may change ` +
      "how units fail, and not only how fast. Look for dots that are steeper or flatter than their line, and try leaving out the harshest condition.";
    notes.push({ code: "shapes-differ", message });
  }
  if (law && law.p < DOUBTFUL) {
    const message =
      `Life at the conditions strays from ${laws.length > 0 ? `the ${list(laws, "and")} law` : "the sum of the effects"} by more than chance ` +
      `(${chanceOf(law)}), so the answers at use are in doubt. Try another law, or leave out the harshest condition.`;
    notes.push({ code: "law-doubtful", message });
  }
  if (!law && laws.length > 0) {
    notes.push({
      code: "law-untested",
      message: `The ${list(laws, "and")} ${laws.length > 1 ? "laws are" : "law is"} not tested: ${whyUntested(test)}`,
    });
  }
  return notes;
}
