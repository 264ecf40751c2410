import type { Model } from "../modelling/model";
import { additiveWeibull } from "./additive-weibull";
import { chen } from "./chen";
import { exponential } from "./exponential";
import { exponentiatedWeibull } from "./exponentiated-weibull";
import { gamma } from "./gamma";
import { generalizedGamma } from "./generalized-gamma";
import { gompertz } from "./gompertz";
import { lai } from "./lai";
import { limitedFailure } from "./limited-failure";
import { linearRate } from "./linear-rate";
import { loglogistic } from "./loglogistic";
import { lognormal } from "./lognormal";
import { rayleigh } from "./rayleigh";
import { sarhanZaindin } from "./sarhan-zaindin";
import { weibull } from "./weibull";
import { weibullMixture } from "./weibull-mixture";
import { weibull3 } from "./weibull3";
import { xie } from "./xie";

export const models: readonly Model[] = [
  xie,
  lai,
  sarhanZaindin,
  chen,
  weibull3,
  weibull,
  linearRate,
  rayleigh,
  exponential,
  lognormal,
  additiveWeibull,
  weibullMixture,
  limitedFailure,
  exponentiatedWeibull,
  gamma,
  loglogistic,
  gompertz,
  generalizedGamma,
];
