"""Checks the table that examples/python/white_dwarf.py prints, read from standard input."""

import sys

import numpy as np

CHANDRASEKHAR = 1.456

rho, ideal, _, coulomb, _ = np.loadtxt(sys.stdin, unpack=True)
print(f"at {rho[-1]:g} g/cm^3: ideal {ideal[-1]} Msun, pc2010 {coulomb[-1]} Msun")
if not (np.all(np.diff(ideal) > 0) and abs(ideal[-1] - CHANDRASEKHAR) < 0.001):
    sys.exit(f"the ideal masses do not rise to {CHANDRASEKHAR}: {ideal}")
if not np.all((0.9 * ideal < coulomb) & (coulomb < ideal)):
    sys.exit(f"Coulomb terms should lower each mass, by less than a tenth: {coulomb}")
