"""Units are converted, masks are kept, and what would be misread is refused."""

import importlib
import unittest
from types import SimpleNamespace
from typing import Any

import eos
import numpy as np

# These have no type hints.
u: Any = importlib.import_module("astropy.units")
table: Any = importlib.import_module("astropy.table")
Masked: Any = importlib.import_module("astropy.utils.masked").Masked
ma: Any = np.ma

SI_DENSITY = u.kg / u.m**3
HALVES = [0.5, 0.5]
selection: Any = eos.Model("pc2010").bind("c12", "o16").select("rho", "T", "P", "U", "S", "flags")
state = selection.evaluate(1e6, 1e8, HALVES)
state["H"] = state["U"] + state["P"] / state["rho"]


class Case(unittest.TestCase):
    def is_the_state(self, found: dict[str, Any]) -> None:
        for name in "rho", "T", "P":
            np.testing.assert_allclose(found[name], state[name], rtol=1e-7)

    def refused(self, words: str, rho: object = 1e6, fractions: object = HALVES, **options: object) -> None:
        with self.assertRaisesRegex(eos.EosError, words) as caught:
            selection.invert(options.pop("given", eos.Given.RHO_T), rho, 1e8, fractions, **options)
        self.assertEqual(caught.exception.code, eos.Status.INPUT)


class Units(Case):
    def test_every_pair_is_converted(self) -> None:
        si = {
            "RHO": 1e9 * SI_DENSITY,
            "T": 100 * u.MK,
            "P": state["P"] / 10 * u.Pa,
            "U": state["U"] / 1e4 * u.J / u.kg,
            "H": state["H"] / 1e4 * u.J / u.kg,
            "S": state["S"] / 1e4 * u.J / u.kg / u.K,
        }
        for given in eos.Given:
            first, second = given.name.split("_")
            self.is_the_state(selection.invert(given, si[first], si[second], [50, 50] * u.percent))

    def test_guesses_are_converted(self) -> None:
        # Another guess ends on other last digits.
        targets = eos.Given.P_S, np.linspace(1, 2, 50) * state["P"], state["S"], HALVES
        plain = selection.invert(*targets, rho_guess=2e6, T_guess=2e8)
        converted = selection.invert(*targets, rho_guess=2 * u.t / u.cm**3, T_guess=200 * u.MK)
        np.testing.assert_array_equal(converted["T"], plain["T"])

    def test_whatever_holds_a_unit(self) -> None:
        row: Any = [1e9, 1e9] * SI_DENSITY
        holders = (
            [row, row], list(row), np.array([row[0], None], object)[:1], row.astype(np.float32),
            table.Column(row), table.MaskedColumn(row), Masked(row), ma.array(row), u.Dex(row),
            ma.array(table.Column(row)), ma.masked_invalid(table.Column(row)))
        for rho in holders:
            with self.subTest(type(rho)):
                self.is_the_state(selection.evaluate(rho, 1e8, HALVES))

    def test_a_wrong_dimension_is_refused(self) -> None:
        self.refused("rho has the unit K, .* g/cm", 1e6 * u.K)
        self.refused("rho has a quantity without dimension", 1e6 * u.one)
        self.refused("fractions has the unit g", fractions=HALVES * u.g)
        self.refused("T_guess has the unit keV", T_guess=1 * u.keV)
        self.refused("rho_guess has the unit K", rho_guess=1 * u.K)

    def test_other_packages_convert_their_own(self) -> None:
        rho = SimpleNamespace(units="kg/m**3", to=lambda unit: (1e9 * SI_DENSITY).to_value(unit))
        self.is_the_state(selection.evaluate(rho, 1e8, HALVES))

    def test_a_unit_that_is_only_text_must_be_ours(self) -> None:
        rho: Any = np.array([1e6]).view(type("Labelled", (np.ndarray,), {}))
        for rho.units in "g/cm^3", "g cm-3", "g.cm**-3":
            self.is_the_state(selection.evaluate(rho, 1e8, HALVES))
        entropy: Any = np.array([state["S"]]).view(type(rho))
        entropy.units = eos.Model("pc2010").bind("c12").unit("S")
        self.is_the_state(selection.invert(eos.Given.RHO_S, 1e6, entropy, HALVES))
        rho.units = "1e3 g/cm^3"
        self.refused("rho is labelled", rho)
        rho.units = "kg/m^3"
        self.refused("rho is labelled 'kg/m\\^3'", rho)


