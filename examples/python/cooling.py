"""What a swap of physics does to a cooling white dwarf: its heat, and its solid fraction.

The star is Newtonian and has one temperature: equal masses of carbon and oxygen, under 1% of liquid helium.
It freezes from the centre by each model's phase rule, once with separation and once without. The solid's
composition follows the free energies, so separation is consistent only under phase.rule=free-energy.

This is not an age calculator. Ages hang on the envelope, which outweighs every realistic swap and is not
modelled here. Given an envelope's L(Tc), it gives differences in age.
"""

import argparse
import csv
import importlib
import shlex
import warnings
from collections.abc import Iterable
from typing import NamedTuple

import eos
import numpy as np
from eos import Array

G, SOLAR_MASS, SOLAR_LUMINOSITY, GYR = 6.6743e-8, 1.98841e33, 3.828e33, 3.15576e16
HELIUM_SHARE, ENERGY_TOLERANCE = 0.01, 1e-3
PRESSURE_TOLERANCE, MAX_ITERATIONS = 1e-8, 50
COLUMNS = ["rho", "chi_rho", "S", "H", "U"]
SHELLS, STEPS = 120, 150
ENVELOPE_BOUNDS = {"Tc": (1e4, 1e9), "logL": (-8, 4), "Lnu": (0, 1e40)}
MODEL = "pc2010 phase.rule=free-energy"


class Matter(NamedTuple):
    """The oxygen's mass fraction in each shell of the core, and how many shells are solid."""

    oxygen: Array
    frozen: int


class History(NamedTuple):
    """The heat in erg is counted from the first T. Each flag has the hottest T at which it was raised."""

    T: Array
    heat: Array
    solid_fraction: Array
    energy_error: float
    flags: dict[str, float]


class Star:
    """Fixed shells of mass, from the centre out. They are thin where freezing starts and ends."""

    def __init__(self, model: eos.Model, mass: float, shells: int) -> None:
        self.model = model
        self.liquid = model.with_settings("phase.rule=liquid")
        self.solid = model.with_settings("phase.rule=solid")
        self.core = shells * 9 // 10
        core_edges = (1 - HELIUM_SHARE) * np.sin(np.linspace(0, np.pi / 2, self.core + 1))**2
        helium_edges = np.linspace(1 - HELIUM_SHARE, 1, shells - self.core + 1)
        self.dm = mass * SOLAR_MASS * np.diff(np.append(core_edges, helium_edges[1:]))
        # G m dm at each shell's outer edge, which carries half of the shell on either side.
        self.gravity = G * np.cumsum(self.dm) * (self.dm + np.append(self.dm[1:], 0)) / 2
        self.flags: dict[str, float] = {}

    def states(self, P: Array, T: float, matter: Matter) -> dict[str, Array]:
        """Each shell in the phase that it has, even where that is no longer the stable one."""
        helium = 1.0 * (np.arange(P.size) >= self.core)
        oxygen = np.pad(matter.oxygen, (0, P.size - self.core))
        mixture = {"he4": helium, "c12": 1 - helium - oxygen, "o16": oxygen}
        parts = []
        for model, shells in (self.solid, slice(matter.frozen)), (self.liquid, slice(matter.frozen, None)):
            if P[shells].size:
                composition = {name: fraction[shells] for name, fraction in mixture.items()}
                parts.append(model.at(P=P[shells], T=T, composition=composition, columns=COLUMNS))
        return {name: np.concatenate([part[name] for part in parts]) for name in [*COLUMNS, "flags"]}

    def radii(self, rho: Array) -> Array:
        return np.asarray(np.cbrt(3 / (4 * np.pi) * np.cumsum(self.dm / rho)))

    def balance(self, P: Array, T: float, matter: Matter) -> tuple[Array, dict[str, Array]]:
        """Solves P[i] - P[i+1] = G m dm / (4 pi r^4), by Newton's rule in ln P."""
        outside = np.triu(np.ones((P.size, P.size)))
        for _ in range(MAX_ITERATIONS):
            state = self.states(P, T, matter)
            if not np.isfinite(state["rho"]).all():
                break
            r = self.radii(state["rho"])
            weight = self.gravity / (4 * np.pi * r**4)
            load = outside @ weight
            residual = np.log(P / load)
            if np.abs(residual).max() < PRESSURE_TOLERANCE:
                self.note(state["flags"], T)
                return P, state
            # Squeezing a shell draws in all those outside it, which then weigh more.
            shrinkage = self.dm / (state["rho"] * state["chi_rho"])
            weight_by_lnP = np.tril(np.outer(weight / (np.pi * r**3), shrinkage))
            load_by_lnP = np.cumsum(weight_by_lnP[::-1], axis=0)[::-1]
            step = np.linalg.solve(np.eye(P.size) - load_by_lnP / load[:, None], -residual)
            P = P * np.exp(step / max(1, np.abs(step).max()))
        raise ValueError(f"found no star in balance at {T:.3g} K: is it too light, too heavy or too hot?")

    def energy(self, state: dict[str, Array]) -> float:
        return float(self.dm @ state["U"] - np.sum(self.gravity / self.radii(state["rho"])))

    def freeze(self, rho: Array, T: float, matter: Matter, separates: bool) -> Matter:
        """Moves the front outwards. The solid keeps its composition, and the liquid stays mixed."""
        oxygen = matter.oxygen.copy()
        for shell in range(matter.frozen, self.core):
            liquid = {"c12": 1 - oxygen[shell], "o16": oxygen[shell]}
            front = self.model.at(rho=rho[shell], T=T, composition=liquid, columns="phase")
            if front.phase == "liquid":
                return Matter(oxygen, shell)
            self.note([front.flags], T)
            # The last shell has no liquid above it to trade with.
            above = slice(shell + 1, self.core)
            if separates and oxygen[above].size:
                first_solid = self.model.freeze(rho=rho[shell], composition=liquid)
                if first_solid.has_flag("no-solution"):
                    raise ValueError(f"no solid forms from {liquid} at {rho[shell]:.3g} g/cm^3")
                self.note([first_solid.flags], T)
                gain = first_solid["solid.o16"] - oxygen[shell]
                oxygen[shell] += gain
                oxygen[above] -= gain * self.dm[shell] / self.dm[above].sum()
        return Matter(oxygen, self.core)

    def note(self, flags: Iterable[object], T: float) -> None:
        for names in set(flags) - {""}:
            for name in str(names).split("|"):
                self.flags.setdefault(name, T)


