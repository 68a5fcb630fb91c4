"""Times the notebook API: its start, a large array against the bound call, a variant, and Ctrl-C."""

import signal
import subprocess
import sys
import time
import warnings
from collections.abc import Callable

import eos
import numpy as np

CO = {"c12": 3 / 7, "o16": 4 / 7}
COLUMNS = ["P", "U", "S", "cv", "chi_T", "chi_rho", "flags"]
FIRST_POINT = "import eos; eos.Model('pc2010').at(rho=1e6, T=1e7, composition='c12')"
ROUNDS = 8


def best_seconds(*cases: Callable[[], object]) -> list[float]:
    """The cases take turns, so that a slow spell of the machine does not fall on one alone."""
    best = [float("inf")] * len(cases)
    for _ in range(ROUNDS):
        for place, case in enumerate(cases):
            start = time.perf_counter()
            case()
            best[place] = min(best[place], time.perf_counter() - start)
    return best


def seconds_to_stop(work: Callable[[], object]) -> float:
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 1)
    start = time.perf_counter()
    try:
        work()
    except KeyboardInterrupt:
        return time.perf_counter() - start - 1
    raise RuntimeError("the work ended before the signal")


def variant() -> None:
    terms = {"mine": {"formula": "1e-3 * Gamma"}}
    eos.Model({"extends": "pc2010", "terms": terms}).bind(*CO)


warnings.simplefilter("ignore", eos.EosWarning)
model = eos.Model("pc2010")
rho, T = np.meshgrid(np.logspace(2, 9, 1000), np.logspace(5.5, 9, 1000), indexing="ij")
selection = model.bind(*CO).select(*COLUMNS)

[first] = best_seconds(lambda: subprocess.run([sys.executable, "-c", FIRST_POINT], check=True))
at, bound = best_seconds(
    lambda: model.at(rho=rho, T=T, composition=CO, columns=COLUMNS),
    lambda: selection.evaluate(rho, T, list(CO.values())))
[made] = best_seconds(variant)
stop = max(
    seconds_to_stop(lambda: model.freeze(rho=rho, composition=CO)),
    seconds_to_stop(lambda: model.at(T=T, H=2e17, composition=CO)))

print(f"a new process with one point: {first:.2f} s")
print(f"model.at over the bound call: {at / bound:.2f}")
print(f"making and binding a variant: {1e3 * made:.1f} ms")
print(f"from Ctrl-C to KeyboardInterrupt: {stop:.2f} s")