class Masks(Case):
    def only_the_second_is_masked(self, found: dict[str, Any]) -> None:
        self.is_the_state({name: values[0] for name, values in found.items()})
        for values in found.values():
            self.assertEqual(values.mask.tolist(), [False, True])
        self.assertTrue(np.isnan(found["P"].data[1]))
        self.assertEqual(found["flags"].data[1], eos.Flag.INVALID)
        self.assertEqual(eos.flag_names(found["flags"][1]), ["invalid"])

    def test_every_kind_of_mask_is_kept(self) -> None:
        mask = [False, True]
        si = [1e9, -99] * SI_DENSITY
        kinds = (
            ma.array([1e6, -99], mask=mask), Masked([1e6, -99], mask=mask), [1e6, ma.masked],
            Masked(si, mask=mask), ma.array(si, mask=mask), table.MaskedColumn(si, mask=mask))
        for rho in kinds:
            with self.subTest(type(rho)):
                self.only_the_second_is_masked(selection.evaluate(rho, [1e8, np.nan], [HALVES, [9, 9]]))

    def test_one_masked_fraction_masks_its_point(self) -> None:
        fractions = ma.masked_invalid([HALVES, [0.5, np.nan]])
        self.only_the_second_is_masked(selection.evaluate(1e6, 1e8, fractions))
        self.assertTrue(selection.evaluate([1e6, 1e7], 1e8, fractions[1])["P"].mask.all())

    def test_every_inversion_keeps_a_mask(self) -> None:
        for given in eos.Given:
            first, second = (float(state[name.replace("RHO", "rho")]) for name in given.name.split("_"))
            self.only_the_second_is_masked(selection.invert(given, first, [second, ma.masked], HALVES))

    def test_masks_broadcast(self) -> None:
        found = selection.evaluate(ma.masked_less([[1e6], [0]], 1), ma.masked_less([0, 1e8], 1), HALVES)
        self.assertEqual(found["P"].mask.tolist(), [[True, False], [True, True]])
        self.assertTrue(selection.evaluate(ma.masked, 1e8, HALVES)["P"].mask)

    def test_a_masked_guess_is_no_guess(self) -> None:
        targets = eos.Given.RHO_U, 1e6, np.linspace(1, 2, 50) * state["U"], HALVES
        found = selection.invert(*targets, T_guess=ma.array(3e8, mask=True))
        self.assertIs(type(found["T"]), np.ndarray)
        np.testing.assert_array_equal(found["T"], selection.invert(*targets)["T"])


class Refusals(Case):
    def test_what_is_no_real_number(self) -> None:
        self.refused("rho is complex", np.array([1e6 + 1e-20j]))
        self.refused("rho must hold real numbers", np.array([True]))
        self.refused("rho must hold real numbers", np.array([1000], "timedelta64[s]"))
        self.refused("rho must hold real numbers", np.ones(1, [("logRho", float)]))
        self.refused("rho must hold real numbers", "dense")
        self.refused("rho must hold real numbers", [1e6, object()])
        self.refused("rho has rows of different lengths", [[1e6], [1e6, 1e7]])
        self.refused("fractions must hold real numbers", fractions={"c12": 0.5, "o16": 0.5})

    def test_what_has_one_meaning_is_read(self) -> None:
        for rho in 10**6, "1e6", 1e6 + 0j, np.float32(1e6), np.array([1e6], ">f8"), np.array([1e6], object):
            self.is_the_state(selection.evaluate(rho, 1e8, HALVES))

    def test_labelled_fractions_in_another_order(self) -> None:
        self.refused("order o16, c12", fractions=SimpleNamespace(axes=[["o16", "c12"]]))

    def test_out_with_a_unit_or_a_mask(self) -> None:
        self.refused("out must be a plain", out=np.empty(6) * u.Pa)
        self.refused("out must be a plain", out=ma.empty(6))

    def test_numbers_that_are_not_whole(self) -> None:
        # Half the cores is a natural limit on threads, and may be no whole number.
        self.is_the_state(selection.evaluate(1e6, 1e8, HALVES, threads=1.5))
        self.refused("given = 0.5", given=0.5)
        self.refused("eos.Given.P_T", given="P,T")

    def test_too_many_points(self) -> None:
        self.refused("at most 357913941", np.broadcast_to(1e6, (2**25, 2**25)))


if __name__ == "__main__":
    unittest.main()
