"""A model, and all that can be computed with one."""

from __future__ import annotations

import functools
import json
import math
import os
from collections.abc import Mapping, Sequence, Set
from ctypes import c_double
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _where
from ._api import Plasma, Species
from ._codes import EosError, Status
from ._inputs import Array, Variable, read
from ._library import call_for_handle, string, strings
from ._native import Switch, calculate, listing, warn_of
from ._resource import Resource
from ._star import Star
from ._states import States, set_kept_apart
from ._table import Table
from ._where import Composition


class Model(Resource):
    """A named model, a YAML file or a dict shaped like one, with settings such as ``"radiation=on"``.

    ``label`` is what results call it.
    """

    def __init__(
        self, name: str | os.PathLike[str] | Mapping[str, Any], *settings: str, label: str | None = None,
    ) -> None:
        if isinstance(name, Mapping):
            text = _as_yaml(name)
            self._source: str | Mapping[str, Any] = json.loads(text)
            handle = call_for_handle("eos_parse", string(text))
        else:
            path = os.fspath(name) if isinstance(name, os.PathLike) else name
            handle = call_for_handle("eos_open", string(path), None, 0)
            self._source = os.path.abspath(path) if path.endswith((".yaml", ".yml")) else path
        with Resource(handle, "eos_close_model") as plain:
            self._edit(plain, settings, label)
        self._settings = settings

    # Not a property, which would keep a program from setting its own attribute of this name.
    @functools.cached_property
    def name(self) -> str:
        """What results call it."""
        return self._description("name")

    @property
    def warnings(self) -> list[str]:
        """Doubtful choices in the model, and plugins that failed to load."""
        return self._description("warnings").splitlines()

    def to_yaml(self) -> str:
        """The model with every option resolved."""
        return self._description("yaml")

    def with_settings(self, *settings: str, label: str | None = None) -> Model:
        """A variant, as in ``model.with_settings(f"ocp-anharmonic.b1={b1}")``."""
        variant = Model.__new__(Model)
        variant._edit(self, settings, self._label if label is None else label)
        variant._source = self._source
        variant._settings = (*self._settings, *settings)
        return variant

    def terms(self) -> Table:
        """The terms that it has."""
        return listing("eos_list_terms", self._handle)

    def columns(self, *nuclides: str) -> Table:
        """The columns that it has for these nuclides, or else for carbon."""
        with self.bind(*(nuclides or ["c12"])) as plasma:
            return listing("eos_list_columns", plasma._handle)

    def at(
        self, star: Star | None = None, *, rho: ArrayLike | None = None, T: ArrayLike | None = None,
        P: ArrayLike | None = None, U: ArrayLike | None = None, S: ArrayLike | None = None,
        H: ArrayLike | None = None, composition: Composition | None = None, columns: str | Sequence[str] = (),
        rho_guess: ArrayLike | None = None, T_guess: ArrayLike | None = None, nearest: bool = False,
        threads: int = 1,
    ) -> Table:
        """The states of a star's zones, or those that have a pair of quantities. All arrays broadcast."""
        pair = {"rho": rho, "T": T, "P": P, "U": U, "S": S, "H": H}
        points = _where.states(star, pair, composition, rho_guess, T_guess)
        table = States(self, points, nearest, threads).table(names_of(columns))
        warn_of(table, table.notes)
        return table

    def melt(
        self, star: Star | None = None, *, rho: ArrayLike | None = None,
        composition: Composition | None = None, threads: int = 1,
    ) -> Table:
        """Where each mixture melts as a whole."""
        table = on_points("eos_melt", [self], _where.liquids(star, rho, composition), threads=threads)
        warn_of(table, table.notes)
        return table

    def freeze(
        self, star: Star | None = None, *, rho: ArrayLike | None = None,
        composition: Composition | None = None, solid_by_number: bool = False, threads: int = 1,
    ) -> Table:
        """The first solid that forms from each liquid. Its fractions are by mass, unless by number."""
        switches = Switch.SOLID_BY_NUMBER if solid_by_number else Switch.NONE
        liquids = _where.liquids(star, rho, composition)
        table = on_points("eos_freeze", [self], liquids, switches=switches, threads=threads)
        warn_of(table, table.notes)
        return table

    def phase_diagram(
        self, species: Sequence[str], *, rho: ArrayLike, x: ArrayLike | None = None,
        y: ArrayLike | None = None, threads: int = 1,
    ) -> Table:
        """The first solid of two or three nuclides; x and y are number fractions of the second and third."""
        density = _unmasked(rho, "rho", "g/cm**3")
        if isinstance(species, (str, Set, Mapping)) or density.size != 1:
            raise EosError(Status.NULL, 'a phase diagram takes nuclides such as ["c12", "o16"], and one rho')
        xs = None if x is None else (c_double * np.size(x))(*_unmasked(x, "x", ""))
        ys = None if y is None else (c_double * np.size(y))(*_unmasked(y, "y", ""))
        table = calculate(
            "eos_phase_diagram", [self], strings(species), len(species), float(density[0]),
            xs, len(xs or ()), ys, len(ys or ()), switches=Switch.WITH_CONTRAST, threads=threads)
        warn_of(table, table.notes)
        return table

    def sensitivity(
        self, star: Star | None = None, *, composition: Composition | None = None,
        columns: str | Sequence[str] = (), threads: int = 1, **pair: ArrayLike,
    ) -> Table:
        """∂ln(column)/∂ln(coefficient) at points as for `at`: a row for each of all three."""
        with _where.states(star, pair, composition)._open() as points:
            table = calculate(
                "eos_sensitivity", [self], points._handle, columns=names_of(columns), threads=threads)
        table = Table(set_kept_apart(table._columns, self), table.notes, table.report, table.reading)
        warn_of(table, table.notes, counted="rows")
        return table

    def check(self) -> Table:
        """The findings of ``eos check``, each with its ``verdict``."""
        return calculate("eos_check", [self])

    def bind(self, *nuclides: str) -> Plasma:
        """Binds nuclides such as ``"c12"``. Mass fractions are later given in this order."""
        return Plasma(call_for_handle("eos_bind", self._handle, strings(nuclides), len(nuclides)), nuclides)

    def bind_species(self, *species: Species) -> Plasma:
        """Binds species of any charge and mass number."""
        names, doubles = [each.name for each in species], c_double * len(species)
        charges, masses = doubles(*(each.Z for each in species)), doubles(*(each.A for each in species))
        handle = call_for_handle(
            "eos_bind_species", self._handle, strings(names), charges, masses, len(names))
        return Plasma(handle, names)

    def __repr__(self) -> str:
        label = [] if self._label is None else [f"label={self._label!r}"]
        return f"eos.Model({', '.join([*map(repr, (self._source, *self._settings)), *label])})"

    def __reduce__(self) -> tuple[Any, ...]:
        # A file may change or go, so the resolved model is sent. Only its own plugins need the source.
        label = self._description("name")
        return _remake, (self.to_yaml(), label, self._source, self._settings)

    def _copy(self) -> Model:
        """One that outlasts `close`."""
        return self.with_settings()

    def _edit(self, original: Resource, settings: Sequence[str], label: str | None) -> None:
        name = None if label is None else string(label)
        handle = call_for_handle("eos_edit", original._handle, name, strings(settings), len(settings))
        super().__init__(handle, "eos_close_model")
        self._label = label

    def _description(self, what: str) -> str:
        return str(listing("eos_describe", self._handle)[what][0])


