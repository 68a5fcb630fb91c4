"""Plasmas and selections over numpy arrays."""

from __future__ import annotations

import math
from collections.abc import Sequence
from ctypes import c_void_p
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._codes import EosError, Flag, Given, Status
from ._inputs import Array, Mask, unit_of
from ._library import call, call_for_handle, call_for_text, integer, string, strings
from ._points import Points
from ._resource import Resource


class Species(NamedTuple):
    """An ion of any charge and mass number."""

    name: str
    Z: float
    A: float


class Plasma(Resource):
    """A model bound to its species, from `Model.bind`."""

    def __init__(self, handle: c_void_p, species: Sequence[str]) -> None:
        super().__init__(handle, "eos_close_plasma")
        self.species = tuple(species)

    @property
    def warnings(self) -> list[str]:
        """Doubts about the species, such as ``c21`` where ``c12`` may be meant."""
        return call_for_text("eos_plasma_warnings", self._handle).splitlines()

    def select(self, *names: str) -> Selection:
        """Chooses quantities by their column names, such as ``"P"`` or ``"mu.c12"``."""
        handle = call_for_handle("eos_select", self._handle, strings(names), len(names))
        return Selection(handle, names, self.species)

    def unit(self, name: str) -> str:
        """A quantity's unit; empty for a pure number."""
        return call_for_text("eos_unit", self._handle, string(name))


class Selection(Resource):
    """Quantities of a plasma, from `Plasma.select`. It is safe from many threads."""

    def __init__(self, handle: c_void_p, names: Sequence[str], species: Sequence[str]) -> None:
        super().__init__(handle, "eos_close_selection")
        self.names = tuple(names)
        self._species = species

    def evaluate(
        self, rho: ArrayLike, T: ArrayLike, fractions: ArrayLike, *,
        threads: int = 1, out: Array | None = None,
    ) -> dict[str, Array]:
        """The quantities by name, each in the shape that the inputs broadcast to.

        The last axis of ``fractions`` is the species. The results are views of
        ``out``, a C-contiguous float64 array of shape (quantities, *shape), if given.
        Inputs with units are converted to cgs. If one is masked, so are the results.
        """
        return self.invert(Given.RHO_T, rho, T, fractions, threads=threads, out=out)

    def invert(
        self, given: Given, first: ArrayLike, second: ArrayLike, fractions: ArrayLike, *,
        rho_guess: ArrayLike | None = None, T_guess: ArrayLike | None = None,
        nearest: bool = False, threads: int = 1, out: Array | None = None,
    ) -> dict[str, Array]:
        """As `evaluate`, at the states that have the given pair; NaN where there is none.

        With ``nearest``, such a point gets the state at the end of the range that comes nearest, still
        flagged ``no-solution``. Every result is that state's own, and not what was asked for.
        """
        if isinstance(given, str):
            advice = "pass one of eos.Given, such as eos.Given.P_T"
            raise EosError(Status.INPUT, f"given = {given!r} is text; {advice}")
        pair = integer(given, "given")
        points = Points(pair, first, second, fractions, rho_guess, T_guess, self._species, len(self.names))
        results = _output(out, (len(self.names), *points.shape))
        call("eos_invert_nearest" if nearest else "eos_invert", self._handle, pair, math.prod(points.shape),
             _address(points.first), _address(points.second),
             _address(points.fractions), points.fractions.size,
             _address(points.rho_guess), _address(points.T_guess),
             _address(results), results.size, integer(threads // 1, "threads"), None)
        return {name: _masked(name, results[q, ...], points.mask) for q, name in enumerate(self.names)}


def flag_names(flags: float | str) -> list[str]:
    """The names of the flags in one value of the quantity ``flags``. A masked value is ``invalid``."""
    if isinstance(flags, str):
        return flags.split("|") if flags else []
    value = Flag.INVALID if _is_masked(flags) else flags
    text = call_for_text("eos_flag_names", integer(value, "flags"))
    return text.split("|") if text else []


def _is_masked(value: object) -> bool:
    return bool(getattr(value, "mask", False))


def _address(values: Array | None) -> int | None:
    return None if values is None else values.ctypes.data


def _masked(name: str, values: Array, mask: Mask | None) -> Array:
    """Leaves no number under the mask, where a function that ignores masks would find it."""
    if mask is None:
        return values
    nothing = float(Flag.INVALID) if name == "flags" else math.nan
    values[mask] = nothing
    return np.ma.MaskedArray(values, mask.copy(), fill_value=nothing)  # type: ignore[no-untyped-call]


def _output(out: Array | None, shape: tuple[int, ...]) -> Array:
    if out is None:
        return np.empty(shape)
    if not isinstance(out, np.ndarray) or unit_of(out) is not None or hasattr(out, "mask"):
        raise EosError(Status.INPUT, "out must be a plain numpy array, with no unit and no mask")
    if out.shape != shape or out.dtype != np.float64 or not out.flags.carray:
        raise EosError(Status.INPUT, f"out must be a writable, C-contiguous float64 array of shape {shape}")
    return out
