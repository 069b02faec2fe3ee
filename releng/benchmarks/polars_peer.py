"""polars_peer.py FILE COLUMN...: polars reads the columns, and a counter compiled by Numba takes each on a thread.

It prints the equivalent range for m = 3 of each column, with the residue as half cycles. It reads no times, checks
nothing and makes no histogram, so it does less than `count` does.
"""
import os
import sys
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy
import polars


@numba.njit(cache=True, nogil=True)
def turning_points(samples):
    turns = numpy.empty_like(samples)
    turns[0] = samples[0]
    last, rising = 0, False
    for sample in samples:
        if sample != turns[last]:
            rises = sample > turns[last]
            last += last == 0 or rises != rising
            turns[last], rising = sample, rises
    return turns[: last + 1]


@numba.njit(cache=True, nogil=True)
def equivalent_range(turns):
    """The four-point rule. The open points are kept at the front of the array itself."""
    top, cycles, cubes = 0, 0.0, 0.0
    for point in turns:
        while top >= 3:
            span = abs(turns[top - 1] - turns[top - 2])
            if span > abs(point - turns[top - 1]) or span > abs(turns[top - 2] - turns[top - 3]):
                break
            cycles += 1
            cubes += span * span * span
            top -= 2
        turns[top] = point
        top += 1
    halves = numpy.abs(turns[1:top] - turns[: top - 1])
    return ((cubes + (halves**3).sum() / 2) / (cycles + len(halves) / 2)) ** (1 / 3)


if __name__ == "__main__":
    table = polars.read_csv(sys.argv[1], columns=sys.argv[2:])
    with ThreadPoolExecutor(os.cpu_count()) as threads:
        print(*threads.map(lambda column: equivalent_range(turning_points(column.to_numpy())), table.get_columns()))
