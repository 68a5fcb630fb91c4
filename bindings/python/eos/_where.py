"""Turns keywords such as ``rho=`` and ``composition=`` into points."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike

from ._codes import EosError, Given, Status
from ._inputs import Variable, read
from ._library import call_for_handle, strings
from ._points import Points
from ._resource import Resource
from ._star import Star

Composition = Union[str, Mapping[str, ArrayLike]]

_PAIRS = {
    ("rho", "T"): Given.RHO_T, ("rho", "U"): Given.RHO_U, ("rho", "P"): Given.RHO_P,
    ("rho", "S"): Given.RHO_S, ("P", "T"): Given.P_T, ("P", "S"): Given.P_S,
    ("rho", "H"): Given.RHO_H, ("P", "H"): Given.P_H, ("T", "H"): Given.T_H,
}


class Arrays:
    """Points from arrays, in cgs and broadcast. They are copies, so the caller may change its own."""

    def __init__(
        self, pair: Mapping[str, Any], composition: Composition | None,
        rho_guess: ArrayLike | None = None, T_guess: ArrayLike | None = None,
    ) -> None:
        names = _pair_among(pair)
        self.given = _PAIRS[names]
        self.nuclides, fractions = _split(composition)
        if self.given == Given.RHO_T and (rho_guess is not None or T_guess is not None):
            raise EosError(Status.NULL, "a guess has no use where rho and T are given")

        points = Points(
            self.given, pair[names[0]], pair[names[1]], fractions, rho_guess, T_guess, self.nuclides, 1)
        self.shape = points.shape
        self.mask = points.mask
        self.first, self.second, self.rho_guess, self.T_guess = (
            None if values is None else values.flatten()
            for values in (points.first, points.second, points.rho_guess, points.T_guess))
        self.fractions = points.fractions.reshape(-1, len(self.nuclides)).copy()

    def _open(self) -> Resource:
        if self.mask is not None and self.mask.any():
            raise EosError(Status.INPUT, "only Model.at takes masked points; leave them out")
        first, second = np.asarray(self.first), np.asarray(self.second)
        handle = call_for_handle(
            "eos_make_points", self.given, math.prod(self.shape), first.ctypes.data, second.ctypes.data,
            strings(self.nuclides), len(self.nuclides), self.fractions.ctypes.data, self.fractions.size)
        return Resource(handle, "eos_close_points")


def states(
    star: Star | None, pair: Mapping[str, Any], composition: Composition | None,
    rho_guess: ArrayLike | None = None, T_guess: ArrayLike | None = None,
) -> Star | Arrays:
    """The star, or else the arrays."""
    if star is None:
        return Arrays(pair, composition, rho_guess, T_guess)
    if not isinstance(star, Star):
        problem = f"expected a star from eos.read, not a {type(star).__name__}"
        raise EosError(Status.NULL, f"{problem}; give arrays by keyword, as in rho=1e6")

    others = {**pair, "composition": composition, "rho_guess": rho_guess, "T_guess": T_guess}
    unused = [name for name, value in others.items() if value is not None]
    if unused:
        raise EosError(Status.NULL, f"{unused[0]} has no use beside a star, which gives the points")
    return star


def liquids(star: Star | None, rho: ArrayLike | None, composition: Composition | None) -> Star | Arrays:
    """What melts or freezes. Its temperature plays no part."""
    if star is not None:
        return states(star, {"rho": rho}, composition)
    if rho is None:
        raise EosError(Status.NULL, "give rho and a composition, or a star from eos.read")
    any_temperature = 1e7
    return Arrays({"rho": rho, "T": any_temperature}, composition)


def _pair_among(keywords: Mapping[str, Any]) -> tuple[str, str]:
    given = [name for name, value in keywords.items() if value is not None]
    for pair in _PAIRS:
        if sorted(pair) == sorted(given):
            return pair
    allowed = ", ".join(f"({first}, {second})" for first, second in _PAIRS)
    raise EosError(Status.NULL, f"give one of the pairs {allowed}; found {', '.join(given) or 'none'}")


def _split(composition: Composition | None) -> tuple[tuple[str, ...], Any]:
    """The nuclides, and their mass fractions along the last axis."""
    if isinstance(composition, str) and "=" not in composition:
        return (composition,), [1.0]
    if not isinstance(composition, Mapping) or not composition:
        example = '{"c12": 0.5, "o16": 0.5}'
        raise EosError(Status.NULL, f"composition must be a nuclide, or mass fractions such as {example}")

    each = [read(value, Variable(str(name), "", math.nan)) for name, value in composition.items()]
    try:
        values = np.stack(np.broadcast_arrays(*(one.values for one in each)), axis=-1)
    except ValueError as error:
        raise EosError(Status.INPUT, f"the fractions do not broadcast: {error}") from error
    if all(one.mask is None for one in each):
        return tuple(composition), values

    masks = [np.broadcast_to(False if one.mask is None else one.mask, values.shape[:-1]) for one in each]
    masked: Any = np.ma.MaskedArray(values, np.stack(masks, axis=-1))  # type: ignore[no-untyped-call]
    return tuple(composition), masked
