"""The one kind of result."""

from __future__ import annotations

import html
import importlib
import math
from collections.abc import Callable, Iterator, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._codes import EosError, Flag, Phase, Status

_ROWS_AT_EACH_END = 5
_FLAG_NAMES = {flag: str(flag.name).lower().replace("_", "-") for flag in Flag}

# The units that astropy does not read as they stand. Heat per kT and ion is a pure number.
_ASTROPY_UNITS = {"erg/g/K": "erg/(g K)", "kT/ion": "", "Msun": "solMass", "Rsun": "solRad"}


class Kind(IntEnum):
    """The enum ``eos_kind``."""

    NUMBER = 0
    PHASE = 1
    FLAGS = 2
    TEXT = 3


class Column(NamedTuple):
    """A column as the library gives it: a phase and flags are still numbers."""

    values: NDArray[Any]
    unit: str = ""
    meaning: str = ""
    kind: Kind = Kind.NUMBER
    texts: NDArray[Any] | None = None


class Table:
    """Columns with the command's names: ``table.cv`` or ``table["ocp-crystal.cv"]``.

    Numbers are cgs arrays of the table's shape. ``phase`` and ``flags`` are arrays of names.
    """

    def __init__(
        self, columns: Mapping[str, Column], notes: tuple[str, ...] = (), report: str = "", reading: str = "",
        compute: Callable[[str], Column] | None = None,
    ) -> None:
        self._columns = dict(columns)
        self._compute = compute
        self._computed: dict[str, Column] = {}
        self.notes = notes
        self.report = report
        self.reading = reading

    @property
    def columns(self) -> tuple[str, ...]:
        """The names of the columns. A table of states computes any other of its model's when it is read."""
        return tuple(self._columns)

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of every column."""
        return tuple(next(iter(self._columns.values())).values.shape)

    def unit(self, name: str) -> str:
        """A column's unit; empty for a pure number."""
        return self._column(name).unit

    def text(self, name: str) -> Any:
        """A column that was kept from a file, as the file has it."""
        texts = self._column(name).texts
        if texts is None:
            raise EosError(Status.INPUT, f"the column {name!r} was computed, and has no text")
        return texts

    def has_flag(self, flag: str | Flag, column: str = "flags") -> Any:
        """Where a flag such as ``"two-phase"`` is raised. A comparison has a column for each model."""
        flag = _FLAG_NAMES.get(flag, str(flag)) if isinstance(flag, Flag) else flag
        known = {name: bit for bit, name in _FLAG_NAMES.items()}
        if flag not in known:
            raise EosError(Status.INPUT, f"unknown flag {flag!r}. Allowed: {', '.join(known)}")
        if self._column(column).kind != Kind.FLAGS:
            raise EosError(Status.INPUT, f"the column {column!r} holds no flags")
        return (np.asarray(self._column(column).values).astype(int) & known[flag] != 0)[()]

    def keys(self) -> tuple[str, ...]:
        """The columns, so that ``dict(table)`` works."""
        return self.columns

    def to_pandas(self) -> Any:
        """A DataFrame with a row for each point, and the units in ``attrs["units"]``."""
        frame = importlib.import_module("pandas").DataFrame({name: self._flat(name) for name in self})
        frame.attrs["units"] = {name: self.unit(name) for name in self}
        return frame

    def to_astropy(self) -> Any:
        """A QTable with a row for each point."""
        table = importlib.import_module("astropy.table").Table({name: self._flat(name) for name in self})
        for name, column in self._columns.items():
            table[name].unit = _ASTROPY_UNITS.get(column.unit, column.unit) or None
            table[name].description = column.meaning
        return importlib.import_module("astropy.table").QTable(table)

    def __getitem__(self, name: str) -> Any:
        return _as_read(self._column(name))[()]

    def __getattr__(self, name: str) -> Any:
        # Pickle and notebooks ask for private names, also before there are columns.
        if name.startswith("_"):
            raise AttributeError(name)
        try:
            return self[name]
        except EosError as error:
            raise AttributeError(str(error)) from None

    def __reduce__(self) -> tuple[Any, ...]:
        # Without the model and the file, which may have changed or gone when it is opened.
        return Table, ({**self._columns, **self._computed}, self.notes, self.report, self.reading)

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *(name for name in self if name.isidentifier())]

    def __repr__(self) -> str:
        if self.report:
            return self.report
        rows = [[_printable(cell) for cell in row] for row in self._shown()]
        widths = [max(len(row[place]) for row in rows) for place in range(len(rows[0]))]
        return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)

    def _repr_html_(self) -> str:
        if self.report:
            return f"<pre>{html.escape(self.report)}</pre>"
        head, *rows = ([html.escape(cell) for cell in row] for row in self._shown())
        body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows)
        return f"<table><tr><th>{'</th><th>'.join(head)}</th></tr>{body}</table>"

    def _column(self, name: str) -> Column:
        if not isinstance(name, str):
            raise EosError(Status.NULL, f"a table is indexed by a column's name, not by {name!r}")
        if name in self._columns:
            return self._columns[name]
        if self._compute is None:
            raise EosError(Status.INPUT, f"unknown column {name!r}. Allowed: {', '.join(self)}")
        if name not in self._computed:
            self._computed[name] = self._compute(name)
        return self._computed[name]

    def _flat(self, name: str) -> NDArray[Any]:
        return _as_read(self._columns[name]).reshape(-1)

    def _shown(self) -> list[list[str]]:
        """A head and rows of cells. One point is shown as a column, and a long result by its ends."""
        if self.shape == ():
            return [["column", "value", "unit"]] + [
                [name, _cell(self[name]), self.unit(name)] for name in self]

        count = math.prod(self.shape)
        is_listing = all(column.kind == Kind.TEXT for column in self._columns.values())
        is_cut = count > 2 * _ROWS_AT_EACH_END and not is_listing
        places = [*range(_ROWS_AT_EACH_END), *range(-_ROWS_AT_EACH_END, 0)] if is_cut else [*range(count)]
        columns = [
            _as_read(column._replace(values=column.values.reshape(-1)[places]))
            for column in self._columns.values()]
        rows = [[_cell(values[row]) for values in columns] for row in range(len(places))]
        if is_cut:
            rows.insert(_ROWS_AT_EACH_END, [f"({count} rows)"] + ["..."] * (len(columns) - 1))
        return [[f"{name} [{self.unit(name)}]" if self.unit(name) else name for name in self], *rows]


