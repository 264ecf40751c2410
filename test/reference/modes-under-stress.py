# Prints the whole unit's B10 at 55 °C, with its 95% likelihood interval, for the table in test/analysis/modes.test.ts.
import numpy as np
from scipy.optimize import brentq, minimize
from scipy.stats import chi2

ROWS = """900 A 85, 1500 B 85, 2100 A 85, 2600 A 85, 3300 A 85, 4000 S 85, 400 A 105, 700 B 105, 950 B 105, 1200 A 105,
1400 B 105, 1900 B 105, 120 B 125, 210 B 125, 260 A 125, 330 B 125, 410 B 125, 520 B 125"""
hours, mode, celsius = zip(*(row.split() for row in ROWS.split(",")))
log_time, mode = np.log(np.array(hours, float)), np.array(mode)
covariate = 11604.518 * (1 / (np.array(celsius, float) + 273.15) - 1 / 328.15)


def height(parameters):
    total = 0
    for name, (log_shape, log_scale, energy) in zip("AB", parameters.reshape(2, 3)):
        score = np.exp(log_shape) * (log_time - log_scale - energy * covariate)
        total += ((mode == name) * (log_shape - log_time + score) - np.exp(score)).sum()
    return total


def log_life(parameters):
    parts = parameters.reshape(2, 3)
    return brentq(lambda at: np.exp(np.exp(parts[:, 0]) * (at - parts[:, 1])).sum() + np.log(0.9), -30, 30, xtol=1e-13)


start = minimize(lambda at: -height(at), [0.5, 9, 0.4, 0.5, 10, 0.6], method="Nelder-Mead", options={"maxfev": 20000}).x
best = minimize(lambda at: -height(at), start, method="BFGS", tol=1e-10).x
inside = {"type": "ineq", "fun": lambda at: height(at) - height(best) + chi2.ppf(0.95, 1) / 2}
box = [(value - reach, value + reach) for value, reach in zip(best, [1.5, 4, 0.6] * 2)]
bounds = [
    minimize(lambda at: side * log_life(at), best, bounds=box, constraints=inside, method="SLSQP", tol=1e-12).x
    for side in (1, -1)
]
print([round(float(np.exp(log_life(at))), 3) for at in (best, *bounds)])
