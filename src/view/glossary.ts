const B_LIFE = (share: number) => `The age by which ${share}% of the units have failed.`;
const SUSPENSION =
  "A unit that had not failed when it was last seen. It counts as having lasted at least that long. Also called censored.";
const HAZARD = "The failure rate at an age, among the units that have lasted that long. If it rises, units wear out.";
const PROJECTION =
  "A figure for an age at which no unit was watched. It comes from the model's curve, not from the data.";
const LOG_LIKELIHOOD = "How probable the data are under the fit. Higher is better, and only differences matter.";
const RELIABILITY = "The share of units that are still working at an age.";
const BOOTSTRAP =
  "Draws many samples like yours from the fit and fits each, to see how much the results vary by chance.";

/** Statistical terms, as results write them, each with the words of its tooltip. */
export const glossary: ReadonlyMap<string, string> = new Map([
  [
    "prediction interval",
    "The range that holds the number that will really happen. It allows for chance, and for the uncertainty of the fit.",
  ],
  ["B1", B_LIFE(1)],
  ["B5", B_LIFE(5)],
  ["B10", B_LIFE(10)],
  ["B50", `${B_LIFE(50)} Also called the median life.`],
  ["hazard", HAZARD],
  ["Hazard", HAZARD],
  ["reliability", RELIABILITY],
  ["Reliability", RELIABILITY],
  ["suspension", SUSPENSION],
  ["suspensions", SUSPENSION],
  ["Suspensions", SUSPENSION],
  ["projection", PROJECTION],
  [
    "activation energy",
    "How strongly heat shortens life, in electron volts. At 0.7 eV, life near 100 °C falls by about 40% for every 10 °C.",
  ],
  [
    "Acceleration",
    "How many times as fast units age at a condition as at use. At 20, an hour of the test stands for 20 in use.",
  ],
  [
    "arrhenius",
    "The usual law for heat: the logarithm of life is a straight line in one over the absolute temperature.",
  ],
  ["eyring", "The arrhenius law, with life also divided by the absolute temperature."],
  ["bathtub", "A failure rate that is high in new units, falls, and rises again with wear."],
  ["burn-in", "Running new units for a while before they are used, so that the weak ones fail first."],
  ["plausible", "Fits these data nearly as well as the best model, so it cannot be ruled out."],
  [
    "likelihood interval",
    "The values that these data do not rule out at this level of confidence, if the model is right.",
  ],
  [
    "Wald interval",
    "An interval made from the standard error. With few failures it is less reliable than a likelihood interval.",
  ],
  ["confidence region", "The combinations of parameters that these data do not rule out, if the model is right."],
  ["Maximum likelihood", "Chooses the parameters under which the data are most probable. Its short name is mle."],
  ["Std. error", "The standard error: how much the estimate would vary from one sample to the next."],
  [
    "AICc",
    "A score that rewards a close fit and charges for each parameter. Lower is better, and only differences matter.",
  ],
  ["ΔAICc", "How far a model's score is behind the best. Under 2 is as good, and over 10 is far worse."],
  ["log-likelihood", LOG_LIKELIHOOD],
  ["Log-likelihood", LOG_LIKELIHOOD],
  [
    "Likelihood-ratio",
    "Tests whether a larger model fits better than chance would explain. A p under 0.05 suggests that it does.",
  ],
  ["K-S", "Kolmogorov–Smirnov: the widest gap between the share failed in the data and in the fit. Smaller is better."],
  [
    "Anderson–Darling",
    "The gap between the data and the fit, with most weight on the earliest and latest failures. Smaller is better.",
  ],
  ["Cramér–von Mises", "The squared gap between the data and the fit, added up over all ages. Smaller is better."],
  ["MSD", "The mean squared difference between the share failed in the data and in the fit. Smaller is better."],
  ["bootstrap", BOOTSTRAP],
  ["Bootstrap", BOOTSTRAP],
  ["no maximum", "The fit improves without end as a parameter runs to an extreme, so this model has no best fit."],
  ["at a boundary", "The best fit has a parameter at the end of its range, which as a rule leaves a simpler model."],
  ["at a limit", "The best fit is a simpler model, which this one only approaches."],
  ["Bias", "How far the estimates lie from the true value, on average."],
  ["MSE", "Mean squared error: the average squared distance of the estimates from the true value. Smaller is better."],
  ["Monte Carlo error", "The chance error that comes from a limited number of runs. More runs make it smaller."],
]);
