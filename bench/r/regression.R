# Rscript regression.R FILE: prints the Weibull's shape, the log-likelihood and the five effects.
rows <- read.csv(commandArgs(trailingOnly = TRUE)[1])
fit <- survival::survreg(survival::Surv(time, status == "F") ~ x1 + x2 + x3 + x4 + x5, data = rows)
cat(sprintf("%.12g", c(1 / fit$scale, fit$loglik[2], coef(fit)[-1])))