def cool(model: eos.Model, mass: float, temperatures: Array, separates: bool, shells: int) -> History:
    """Cools a star of so many solar masses, and checks the heat against the fall of its total energy."""
    star = Star(model, mass, shells)
    matter = Matter(np.full(star.core, 0.5), frozen=0)
    heat, solid_fraction = [0.0], [0.0]
    with warnings.catch_warnings():
        # Every trial state would warn. The flags of the states that count are returned instead.
        warnings.simplefilter("ignore", eos.EosWarning)
        rough_P = np.geomspace(1e24, 1e20, shells)
        P, state = star.balance(rough_P, temperatures[0], matter)
        if star.freeze(state["rho"], temperatures[0], matter, separates=False).frozen:
            raise ValueError(f"the star starts solid at {temperatures[0]:.3g} K: too heavy, or too cold?")
        first_energy = star.energy(state)
        for last_T, T in zip(temperatures, temperatures[1:]):
            last_entropy, last_matter = state["S"], matter
            P, state = star.balance(P, T, matter)
            unchanged = state
            matter = star.freeze(state["rho"], T, matter, separates)
            if matter.frozen > last_matter.frozen:
                P, state = star.balance(P, T, matter)
                unchanged = star.states(P, T, last_matter)
            cooling = (last_T + T) / 2 * (last_entropy - unchanged["S"])
            # The latent heat and the energy of separation, together.
            freezing = unchanged["H"] - state["H"]
            heat.append(heat[-1] + star.dm @ (cooling + freezing))
            solid_fraction.append(star.dm[:matter.frozen].sum() / star.dm.sum())
    error = heat[-1] / (first_energy - star.energy(state)) - 1
    if not abs(error) < ENERGY_TOLERANCE:
        raise ValueError(f"energy is conserved only to {error:.1e}: take more steps")
    return History(temperatures, np.array(heat), np.array(solid_fraction), error, star.flags)


def read_envelope(path: str) -> tuple[Array, Array]:
    """Tc, falling, and the luminosity of photons and neutrinos there in erg/s."""
    with open(path, encoding="utf-8-sig") as file:
        lines = (line for line in file if not line.startswith("#"))
        rows = list(csv.DictReader(lines, restval="", skipinitialspace=True))
    if len(rows) < 2 or any(set(row) - {"Lnu"} != {"Tc", "logL"} for row in rows):
        raise ValueError(f"{path} needs the columns Tc and logL, no other but Lnu, and two rows or more")

    def column(name: str) -> Array:
        low, high = ENVELOPE_BOUNDS[name]
        values = []
        for number, row in enumerate(rows, 1):
            try:
                values.append(float(row[name]))
            except ValueError:
                values.append(np.nan)
            if not low <= values[-1] <= high:
                raise ValueError(f"{path}, row {number}: {name} is {row[name]!r}, not {low:g} to {high:g}")
        return np.array(values)

    T, logL = column("Tc"), column("logL")
    if not np.all(np.diff(T) < 0):
        raise ValueError(f"{path} must be one sequence, with Tc falling")
    if logL.min() >= 0:
        raise ValueError(f"{path}: logL never falls below 0; it must be log10 of L over the Sun's")
    return T, SOLAR_LUMINOSITY * 10**logL + (column("Lnu") if "Lnu" in rows[0] else 0)


