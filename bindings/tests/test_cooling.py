"""The cooling example, on few shells and steps."""

import importlib
import sys
from pathlib import Path
from typing import Any

import eos
import numpy as np
import pytest

sys.path.insert(0, str(Path(__file__).parents[2] / "examples/python"))
cooling = importlib.import_module("cooling")

MASS, SHELLS = 0.9, 20
T = np.geomspace(2e7, 8e5, 51)
OGATA = eos.Model("pc2010", "phase.rule=free-energy", "crystal-mixing.fit=ogata1993")
MIXED = cooling.cool(OGATA, MASS, T, False, SHELLS)
SEPARATED = cooling.cool(OGATA, MASS, T, True, SHELLS)


def times(history: Any, folder: Path, table: str) -> Any:
    (folder / "envelope.csv").write_text(table)
    return cooling.elapsed(history, *cooling.read_envelope(folder / "envelope.csv"))


def test_the_heat_is_the_fall_of_the_total_energy() -> None:
    # On the default grid it is ten times as good as the script demands.
    fine = cooling.cool(OGATA, MASS, np.geomspace(3e7, 4e5, 151), True, 120)
    assert abs(fine.energy_error) < 1e-4


def test_steps_too_long_to_conserve_energy_are_refused() -> None:
    with pytest.raises(ValueError, match="take more steps"):
        cooling.cool(OGATA, MASS, T[::10], False, SHELLS)


def test_separation_adds_heat_and_holds_back_the_front() -> None:
    is_liquid = MIXED.solid_fraction == 0
    lag = MIXED.solid_fraction - SEPARATED.solid_fraction

    np.testing.assert_array_equal(SEPARATED.heat[is_liquid], MIXED.heat[is_liquid])
    assert SEPARATED.heat[-1] > 1.01 * MIXED.heat[-1]
    assert lag.min() == 0 < lag.max()
    assert SEPARATED.solid_fraction[-1] == pytest.approx(1 - cooling.HELIUM_SHARE)


def test_at_one_luminosity_the_time_is_the_heat_over_photons_and_neutrinos(tmp_path: Path) -> None:
    table = "# Made up.\nTc,logL,Lnu\n2e7,-3,1e30\n8e5,-3,1e30\n"
    delay = times(SEPARATED, tmp_path, table) - times(MIXED, tmp_path, table)

    assert delay[-1] * 3.15576e16 == pytest.approx((SEPARATED.heat[-1] - MIXED.heat[-1]) / 4.828e30)


def test_under_a_fading_envelope_separation_ages_the_star_and_the_old_q_does_not(tmp_path: Path) -> None:
    table = "Tc,logL\n2e7,-1.5\n8e5,-5\n"
    old_q = cooling.cool(OGATA.with_settings("polarization-crystal.q=pc2000"), MASS, T, False, SHELLS)
    plain = times(MIXED, tmp_path, table)[-1]

    assert times(old_q, tmp_path, table)[-1] < plain < times(SEPARATED, tmp_path, table)[-1]


@pytest.mark.parametrize("table, words", [
    ("T,L\n2e7,1\n8e5,1\n", "needs the columns"),
    ("Tc,logL\n2e7,-2\n8e5,-5\n2e7,-2\n", "one sequence"),
    ("Tc,logL\n2e7,-2\n8e5,nan\n", "row 2: logL is 'nan'"),
    ("Tc,logL,lnu\n2e7,-2,1e30\n8e5,-5,0\n", "no other but Lnu"),
    ("Tc,logL\n2e7,32\n8e5,28\n", "row 1: logL is '32'"),
    ("Tc,logL\n2e7,1e-2\n8e5,1e-5\n", "must be log10"),
    ("Tc,logL\n2e7,-2\n5e6,-3\n", "does not cover"),
])
def test_a_bad_envelope_is_refused(tmp_path: Path, table: str, words: str) -> None:
    with pytest.raises(ValueError, match=words):
        times(MIXED, tmp_path, table)


def test_flags_are_handed_back() -> None:
    cold = cooling.cool(eos.Model("pc2010"), MASS, np.geomspace(1e7, 2e5, 61), False, SHELLS)

    assert cold.flags["quantum-liquid"] < 1e6


def test_separation_conserves_oxygen() -> None:
    star = cooling.Star(eos.Model("stellar2026"), mass=0.9, shells=20)
    before = cooling.Matter(np.full(star.core, 0.5), frozen=0)
    after = star.freeze(np.geomspace(2e7, 1e5, 20), 3e6, before, separates=True)

    assert after.oxygen[0] > 0.55 and 1 < after.frozen < star.core
    assert star.dm[:star.core] @ (after.oxygen - before.oxygen) / star.dm.sum() == pytest.approx(0, abs=1e-14)


def test_an_ideal_star_has_chandrasekhars_radius() -> None:
    # Nauenberg's fit for two nucleons to an electron, which is good to 2%.
    share = 0.9 / 1.456
    expected = 0.01125 * 6.957e10 * np.sqrt(share**(-2 / 3) - share**(2 / 3))
    star = cooling.Star(eos.Model("stellar2026"), mass=0.9, shells=120)
    star.liquid = eos.Model("ideal")
    _, state = star.balance(np.geomspace(1e24, 1e20, 120), 1e6, cooling.Matter(np.full(star.core, 0.5), 0))

    assert star.radii(state["rho"])[-1] == pytest.approx(expected, rel=0.02)


def test_times_follow_mestels_law() -> None:
    # With a constant heat capacity C and L = a T^3.5, the time is C/(2.5 a) (T^-2.5 - T0^-2.5).
    T = np.geomspace(2e7, 2e6, 400)
    history = cooling.History(T, 1e40 * (T[0] - T), 0 * T, 0, {})
    expected = 1e40 / (2.5 * 1e6) * (T[-1]**-2.5 - T[0]**-2.5) / 3.15576e16

    found = cooling.elapsed(history, T[[0, 200, -1]], 1e6 * T[[0, 200, -1]]**3.5)
    assert found[-1] == pytest.approx(expected, rel=1e-4)
