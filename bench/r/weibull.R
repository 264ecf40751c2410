# Rscript weibull.R FITTER RUNS [SIZE]: draws and fits samples, of 50 by default, and prints the mean shape and its standard error.
arguments <- commandArgs(trailingOnly = TRUE)
shape_by <- list(
  survreg = function(time) 1 / survival::survreg(survival::Surv(time) ~ 1)$scale,
  fitdist = function(time) fitdistrplus::fitdist(time, "weibull")$estimate[["shape"]]
)[[arguments[1]]]
size <- if (length(arguments) > 2) as.integer(arguments[3]) else 50
set.seed(1)
shapes <- replicate(as.integer(arguments[2]), shape_by(rweibull(size, 1.7, 100)))
cat(mean(shapes), sd(shapes) / sqrt(length(shapes)))
