"""Runs the C library's calculations so that Ctrl-C stops them, and reads their tables."""

from __future__ import annotations

import ctypes
import threading
import warnings
from collections.abc import Iterable, Sequence
from ctypes import byref, c_char_p, c_int, c_size_t, c_void_p
from enum import IntFlag

import numpy as np

from ._codes import EosError, EosWarning
from ._library import call, call_for_handle, call_for_text, integer, strings
from ._resource import Resource
from ._table import Column, Kind, Table, count_flags

# Python handles a signal only between two waits.
_SECONDS_PER_WAIT = 0.05

# The meaning of a column that is kept from a file, as text.
_KEPT = "from the input"


class Switch(IntFlag):
    """The enum ``eos_switch``."""

    NONE = 0
    BY_TERM = 1
    NEAREST = 2
    SOLID_BY_NUMBER = 4
    WITH_CONTRAST = 8


class _Request(ctypes.Structure):
    _fields_ = [
        ("models", c_void_p), ("model_count", c_size_t), ("columns", c_void_p), ("column_count", c_size_t),
        ("switches", c_int), ("threads", c_int), ("stop", c_void_p),
    ]


def calculate(
    function: str, models: Sequence[Resource], *arguments: object,
    columns: Sequence[str] = (), switches: Switch = Switch.NONE, threads: int = 1,
) -> Table:
    """Calls a calculation of eos.h with a request and these further arguments."""
    handles = (c_void_p * len(models))(*(model._handle for model in models))
    names = strings(columns)
    outcome: list[Resource | EosError] = []

    with Resource(call_for_handle("eos_make_stop"), "eos_close_stop") as stop:
        def work() -> None:
            request = _Request(
                ctypes.addressof(handles), len(models), ctypes.addressof(names), len(columns),
                switches, thread_count, stop._handle)
            try:
                outcome.append(_owned(call_for_handle(function, byref(request), *arguments)))
            except EosError as error:
                outcome.append(error)

        # In a request, 0 would mean the default.
        thread_count = integer(threads, "threads") or -1
        worker = threading.Thread(target=work, daemon=True)
        worker.start()
        try:
            while worker.is_alive():
                worker.join(_SECONDS_PER_WAIT)
        except BaseException:
            # The worker ends by itself, and keeps its arguments alive until then.
            call("eos_request_stop", stop._handle)
            raise

    if isinstance(outcome[0], EosError):
        raise outcome[0]
    return _read(outcome[0])


def listing(function: str, *arguments: object) -> Table:
    """Calls a function of eos.h that gives a table at once."""
    return _read(_owned(call_for_handle(function, *arguments)))


def warn_of(table: Table, doubts: Iterable[str]) -> None:
    """Raises one warning for all of a call's flags and doubts, at the line that made the call."""
    sentences = [*count_flags(table), *dict.fromkeys(doubts)]
    if sentences:
        warnings.warn("\n".join(sentences), EosWarning, stacklevel=3)


def _owned(table: c_void_p) -> Resource:
    return Resource(table, "eos_close_table")


def _read(table: Resource) -> Table:
    with table:
        rows, count, notes, report = c_size_t(), c_size_t(), c_char_p(), c_char_p()
        call("eos_table_size", table._handle, byref(rows), byref(count))
        call("eos_table_notes", table._handle, byref(notes), byref(report))
        columns = dict(_read_column(table._handle, place, rows.value) for place in range(count.value))
        return Table(columns, tuple(_decoded(notes).splitlines()), _decoded(report))


def _read_column(table: c_void_p, place: int, rows: int) -> tuple[str, Column]:
    name, unit, meaning, kind = c_char_p(), c_char_p(), c_char_p(), c_int()
    call("eos_table_column", table, place, byref(name), byref(unit), byref(meaning), byref(kind))
    column = Column(np.empty(rows), _decoded(unit), _decoded(meaning), Kind(kind.value))
    if column.kind != Kind.TEXT:
        call("eos_table_numbers", table, place, column.values.ctypes.data, rows)
        return _decoded(name), column

    texts = np.array([call_for_text("eos_table_text", table, place, row) for row in range(rows)], str)
    if column.meaning == _KEPT and not _holds_identifiers(texts):
        try:
            call("eos_table_numbers", table, place, column.values.ctypes.data, rows)
            return _decoded(name), column._replace(kind=Kind.NUMBER)
        except EosError:
            pass  # It holds words, and stays text.
    return _decoded(name), column._replace(values=texts)


def _holds_identifiers(texts: Iterable[str]) -> bool:
    """A number would lose the zeros of 007, and the last digits of a Gaia source's."""
    most_digits = 15
    return any(
        text.isdigit() and (len(text) > most_digits or (len(text) > 1 and text[0] == "0")) for text in texts)


def _decoded(text: c_char_p) -> str:
    return (text.value or b"").decode()
