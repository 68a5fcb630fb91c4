"""Prints the time per point of one array call. run.sh describes the case."""

import time

import eos
import numpy as np

selection = eos.Model("pc2010").bind("c12", "o16").select("P", "U", "S", "cv", "chi_T", "chi_rho")
rho, T = np.meshgrid(np.logspace(2, 9, 1000), np.logspace(5.5, 9, 1000), indexing="ij")
results = np.empty((len(selection.names), *rho.shape))


def seconds() -> float:
    start = time.perf_counter()
    selection.evaluate(rho, T, [12 / 28, 16 / 28], out=results)
    return time.perf_counter() - start


warm = 0.0
while warm < 2:
    warm += seconds()
print(f"Python {min(seconds() for _ in range(9)) * 1e9 / rho.size:.1f}")
