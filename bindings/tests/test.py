"""Writes the rows that against_cli.py compares, and checks the errors. Usage: test.py OUTPUT"""

import sys
import tracemalloc
import unittest
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import cast

import eos
import numpy as np

table = np.loadtxt("points.txt", skiprows=1)
rho, T, P, U, S, H = table.T[:6]
x = table[:, 6:]
model = eos.Model("pc2010", "radiation=on", "mine.formula=1e-3 * log1p(Gamma)")
plasma = model.bind("c12", "o16")
selection = plasma.select("rho", "T", "P", "U", "S", "cv", "mu.c12", "phase", "flags")


def rows(label: str, results: dict[str, eos.Array], first: int = 0) -> str:
    return "".join(
        f"{label} {i} {' '.join(map(repr, row[:-1]))} ={'|'.join(eos.flag_names(row[-1]))}\n"
        for i, row in enumerate(np.transpose(list(results.values())).tolist(), first))


def from_thread(thread: int) -> str:
    part = slice(len(rho) * thread // 4, len(rho) * (thread + 1) // 4)
    return rows("threads", selection.evaluate(rho[part], T[part], x[part]), part.start)


class Checks(unittest.TestCase):
    def fails(self, call: Callable[[], object], code: eos.Status, words: str) -> None:
        with self.assertRaisesRegex(eos.EosError, words) as caught:
            call()
        self.assertEqual(caught.exception.code, code)

    def test_write_rows(self) -> None:
        with ThreadPoolExecutor(4) as pool:
            threads = list(pool.map(from_thread, range(4)))
        Path(sys.argv[1]).write_text("".join([
            *threads,
            rows("batch", selection.evaluate(rho, T, x)),
            rows("shared", selection.evaluate(rho, T, x[0])),
            rows("workers", selection.evaluate(rho, T, x, threads=2)),
            rows("guess", selection.invert(eos.Given.RHO_U, rho, U, x, T_guess=1.01 * T)),
            rows("rho-U", selection.invert(eos.Given.RHO_U, rho, U, x)),
            rows("rho-P", selection.invert(eos.Given.RHO_P, rho, P, x)),
            rows("rho-S", selection.invert(eos.Given.RHO_S, rho, S, x)),
            rows("P-T", selection.invert(eos.Given.P_T, P, T, x)),
            rows("P-S", selection.invert(eos.Given.P_S, P, S, x)),
            rows("rho-H", selection.invert(eos.Given.RHO_H, rho, H, x)),
            rows("P-H", selection.invert(eos.Given.P_H, P, H, x)),
            rows("T-H", selection.invert(eos.Given.T_H, T, H, x)),
            rows("nearest", selection.invert(eos.Given.RHO_U, rho, U / 2, x, nearest=True)),
        ]))

    def test_errors(self) -> None:
        self.fails(lambda: eos.Model("pc2001"), eos.Status.INPUT, "pc2001")
        self.fails(lambda: eos.Model(cast(str, None)), eos.Status.NULL, "None")
        self.fails(lambda: selection.evaluate(1e6, T, cast(eos.Array, None)), eos.Status.INPUT, "fractions")
        self.fails(lambda: selection.evaluate(cast(float, None), T, x), eos.Status.NULL, "null pointer")
        self.fails(lambda: selection.evaluate(np.nan, 1e7, x[0]), eos.Status.INPUT, "NaN")
        self.fails(lambda: selection.evaluate(rho[:2], T[:3], x[0]), eos.Status.INPUT, "broadcast")
        self.fails(lambda: selection.evaluate(rho, T, x, out=np.empty(3)), eos.Status.INPUT, "out must")
        with plasma.select("P") as closed:
            pass
        self.fails(lambda: closed.evaluate(rho, T, x), eos.Status.HANDLE, "closed")

    def test_broadcasting(self) -> None:
        grid = selection.evaluate(rho[:2, None, None], T[:3, None], x[:4])["P"]
        self.assertEqual(grid.shape, (2, 3, 4))
        for i, j, k in np.ndindex(*grid.shape):
            self.assertEqual(grid[i, j, k], selection.evaluate(rho[i], T[j], x[k])["P"])
        self.assertEqual(selection.evaluate([], [], x[0])["P"].shape, (0,))

    def test_dense_arrays_are_not_copied(self) -> None:
        a, b, fractions, out = rho.copy(), T.copy(), x.copy(), np.empty((len(selection.names), len(rho)))
        tracemalloc.start()
        results = selection.evaluate(a, b, fractions, out=out)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        self.assertLess(peak, a.nbytes)
        self.assertTrue(np.shares_memory(results["P"], out))

    def test_own_species(self) -> None:
        own = model.bind_species(eos.Species("carbon", 6, 12), eos.Species("oxygen", 8, 16))
        np.testing.assert_allclose(own.select("P").evaluate(rho, T, x)["P"], P, rtol=1e-14)

    def test_texts(self) -> None:
        self.assertEqual(plasma.unit("P"), "dyn/cm^2")
        self.assertEqual(model.warnings, [])
        self.assertEqual(plasma.warnings, [])
        carbon, nitrogen = model.bind("c21", "o16", "n20").warnings
        self.assertIn("Did you mean c12?", carbon)
        self.assertIn("Did you mean ne20?", nitrogen)

    def test_flags_are_the_librarys(self) -> None:
        self.fails(lambda: eos.flag_names(sum(eos.Flag) + 1), eos.Status.INPUT, "not a sum of flags")
        for name, flag in eos.Flag.__members__.items():
            self.assertEqual(eos.flag_names(flag), [name.lower().replace("_", "-")])


if __name__ == "__main__":
    unittest.main(argv=[sys.argv[0], "--quiet"])
