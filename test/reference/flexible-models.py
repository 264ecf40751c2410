"""Writes test/engine/fixtures/flexible.json: curves from mpmath at 60 digits, and fits from SciPy's distributions."""
import json
import sys

import mpmath as mp
import numpy as np
from scipy import optimize, stats

mp.mp.dps = 60


def generalized_gamma(t, mu, sigma, q):
    """F, R and f."""
    w = (mp.log(t) - mu) / sigma
    if q == 0:
        return mp.ncdf(w), mp.ncdf(-w), mp.npdf(w) / (sigma * t)
    a = 1 / mp.mpf(q) ** 2
    x = a * mp.exp(q * w)
    tails = mp.gammainc(a, 0, x, regularized=True), mp.gammainc(a, x, mp.inf, regularized=True)
    return *tails[:: 1 if q > 0 else -1], abs(q) / (sigma * t) * mp.exp(a * mp.log(x) - x - mp.loggamma(a))


def gamma(t, shape, scale):
    q = 1 / mp.sqrt(shape)
    return generalized_gamma(t, mp.log(shape) + mp.log(scale), q, q)


def exponentiated_weibull(t, shape, scale, power):
    z = (mp.mpf(t) / scale) ** shape
    log_f = mp.log(-mp.expm1(-z)) if z < 1 else mp.log1p(-mp.exp(-z))
    density = power * shape * z / t * mp.exp((power - 1) * log_f - z)
    return mp.exp(power * log_f), -mp.expm1(power * log_f), density


def curves(model, law, values, times):
    def row(t):
        failed, surviving, density = law(t, **values)
        return [t, float(-mp.log1p(-failed) if failed < 0.5 else -mp.log(surviving)), float(density / surviving)]

    return {"model": model, "values": values, "rows": [row(float(t)) for t in times]}


def all_curves():
    for q in [-9, -2, -0.3, -0.101, -0.09, -0.02, 0, 0.02, 0.07, 0.099, 0.101, 0.26, 1, 3, 9]:
        scores = [w for w in [-12, -5, -1, -0.1, 0.2, 0.6, 1.5, 4, 12] if q * w < 4.5]
        yield curves("generalized-gamma", generalized_gamma, dict(mu=1, sigma=0.5, q=q), np.exp(1 + np.array(scores) / 2))
    for shape in [0.01, 0.5, 2, 7.5, 99, 2500]:
        times = [*stats.gamma.ppf([0.01, 0.5], shape), *stats.gamma.isf([1e-3, 1e-40], shape), shape + 1.9, shape + 2.1]
        yield curves("gamma", gamma, dict(shape=shape, scale=3), 3 * np.array(times))
    for shape, power, times in [(800, 0.001, [0.01, 1, 2, 2.01, 2.02]), (0.2, 1e5, [1e5, 1e6, 1e9, 1e16])]:
        yield curves("exponentiated-weibull", exponentiated_weibull, dict(shape=shape, scale=2, power=power), times)


# Each law from unbounded numbers, for times divided by the median failure.
LAWS = {
    "gamma": lambda a, b: stats.gamma(np.exp(a), scale=np.exp(b - a)),
    "generalized-gamma": lambda mu, s, q: stats.gengamma(q**-2, q / np.exp(s), scale=np.exp(mu) * (q * q) ** (np.exp(s) / q)),
    "exponentiated-weibull": lambda b, s, p: stats.exponweib(np.exp(p), np.exp(-s), scale=np.exp(b)),
}


def fit(name, model, times, start, running=0):
    """`running` units are suspended at the last failure."""
    times = np.array([float(f"{t:.7g}") for t in times])
    unit = np.median(times)

    def loss(numbers):
        law = LAWS[model](*numbers)
        return -law.logpdf(times / unit).sum() - running * law.logsf(times.max() / unit)

    best = optimize.minimize(loss, start, method="Nelder-Mead", options=dict(xatol=1e-7, fatol=1e-10, maxfev=3000))
    assert best.success, (name, model)
    law = LAWS[model](*best.x)
    return dict(name=name, model=model, times=list(times), running=running,
                logLikelihood=-best.fun - len(times) * np.log(unit), b1=unit * law.ppf(0.01))


def all_fits():
    shares = (np.arange(30) + 0.5) / 30
    yield fit("tight", "gamma", [100, 101, 102], [9, 0])
    yield fit("skewed", "gamma", stats.gamma.ppf(shares, 0.05), [-3, 10])
    yield fit("99% suspended", "gamma", stats.gamma.ppf(shares / 100, 2), [1, 3], 2970)
    for model, law, tight, skewed, suspended in [
        ("generalized-gamma", stats.gengamma(3, -1), [0, -6, -0.5], [0, 1.5, -0.5], [1, -0.5, -0.5]),
        ("exponentiated-weibull", stats.exponweib(3, 1), [0, -4.6, 1], [-2, 2, 1], [2, 0, 1]),
    ]:
        yield fit("tight", model, 100 * law.ppf(shares) ** 0.01, tight)
        yield fit("skewed", model, law.ppf(shares) ** 8, skewed)
        yield fit("99% suspended", model, law.ppf(shares / 100), suspended, 2970)


json.dump({"curves": list(all_curves()), "fits": list(all_fits())}, sys.stdout)
