import { combined, graphical, modifiedLikelihood } from "./adam-sazak";
import { modifiedLeastSquares } from "./ahmad";
import { andersonDarling } from "./anderson-darling";
import { cvm, lse, wlse } from "./least-squares";
import type { Method } from "./method";
import { mle } from "./mle";
import { rankOnTime, timeOnRank } from "./rank-regression";
import { productOfSpacings } from "./spacings";

export const methods: readonly Method[] = [
  mle,
  productOfSpacings,
  lse,
  wlse,
  andersonDarling,
  cvm,
  timeOnRank,
  rankOnTime,
  graphical,
  modifiedLikelihood,
  combined,
  modifiedLeastSquares,
];
