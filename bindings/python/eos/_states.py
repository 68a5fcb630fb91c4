"""One model's states, as `Model.at` gives them."""

from __future__ import annotations

import math
import time
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ._api import Plasma, _masked
from ._codes import EosError, EosWarning, Given, Status
from ._inputs import Array
from ._native import Switch, calculate, listing
from ._star import Star
from ._table import Column, Kind, Table
from ._where import Arrays

if TYPE_CHECKING:
    from ._model import Model

# Ctrl-C is noticed between pieces. They start small, and grow while one takes less than this.
_FIRST_PIECE = 256
_LARGEST_PIECE = 2**14
_SECONDS_PER_PIECE = 0.05

_KINDS = {"phase": Kind.PHASE, "flags": Kind.FLAGS}


class States:
    """A model and its points. A table keeps it, to compute further columns when they are read."""

    def __init__(self, model: Model, points: Star | Arrays, nearest: bool, threads: int) -> None:
        self._model = model._copy()
        self._points = points
        self._nearest = nearest
        self._threads = threads
        self._notes: set[str] = set()
        self._version = points._version() if isinstance(points, Star) else None

    def __call__(self, name: str) -> Column:
        if isinstance(self._points, Star) and self._points._version() != self._version:
            problem = f"{self._points.path!r} has changed, so {name!r} would be another star's"
            raise EosError(Status.INPUT, problem)
        table = self._compute([name])
        if name not in table:
            advice = f"name one of {', '.join(each for each in table if each.startswith(name))}"
            raise EosError(Status.INPUT, f"{name!r} stands for several columns; {advice}")
        new_notes = [note for note in table.notes if note not in self._notes]
        self._notes.update(new_notes)
        if new_notes:
            warnings.warn("\n".join(new_notes), EosWarning, stacklevel=4)
        return table._column(name)

    def table(self, names: Sequence[str]) -> Table:
        """The named columns and the flags, or else the default ones."""
        computed = self._compute([*dict.fromkeys([*names, "flags"])] if names else [])
        self._notes.update(computed.notes)
        columns = set_kept_apart(computed._columns, self._model)
        return Table(columns, computed.notes, reading=computed.reading, compute=self)

    def _compute(self, names: Sequence[str]) -> Table:
        if isinstance(self._points, Arrays):
            return self._of_arrays(self._points, names)
        with self._points._open() as zones:
            switches = Switch.NEAREST if self._nearest else Switch.NONE
            return calculate(
                "eos_tabulate", [self._model], zones._handle,
                columns=names, switches=switches, threads=self._threads)

    def _of_arrays(self, points: Arrays, names: Sequence[str]) -> Table:
        with self._model.bind(*points.nuclides) as plasma:
            known = listing("eos_list_columns", plasma._handle)
            names = names or _default_columns(known, points.given)
            results = self._evaluate(plasma, points, names)
            units = dict(zip(known["column"], known["units"].tolist()))
            meanings = dict(zip(known["column"], known["meaning"].tolist()))
            columns = {
                name: Column(
                    _masked(name, values.reshape(points.shape), points.mask),
                    units[name], meanings[name], _KINDS.get(name, Kind.NUMBER))
                for name, values in zip(names, results)}
            return Table(columns, (*self._model.warnings, *plasma.warnings))

    def _evaluate(self, plasma: Plasma, points: Arrays, names: Sequence[str]) -> Array:
        count = math.prod(points.shape)
        results = np.empty((len(names), count))
        start, size = 0, _FIRST_PIECE
        with plasma.select(*names) as selection:
            while start < count:
                piece = slice(start, min(start + size, count))
                first, second, rho_guess, T_guess = (
                    None if values is None else values[piece]
                    for values in (points.first, points.second, points.rho_guess, points.T_guess))
                fractions = points.fractions[piece] if len(points.fractions) > 1 else points.fractions[0]
                began = time.perf_counter()
                try:
                    found = selection.invert(
                        points.given, np.asarray(first), np.asarray(second), fractions, rho_guess=rho_guess,
                        T_guess=T_guess, nearest=self._nearest, threads=self._threads)
                except EosError as error:
                    raise _counted_from(start, error) from None
                for row, name in zip(results, names):
                    row[piece] = found[name]

                start = piece.stop
                is_quick = time.perf_counter() - began < _SECONDS_PER_PIECE
                size = min(2 * size, _LARGEST_PIECE) if is_quick else max(size // 2, 1)
        return results


def set_kept_apart(columns: dict[str, Column], model: Model) -> dict[str, Column]:
    """A file's P must not pass for the model's. It becomes input.P, unless that is taken too."""
    kept = [name for name, column in columns.items() if column.texts is not None]
    computable = set(model.columns()["column"]) if kept else set()
    renamed = {}
    for name, column in columns.items():
        new_name = name
        if name in kept and name in computable:
            while new_name in columns:
                new_name = f"input.{new_name}"
        renamed[new_name] = column
    return renamed


def _default_columns(known: Table, given: Given) -> list[str]:
    names = [str(name) for name in known["column"][known["default"] == "yes"]]
    if given in (Given.RHO_H, Given.P_H, Given.T_H):
        names.insert(names.index("U") + 1, "H")
    if given != Given.RHO_T:
        names.insert(names.index("flags"), "solid_fraction")
    return names


def _counted_from(start: int, error: EosError) -> EosError:
    """The library counts the points of one piece, and the caller those of the whole array."""
    word, _, rest = error.message.partition(" ")
    number, _, rest = rest.partition(" ")
    if word != "point" or not number.isdigit():
        return error
    return EosError(error.code, f"point {start + int(number)} {rest}")
