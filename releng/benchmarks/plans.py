"""The peer of `plan`: whole histories of the reference problem in numpy, for the intervals of 1 to 40 years.

Usage: plans.py LIVES   Prints the best interval, its expected cost, that cost's standard error, and the seconds.
"""
import sys
import time

import numpy as np

YEARS, END = 40, 20**-0.5
# With m = 3, a^-1/2 falls steadily: by this times C B^3 in a year.
FALL = 0.5e6 * (1.12 * 25 * np.sqrt(np.pi)) ** 3


def lognormal(random, mean, cov, count):
    sigma = np.sqrt(np.log1p(cov**2))
    return random.lognormal(np.log(mean) - sigma**2 / 2, sigma, count)


def cracks(random, cubes):
    """Each one's a^-1/2, and its fall in a year."""
    return lognormal(random, 0.15, 0.66, cubes.size) ** -0.5, FALL * cubes * lognormal(random, 2.5e-13, 0.5, cubes.size)


def costs(interval, cubes, root, fall):
    """The discounted cost of each history. `root` is taken back to year 0, also for a repaired crack."""
    random = np.random.default_rng(2)
    root, fall, cost = root.copy(), fall.copy(), np.zeros(cubes.size)
    for year in range(interval, YEARS, interval):
        now = root - fall * year
        stands = now > END
        found = np.flatnonzero(stands & (now * now * random.standard_exponential(now.size) < 0.5))
        cost += stands * 1.03**-year
        cost[found] += 20 * 1.03**-year
        fresh, fall[found] = cracks(random, cubes[found])
        root[found] = fresh + fall[found] * year
    end = (root - END) / fall
    failed = np.flatnonzero(end <= YEARS)
    cost[failed] += 2000 * 1.03 ** -np.ceil(end[failed])
    return cost


def main(lives):
    start = time.perf_counter()
    random = np.random.default_rng(1)
    cubes = lognormal(random, 1, 0.2, lives) ** 3
    first = cracks(random, cubes)
    plans = []
    for interval in range(1, YEARS + 1):
        cost = costs(interval, cubes, *first)
        plans.append((cost.mean(), cost.std() / np.sqrt(lives), interval))
    mean, error, interval = min(plans)
    print(interval, mean, error, time.perf_counter() - start)


if __name__ == "__main__":
    main(int(sys.argv[1]))
