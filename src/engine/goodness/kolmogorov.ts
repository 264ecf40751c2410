// The law of the two-sided Kolmogorov–Smirnov distance. Simard and L'Ecuyer (2011) compare the ways to compute it.
import gammaln from "@stdlib/math-base-special-gammaln";

/** Beyond this size the series, whose error falls as 1/n², takes over from the recurrence. */
const MOST_FOR_RECURRENCE = 2000;
/** From this n·d² on, the chance of crossing both sides is under 1e-10 of the tail. */
const ONE_SIDE_ONLY = 4;
const MOST_TERMS = 4000;
/** More failures than this in one n-th of the range are too unlikely to show in a double. */
const LONGEST_JUMP = 20;

/** ln(x!) − x·ln x + x, which stays small where its parts do not. */
function stirlingRest(count: number): number {
  if (count === 0) return 0;
  if (count < 200) return gammaln(count + 1) - count * Math.log(count) + count;
  return Math.log(2 * Math.PI * count) / 2 + 1 / (12 * count) - 1 / (360 * count ** 3);
}

/** Birnbaum and Tingey's sum. Its terms are a smooth bump, so a long one is taken in strides. */
function oneSidedTail(distance: number, size: number): number {
  const excess = size * distance;
  const stride = Math.ceil(size / MOST_TERMS);
  let total = Math.exp(size * Math.log1p(-distance));
  for (let below = stride; below < size - excess; below += stride) {
    const above = size - below;
    const powers = below * Math.log1p(excess / below) + above * Math.log1p(-excess / above);
    const ways = stirlingRest(size) - stirlingRest(below) - stirlingRest(above);
    total += ((stride * excess) / (excess + below)) * Math.exp(powers + ways);
  }
  return total;
}

/** Durbin's matrix, applied n times to a vector. Its entries are Poisson chances, so nothing overflows. */
function withinByRecurrence(distance: number, size: number): number {
  const middle = Math.floor(size * distance);
  const states = 2 * middle + 1;
  const overhang = middle + 1 - size * distance;
  const chance = Float64Array.from({ length: LONGEST_JUMP + 1 }, (_, jump) => Math.exp(-1 - gammaln(jump + 1)));
  const lost = chance.map((_, jump) => overhang ** jump);
  const lostTwice = Math.max(0, 2 * overhang - 1) ** states;
  let [current, next] = [new Float64Array(states), new Float64Array(states)];
  current[middle] = 1;
  for (let step = 0; step < size; step++) {
    for (let row = 0; row < states; row++) {
      const isLast = row === states - 1;
      let total = 0;
      for (let jump = isLast ? 1 : 0; jump <= Math.min(LONGEST_JUMP, row + 1); jump++) {
        const column = row + 1 - jump;
        let kept = isLast ? 1 - lost[jump] : 1;
        if (column === 0) kept += (isLast ? lostTwice : 0) - lost[jump];
        total += kept * chance[jump] * current[column];
      }
      next[row] = total;
    }
    [current, next] = [next, current];
  }
  return current[middle] * Math.exp(stirlingRest(size));
}

/** Pelz and Good's expansion in powers of 1/√n. */
function withinBySeries(distance: number, size: number): number {
  const square = size * distance ** 2;
  const root = Math.sqrt(square);
  const terms = [0, 0, 0, 0];
  for (let index = 1; index <= 12; index++) {
    const [half, whole] = [(Math.PI * (index - 0.5)) ** 2, (Math.PI * index) ** 2];
    const [halfWeight, wholeWeight] = [Math.exp(-half / (2 * square)), Math.exp(-whole / (2 * square))];
    const second = 6 * square ** 3 + 2 * square ** 2 + (2 * square - 5) * square * half + (1 - 2 * square) * half ** 2;
    const third =
      (5 - 30 * square) * half ** 3 +
      (212 * square - 60) * square * half ** 2 +
      (135 - 96 * square) * square ** 2 * half -
      (30 + 90 * square) * square ** 3;
    terms[0] += halfWeight / root;
    terms[1] += (halfWeight * (half - square)) / (6 * root ** 4);
    terms[2] += (halfWeight * second) / (72 * root ** 7) - (wholeWeight * whole) / (36 * root ** 3);
    terms[3] +=
      (halfWeight * third) / (6480 * root ** 10) + (wholeWeight * whole * (3 * square - whole)) / (216 * root ** 6);
  }
  return Math.sqrt(2 * Math.PI) * terms.reduce((total, term, order) => total + term / size ** (order / 2), 0);
}

/** The chance of so great a distance in a complete sample from a known, continuous distribution. */
export function kolmogorovTail(distance: number, size: number): number {
  if (distance >= 1) return 0;
  if (distance <= 0.5 / size) return 1;
  if (distance >= 0.5 || size * distance ** 2 >= ONE_SIDE_ONLY) return Math.min(1, 2 * oneSidedTail(distance, size));
  const within = size <= MOST_FOR_RECURRENCE ? withinByRecurrence(distance, size) : withinBySeries(distance, size);
  return Math.min(1, Math.max(0, 1 - within));
}
