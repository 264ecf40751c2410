# Rscript lai.R METHOD RUNS: draws and fits samples of 100 as fitMWD does, and prints the mean b and its standard error.
arguments <- commandArgs(trailingOnly = TRUE)
size <- 100
truth <- c(0.75, 1.25, 0.6)
positions <- (seq_len(size) - 0.3) / (size + 0.4)

cumulative <- function(at, time) at[1] * time^at[2] * exp(at[3] * time)
objective <- list(
  mle = function(at, time) {
    -sum(log(at[1] * (at[2] + at[3] * time)) + (at[2] - 1) * log(time) + at[3] * time - cumulative(at, time))
  },
  lse = function(at, time) sum((1 - exp(-cumulative(at, time)) - positions)^2),
  mps = function(at, time) -sum(log(pmax(diff(c(0, 1 - exp(-cumulative(at, time)), 1)), 1e-300)))
)[[arguments[1]]]

draw <- function() {
  target <- log(rexp(size) / truth[1])
  log_time <- target / truth[2]
  for (step in 1:8) {
    grown <- truth[3] * exp(log_time)
    log_time <- log_time - (truth[2] * log_time + grown - target) / (truth[2] + grown)
  }
  sort(exp(log_time))
}
fit <- function(time) optim(runif(3), objective, time = time, method = "L-BFGS-B", lower = 1e-5)$par[2]

set.seed(1)
powers <- na.omit(replicate(as.integer(arguments[2]), tryCatch(fit(draw()), error = function(error) NA)))
cat(mean(powers), sd(powers) / sqrt(length(powers)))
