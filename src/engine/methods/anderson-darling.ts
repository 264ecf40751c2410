// ad: −n − Σ (2i − 1)(ln F(t_i) + ln R(t_n+1−i)) / n, gathered by age.
import type { Sample } from "../sample";
import { minimiseDistance, scoreOf, type Weights } from "./distance";
import type { Method } from "./method";

/** The weights are those of ln F and of ln R. */
const score = scoreOf("log(-expm1(-H)) - ratio*H");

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
