import { Distribution } from "../distribution";
import { scannableLikelihood } from "./likelihood";
import type { Method } from "./method";
import { optimise } from "./optimise";

export const mle: Method = {
  name: "mle",
  title: "Maximum likelihood",
  takes: ["suspensions", "intervals", "entries"],
  holds: true,
  maximisesLikelihood: true,
  estimate(model, sample, settings, offered) {
    const starts = offered && [Distribution.inFrame(model, offered.values(), sample.frame).point];
    return optimise(model, sample, settings, scannableLikelihood(model.curves, sample), starts);
  },
};