def elapsed(history: History, envelope_T: Array, envelope_L: Array) -> Array:
    """Gyr since the first temperature, by dt = Q / L. The envelope's temperatures fall."""
    middle_T = np.sqrt(history.T[1:] * history.T[:-1])
    if history.T[0] > envelope_T[0] or history.T[-1] < envelope_T[-1]:
        raise ValueError("L(Tc) does not cover the star's temperatures")
    L = np.exp(np.interp(-np.log(middle_T), -np.log(envelope_T), np.log(envelope_L)))
    return np.append(0, np.cumsum(np.diff(history.heat) / L)) / GYR


def draw(T: Array, panels: dict[str, dict[str, Array]], title: str, path: str) -> None:
    figure = importlib.import_module("matplotlib.figure").Figure((8, 2.5 * len(panels)), layout="constrained")
    plots = figure.subplots(len(panels), sharex=True)
    for plot, (quantity, curves) in zip(plots, panels.items()):
        for (label, values), style in zip(curves.items(), ["C0-", "C0--", "C1-", "C1--"]):
            plot.semilogx(T, values, style, label=label)
        plot.set(ylabel=quantity, xlim=(T[0], T[-1]))
    plots[0].set_title(title, loc="left", fontsize="medium", parse_math=False)
    plots[0].legend()
    plots[-1].set_xlabel("core temperature [K]")
    figure.savefig(path, dpi=120)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--model", default=MODEL, help="a model, then any settings, in one quoted string")
    parser.add_argument("--versus", default=f"{MODEL} crystal-mixing.fit=ogata1993", help="the second model")
    parser.add_argument("--mass", type=float, default=0.9, help="in solar masses; a file of L(Tc) must match")
    parser.add_argument("--shells", type=int, default=SHELLS, help="of mass")
    parser.add_argument("--steps", type=int, default=STEPS, help="of temperature")
    parser.add_argument("--luminosity", help="a CSV file of Tc [K], logL [Lsun] and, if wanted, Lnu [erg/s]")
    parser.add_argument("--plot", help="the picture to write; needs matplotlib")
    options = parser.parse_args()
    if not options.mass > 0 or options.shells < 10 or options.steps < 10:
        parser.error("the mass must be positive, and the shells and the steps 10 or more")

    envelope = read_envelope(options.luminosity) if options.luminosity else None
    hottest, coldest = (envelope[0].max(), envelope[0].min()) if envelope else (3e7, 4e5)
    T = np.geomspace(hottest, coldest, options.steps + 1)
    print(f"{options.mass} solar masses, in {options.shells} shells and {options.steps} steps")
    if options.shells < SHELLS or options.steps < STEPS:
        print("  So coarse a grid can change a difference by a third, or its sign, and yet conserve energy.")

    # What can fail at once does so before the long runs.
    chosen = {"A": options.model, "B": options.versus}
    models = {letter: eos.Model(*shlex.split(words) or [""]) for letter, words in chosen.items()}
    if options.plot:
        importlib.import_module("matplotlib")

    runs = {}
    for letter, words in chosen.items():
        model = models[letter]
        print(f"{letter} is {words}", *model.warnings, sep="\n  ")
        if "rule: free-energy" not in model.to_yaml():
            print("  its phase rule does not follow the free energies, which separation does")
        for label, separates in (letter, False), (f"{letter}, separating", True):
            runs[label] = cool(model, options.mass, T, separates, options.shells)
            print(f"  {label}: energy is conserved to {abs(runs[label].energy_error):.0e}")
            for flag, first_T in runs[label].flags.items():
                print(f"    some shells are flagged {flag}, first at {first_T:.2e} K")

    heats = {label: run.heat / 1e47 for label, run in runs.items()}
    panels = {
        "heat released [1e47 erg]": heats,
        "heat beyond A's [1e47 erg]": {label: heat - heats["A"] for label, heat in heats.items()},
        "solid fraction": {label: run.solid_fraction for label, run in runs.items()},
    }
    if envelope:
        times = {label: elapsed(run, *envelope) for label, run in runs.items()}
        panels["age beyond A's [Gyr]"] = {label: time - times["A"] for label, time in times.items()}
    for quantity, curves in panels.items():
        print(f"\n{quantity}\n{'Tc [K]':>9}", *(f"{label:>14}" for label in curves))
        for row in np.linspace(0, options.steps, 11, dtype=int)[1:]:
            print(f"{T[row]:9.2e}", *(f"{values[row]:14.3f}" for values in curves.values()))
    print("\nThe flags are explained in docs/columns.md.")
    print("These are not ages: the envelope, which is not modelled, outweighs every realistic swap.")
    if options.plot:
        draw(T, panels, f"{options.mass} M☉\nA: {options.model}\nB: {options.versus}", options.plot)


if __name__ == "__main__":
    try:
        main()
    except (ValueError, OSError, ImportError) as error:
        raise SystemExit(f"cooling.py: {error}")