def count_flags(table: Table, counted: str) -> list[str]:
    """For each column of flags that has any: how many points carry each."""
    sentences = []
    for name, column in table._columns.items():
        codes = np.asarray(column.values)
        if column.kind != Kind.FLAGS or not codes.any():
            continue
        codes = codes[codes != 0].astype(int)
        raised = int(np.bitwise_or.reduce(codes))
        counts = ", ".join(
            f"{word} {np.count_nonzero(codes & bit)}" for bit, word in _FLAG_NAMES.items() if raised & bit)
        owner = f" under {name.partition('@')[2]}" if "@" in name else ""
        sentences.append(f"{codes.size} of {column.values.size} {counted} flagged{owner}: {counts}")
    return sentences


def _as_read(column: Column) -> NDArray[Any]:
    """Phases and flags become names. There are few different ones, so each is worded once."""
    if column.kind not in (Kind.PHASE, Kind.FLAGS):
        return column.values
    codes, places = np.unique(np.asarray(column.values), return_inverse=True)
    words = [_word(code, column.kind) for code in codes]
    return np.array(words, str)[places].reshape(column.values.shape)


def _word(code: float, kind: Kind) -> str:
    if kind == Kind.PHASE:
        return "" if math.isnan(code) else Phase(int(code)).name.lower()
    return "|".join(word for bit, word in _FLAG_NAMES.items() if int(code) & bit)


def _cell(value: object) -> str:
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def _printable(text: str) -> str:
    """A file's text must not steer the terminal."""
    return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in text)