def on_points(
    function: str, models: Sequence[Model], where: Star | _where.Arrays, *,
    columns: Sequence[str] = (), switches: Switch = Switch.NONE, threads: int = 1,
) -> Table:
    """A calculation with a row for each point, in the shape of the points."""
    with where._open() as points:
        table = calculate(
            function, models, points._handle, columns=columns, switches=switches, threads=threads)
    if isinstance(where, Star):
        return Table(set_kept_apart(table._columns, models[0]), table.notes, table.report, table.reading)
    shaped = {name: each._replace(values=each.values.reshape(where.shape))
              for name, each in table._columns.items()}
    return Table(shaped, table.notes, table.report)


def names_of(columns: str | Sequence[str]) -> list[str]:
    """Text is read as the command reads it."""
    return [name.strip() for name in columns.split(",")] if isinstance(columns, str) else list(columns)


class _Unusable:
    """A model in a forked worker. An error while unpickling would hang its pool, so it waits for a call."""

    def __init__(self, error: EosError) -> None:
        self._error = error

    def __getattr__(self, name: str) -> Any:
        raise self._error


def _remake(yaml: str, label: str, source: str | Mapping[str, Any], settings: tuple[str, ...]) -> object:
    try:
        handle = call_for_handle("eos_parse", string(yaml))
    except EosError as error:
        if error.code == Status.RUNTIME:
            return _Unusable(error)
        model = Model(source, *settings, label=label)
        if model.to_yaml() != yaml:
            raise EosError(Status.INPUT, f"the model {label} has changed since it was pickled") from None
        return model

    model = Model.__new__(Model)
    with Resource(handle, "eos_close_model") as resolved:
        model._edit(resolved, (), label)
    model._source, model._settings = source, settings
    return model


def _as_yaml(model: Mapping[str, Any]) -> str:
    """JSON is YAML. The library then says what is wrong with it."""
    def plain(value: object) -> object:
        if isinstance(value, Mapping):
            return dict(value)
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        if isinstance(value, np.generic):
            return value.item()
        raise EosError(Status.NULL, f"a model cannot hold the {type(value).__name__} {value!r}")

    return json.dumps(model, default=plain, ensure_ascii=False, indent=1)


def _unmasked(argument: ArrayLike, name: str, unit: str) -> Array:
    values, mask = read(argument, Variable(name, unit, math.nan))
    if mask is not None and mask.any():
        raise EosError(Status.INPUT, f"{name} has masked values; leave them out")
    return values.reshape(-1)
