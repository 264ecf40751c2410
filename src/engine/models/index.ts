import { chen } from "./chen";
import { exponential } from "./exponential";
import { lai } from "./lai";
import { linearRate } from "./linear-rate";
import { lognormal } from "./lognormal";
import type { Model } from "./model";
import { rayleigh } from "./rayleigh";
import { sarhanZaindin } from "./sarhan-zaindin";
import { weibull } from "./weibull";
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
];
