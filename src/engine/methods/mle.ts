import { scannableLikelihood } from "./likelihood";
import type { Method } from "./method";
import { optimise } from "./optimise";

export const mle: Method = {
  name: "mle",
  title: "Maximum likelihood",
  takes: ["suspensions", "intervals", "entries"],
  holds: true,
  maximisesLikelihood: true,
  estimate: (model, sample, settings) => optimise(model, sample, settings, scannableLikelihood(model.curves, sample)),
};
