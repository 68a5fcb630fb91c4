"""Broadcasts the arguments of one call, and lays them out as C needs them."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ._codes import EosError, Given, Status
from ._inputs import Array, Input, Mask, Variable, read

_MOST_VALUES = 2**31 - 1

_RHO = Variable("rho", "g/cm**3", 1e6)
_T = Variable("T", "K", 1e8)
_U = Variable("U", "erg/g", 4e16)
_P = Variable("P", "dyn/cm**2", 3e22)
_S = Variable("S", "erg/(g*K)", 1e8)
_H = Variable("H", "erg/g", 7e16)
_RHO_GUESS = Variable("rho_guess", _RHO.unit, math.nan)
_T_GUESS = Variable("T_guess", _T.unit, math.nan)
_PAIRS = {
    Given.RHO_T: (_RHO, _T),
    Given.RHO_U: (_RHO, _U),
    Given.RHO_P: (_RHO, _P),
    Given.RHO_S: (_RHO, _S),
    Given.P_T: (_P, _T),
    Given.P_S: (_P, _S),
    Given.RHO_H: (_RHO, _H),
    Given.P_H: (_P, _H),
    Given.T_H: (_T, _H),
}


class Points:
    """The inputs of one call, in cgs. None stays None, which C sees as a null pointer.

    A masked point keeps its place with stand-in values, so that errors count points as the caller does.
    """

    def __init__(
        self, given: int, first: ArrayLike, second: ArrayLike, fractions: ArrayLike,
        rho_guess: ArrayLike | None, T_guess: ArrayLike | None, species: Sequence[str], quantities: int,
    ) -> None:
        if given not in _PAIRS:
            raise EosError(Status.INPUT, f"{given} is not a pair that can be given: use one of eos.Given")
        variables = (*_PAIRS[Given(given)], _RHO_GUESS, _T_GUESS)
        arguments = (first, second, rho_guess, T_guess)
        inputs = [
            None if argument is None else read(argument, variable)
            for argument, variable in zip(arguments, variables)]
        rows, masked_rows = _read_fractions(fractions, species)

        self.shape = _broadcast([rows.shape[:-1], *(each.values.shape for each in inputs if each)])
        shares_one_row = rows.size == len(species)
        _check_count(math.prod(self.shape), quantities if shares_one_row else max(quantities, len(species)))

        # A masked guess is only no guess, so it masks no result.
        self.mask = _union([masked_rows, *(each.mask for each in inputs[:2] if each)], self.shape)
        self.first = self._lay_out(inputs[0], self.mask, variables[0])
        self.second = self._lay_out(inputs[1], self.mask, variables[1])
        self.rho_guess = self._lay_out_guess(inputs[2], _RHO_GUESS)
        self.T_guess = self._lay_out_guess(inputs[3], _T_GUESS)

        if self.mask is not None:
            unused_rows = np.asarray(self.mask.all()) if shares_one_row else self.mask
            rows = np.where(unused_rows[..., None], 1 / len(species), rows)
        self.fractions = _dense(rows, rows.shape if shares_one_row else (*self.shape, len(species)))

    def _lay_out(self, argument: Input | None, mask: Mask | None, variable: Variable) -> Array | None:
        if argument is None:
            return None
        values = argument.values if mask is None else np.where(mask, variable.stand_in, argument.values)
        return _dense(values, self.shape)

    def _lay_out_guess(self, guess: Input | None, variable: Variable) -> Array | None:
        return None if guess is None else self._lay_out(guess, guess.mask, variable)


def _read_fractions(fractions: ArrayLike, species: Sequence[str]) -> tuple[Array, Mask | None]:
    """The rows, and which of them hold a masked value."""
    _check_order(fractions, species)
    values, mask = read(fractions, Variable("fractions", "", math.nan))
    rows = np.atleast_1d(values)
    if rows.shape[-1] != len(species):
        problem = f"the last axis of fractions has {rows.shape[-1]} values, not {len(species)}"
        raise EosError(Status.INPUT, problem)
    if mask is None:
        return rows, None
    return rows, np.asarray(np.atleast_1d(mask).any(axis=-1))


def _check_order(fractions: object, species: Sequence[str]) -> None:
    """Fractions go by position, so the labels of a pandas table or series must not say otherwise."""
    axes = getattr(fractions, "axes", None)
    if not isinstance(axes, list) or not axes:
        return
    labels = [str(label).lower() for label in axes[-1]]
    names = [name.lower() for name in species]
    if labels != names and sorted(labels) == sorted(names):
        problem = f"fractions are in the order {', '.join(labels)}, but were bound as {', '.join(species)}"
        raise EosError(Status.INPUT, problem)


def _broadcast(shapes: Sequence[tuple[int, ...]]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError as error:
        raise EosError(Status.INPUT, f"the inputs do not broadcast: {error}") from error


def _check_count(points: int, values_per_point: int) -> None:
    """The library would refuse too, but only after the arrays had filled the memory."""
    most = _MOST_VALUES // max(values_per_point, 1)
    if points > most:
        problem = f"the inputs broadcast to {points} points; this call takes at most {most}, so split it"
        raise EosError(Status.INPUT, problem)


def _union(masks: Sequence[Mask | None], shape: tuple[int, ...]) -> Mask | None:
    present = [mask for mask in masks if mask is not None]
    if not present:
        return None
    union = np.zeros(shape, bool)
    for mask in present:
        union |= mask
    return union


def _dense(values: Array, shape: tuple[int, ...]) -> Array:
    """Copies only what is not already laid out as C needs it."""
    full = values if values.shape == shape else np.broadcast_to(values, shape)
    return full if full.flags.c_contiguous and full.flags.aligned else full.copy()
