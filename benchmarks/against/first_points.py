"""Prints the nanoseconds per point of a new process's first call from Python, on the small grid of case.c."""
import time

import eos
import numpy as np

rho, T = np.meshgrid(np.logspace(2, 9, 100), np.logspace(5.5, 9, 100), indexing="ij")
selection = eos.Model("pc2010").bind("c12", "o16").select("P", "U", "S", "cv", "chi_T", "chi_rho")
start = time.perf_counter()
selection.evaluate(rho, T, [12 / 28, 16 / 28])
print(1e9 * (time.perf_counter() - start) / rho.size)
