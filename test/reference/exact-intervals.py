"""Writes test/analysis/fixtures/exact.json: 95% exact intervals from SciPy, and from a simulation in NumPy."""
import json
import sys

import numpy as np
from scipy import optimize, stats

TIMES = np.array([16.0, 34, 53, 75, 93, 120])
AGE = 30
TAILS = np.array([0.025, 0.975])


def lognormal():
    logs, size = np.log(TIMES), len(TIMES)
    mean, deviation, root = logs.mean(), logs.std(ddof=1), np.sqrt(size)
    observed = root * (np.log(AGE) - mean) / deviation
    scores = [optimize.brentq(lambda z: stats.nct.cdf(observed, size - 1, root * z) - p, -3, 1.5) for p in TAILS]
    return {
        "mu": mean + deviation / root * stats.t.ppf(TAILS, size - 1),
        "sigma": deviation * np.sqrt((size - 1) / stats.chi2.ppf(TAILS[::-1], size - 1)),
        "b10": np.exp(mean + deviation / root * stats.nct.ppf(TAILS, size - 1, root * stats.norm.ppf(0.1))),
        "reliability": stats.norm.sf(scores),
    }


def exponential(units):
    total = TIMES.sum() + (units - len(TIMES)) * TIMES[-1]
    return {"rate": stats.chi2.ppf(TAILS, 2 * len(TIMES)) / (2 * total)}


def fit_weibull(logs, units):
    """Bisects the likelihood equation of the shape, for each row of sorted log failure ages."""
    failures = logs.shape[1]
    below = logs - logs[:, -1:]
    counts = np.append(np.ones(failures - 1), units - failures + 1)
    low, high = np.full(len(logs), -5.0), np.full(len(logs), 8.0)
    for _ in range(26):
        middle = (low + high) / 2
        shape = np.exp(middle)
        weights = counts * np.exp(shape[:, None] * below)
        rising = 1 / shape + below.mean(1) > (weights * below).sum(1) / weights.sum(1)
        low, high = np.where(rising, middle, low), np.where(rising, high, middle)
    return shape, logs[:, -1] + np.log(weights.sum(1) / failures) / shape


def weibull(units):
    draws = np.sort(np.log(np.random.default_rng(1).exponential(size=(2_000_000, units))))[:, : len(TIMES)]
    shapes, locations = fit_weibull(draws, units)
    (shape,), (location,) = fit_weibull(np.log(TIMES)[None], units)
    life = lambda score: np.exp(location - np.quantile((locations - score) * shapes, TAILS[::-1]) / shape)
    return {"shape": shape / np.quantile(shapes, TAILS[::-1]), "scale": life(0), "b10": life(np.log(-np.log(0.9)))}


expected = {
    "lognormal": lognormal(),
    "exponential": {units: exponential(units) for units in (6, 10)},
    "weibull": {units: weibull(units) for units in (6, 10)},
}
json.dump(expected, sys.stdout, default=list)
