// From ln H to −ln F = −ln(1 − exp(−H)). F and R can change places, so the same function leads from ln(−ln F) to H.
import { quickExp, quickFailed, quickLog, quickLog1p } from "../numeric/quick";
import { expressionOf, type FormulaFunction } from "./build";
import { call, negative, type Primitive } from "./expression";

/** Below this ln H, F is H to the last digit, and H may underflow. */
const NEGLIGIBLE = -40;

function otherTailAt(logCumulative: number): number {
  if (logCumulative < NEGLIGIBLE) return -logCumulative;
  const cumulative = quickExp(logCumulative);
  return cumulative > 1 ? -quickLog1p(-quickExp(-cumulative)) : -quickLog(quickFailed(cumulative));
}

/** d ln F/d ln H = H/(exp(H) − 1). */
const ELASTICITY: Primitive = {
  name: "otherTailElasticity",
  evaluate(logCumulative) {
    if (logCumulative < NEGLIGIBLE) return 1;
    const cumulative = quickExp(logCumulative);
    return quickExp(logCumulative - cumulative) / quickFailed(cumulative);
  },
  partial: (self) => expressionOf("self*(1 - self - exp(logH))", { self, logH: self.operands[0] }),
  positive: true,
};

const OTHER_TAIL: Primitive = {
  name: "otherTail",
  evaluate: otherTailAt,
  partial: ({ operands }) => negative(call(ELASTICITY, ...operands)),
  positive: true,
};

export const otherTail: FormulaFunction = (logCumulative) => call(OTHER_TAIL, logCumulative);

/** The logarithm of `otherTailAt`, which outlives its underflow. It is its own inverse. */
export function logOtherTailAt(logCumulative: number): number {
  return logCumulative > 4 ? -Math.exp(logCumulative) : Math.log(otherTailAt(logCumulative));
}
