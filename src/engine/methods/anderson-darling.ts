// ad: −n − Σ (2i − 1)(ln F(t_i) + ln R(t_n+1−i)) / n, gathered by age.
import { JET_LENGTH } from "../numeric/jet";
import { quickFailed, quickLog } from "../numeric/quick";
import type { Sample } from "../sample";
import { minimiseDistance, type Weights } from "./distance";
import type { Method } from "./method";
import { bends, block, slopes } from "./sums";

function score([onFailed, onSurviving]: Weights, from: number, to: number): number {
  let sum = 0;
  for (let index = from, slot = 0; index < to; index++, slot++) {
    const cumulative = block[slot * JET_LENGTH];
    const failed = quickFailed(cumulative);
    const pull = (onFailed[index] * (1 - failed)) / failed;
    sum += onFailed[index] * quickLog(failed) - onSurviving[index] * cumulative;
    slopes[slot] = pull - onSurviving[index];
    bends[slot] = -pull / failed;
  }
  return sum;
}

function weightsOf({ failures, units }: Sample): Weights {
  const [onFailed, onSurviving] = [new Float64Array(failures.size), new Float64Array(failures.size)];
  for (let index = 0, before = 0; index < failures.size; before += failures.count[index++]) {
    const count = failures.count[index];
    onFailed[index] = (count * (2 * before + count)) / units;
    onSurviving[index] = 2 * count - onFailed[index];
  }
  return [onFailed, onSurviving];
}

export const andersonDarling: Method = {
  name: "ad",
  title: "Minimum Anderson–Darling distance",
  takes: [],
  holds: true,
  estimate: (model, sample, settings) =>
    minimiseDistance(model, sample, settings, { weights: weightsOf(sample), score }),
};
