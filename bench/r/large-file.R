# Rscript large-file.R FILE: prints the Weibull's shape and log-likelihood.
rows <- read.csv(commandArgs(trailingOnly = TRUE)[1])
fit <- survival::survreg(survival::Surv(rows$time, rows$status == "F") ~ 1)
cat(sprintf("%.12g", c(1 / fit$scale, fit$loglik[1])))
