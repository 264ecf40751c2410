// Under any censoring, a unit's expected information is ∫ ∇ln h ∇ln hᵀ dF over the ages that are watched.
import { nodesOver } from "../answers/life-panels";
import { carryAll, uncarry, type Distribution, type Values } from "../distribution";
import { parameterQuantity } from "../inference/likelihood-set";
import { Curvature } from "../numeric/curvature";
import { addOuter, addScaled, constant, secondSlot, slopeAlong, type Jet } from "../numeric/jet";
import { stepsBetween } from "../numeric/line-search";
import { members } from "../numeric/surface";
import { Space } from "../search/space";
import type { Design } from "./draw";

const RENEWAL_STEPS = 600;
/** In ln H. The earliest stretch is kept apart: if it matters, the integral diverges and there is no bound. */
const [EARLIEST, EARLY, LATEST] = [-50, -45, 3.8];

/** How many units a position has started by each time, on average: 1 plus the renewal function, by midpoint sums. */
function unitsStarted(truth: Distribution, end: number): (time: number) => number {
  const step = end / RENEWAL_STEPS;
  const atMiddle = Array.from({ length: RENEWAL_STEPS }, (_, index) => truth.failed((index + 0.5) * step));
  const renewals = [0];
  for (let now = 1; now <= RENEWAL_STEPS; now++) {
    let total = truth.failed(now * step) - atMiddle[0] * renewals[now - 1];
    for (let then = 1; then < now; then++) total += atMiddle[now - then] * (renewals[then] - renewals[then - 1]);
    renewals.push(total / (1 - atMiddle[0]));
  }
  return (time) => {
    const below = Math.min(Math.max(Math.floor(time / step), 0), RENEWAL_STEPS - 1);
    return 1 + renewals[below] + (renewals[below + 1] - renewals[below]) * (time / step - below);
  };
}

/** The least variance of an unbiased estimate of each free parameter. NaN where the information is not regular. */
export function cramerRao(
  truth: Distribution,
  { size, censorAt, withReplacement }: Design,
  heldNames: readonly string[],
): Values {
  const { model, frame, point } = truth;
  const values = truth.values();
  const held = Object.fromEntries(Object.entries(carryAll(model, values)).filter(([name]) => heldNames.includes(name)));
  const space = new Space(model, frame, model.axes(frame), held);
  const started = withReplacement && censorAt !== undefined ? unitsStarted(truth, censorAt) : () => 1;

  // H can stand nearly still while a part runs its course, so each part's own steps are edges too.
  const partEdges = truth
    .parts()
    .flatMap(({ distribution: part }) =>
      stepsBetween(-8, 3, 0.25).map((step) =>
        Math.log(truth.cumulativeHazard(Math.exp(part.logTimeAt(Math.exp(step))))),
      ),
    );

  const informationOver = (from: number, to: number): Jet => {
    const [total, score] = [constant(point.length), constant(point.length)];
    const edges = [...stepsBetween(from, to, 0.25), ...partEdges.filter((edge) => edge > from && edge < to)];
    const nodes = nodesOver(
      edges.sort((low, high) => low - high),
      0,
    );
    nodes.time.forEach((cumulative, index) => {
      const age = Math.exp(truth.logTimeAt(cumulative));
      if (age === Infinity) return;
      space.restrict((at, jet) => truth.at(at).logHazardJet(age, jet))(point.slice(), score);
      // An age that rounds onto a threshold has no hazard, and so says nothing.
      if (score[0] === -Infinity && cumulative < 1e-9) return;
      addOuter(total, -size * nodes.count[index] * Math.exp(-cumulative) * started((censorAt ?? 0) - age), score);
    });
    return total;
  };
  const top = Math.min(censorAt === undefined ? Infinity : Math.log(truth.cumulativeHazard(censorAt)), LATEST);
  const early = informationOver(EARLIEST, EARLY);
  const information = top > EARLY ? informationOver(EARLY, top) : constant(point.length, NaN);
  addScaled(information, 1, early);
  const converges = members(space.free).every(
    (axis) => early[secondSlot(point.length, axis, axis)] / information[secondSlot(point.length, axis, axis)] < 1e-3,
  );
  const curvature = new Curvature(point.length).factor(information, space.free);
  const regular = converges && curvature.concave && model.isRegularAt?.(values, heldNames) !== false;

  return Object.fromEntries(
    space.freeParameters.map((parameter) => {
      const gradient = constant(point.length);
      space.restrict(parameterQuantity(parameter, frame))(point.slice(), gradient);
      const slope = parameter.range === "any" ? 1 : uncarry(parameter, gradient[0]);
      return [parameter.name, regular ? slope * slope * slopeAlong(gradient, curvature.solve(gradient)) : NaN];
    }),
  );
}
