"""Runs the C library's calculations so that Ctrl-C stops them, and reads their tables."""

from __future__ import annotations

import ctypes
import threading
import warnings
from collections.abc import Iterable, Sequence
from ctypes import byref, c_char_p, c_int, c_size_t, c_void_p
from enum import IntFlag
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._codes import EosError, EosWarning, Status
from ._library import call, call_for_handle, call_for_text, integer, strings
from ._resource import Resource
from ._table import Column, Kind, Table, count_flags
from ._wording import for_python

# Python handles a signal only between two waits.
_SECONDS_PER_WAIT = 0.05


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
    thread_count = integer(threads, "threads")
    if thread_count < 1:
        raise EosError(Status.INPUT, f"threads is {threads}; it must be at least 1")
    handles = (c_void_p * len(models))(*(model._handle for model in models))
    names = strings(columns)
    outcome: list[Resource | Exception] = []

    with Resource(call_for_handle("eos_make_stop"), "eos_close_stop") as stop:
        def work() -> None:
            request = _Request(
                ctypes.addressof(handles), len(models), ctypes.addressof(names), len(columns),
                switches, thread_count, stop._handle)
            try:
                outcome.append(_owned(call_for_handle(function, byref(request), *arguments)))
            except Exception as error:
                outcome.append(error)

        worker = threading.Thread(target=work, daemon=True)
        worker.start()
        try:
            while worker.is_alive():
                worker.join(_SECONDS_PER_WAIT)
        except BaseException:
            # The worker ends by itself, and keeps its arguments alive until then.
            call("eos_request_stop", stop._handle)
            raise

    if isinstance(outcome[0], Exception):
        raise outcome[0]
    return _read(outcome[0])


def listing(function: str, *arguments: object) -> Table:
    """Calls a function of eos.h that gives a table at once."""
    return _read(_owned(call_for_handle(function, *arguments)))


def warn_of(table: Table, doubts: Iterable[str], counted: str = "points") -> None:
    """Raises one warning for all of a call's flags and doubts, at the line that made the call."""
    sentences = [*count_flags(table, counted), *dict.fromkeys(doubts)]
    if sentences:
        warnings.warn("\n".join(sentences), EosWarning, stacklevel=3)


def _owned(table: c_void_p) -> Resource:
    return Resource(table, "eos_close_table")


def _read(table: Resource) -> Table:
    with table:
        rows, count = c_size_t(), c_size_t()
        notes, report, reading = c_char_p(), c_char_p(), c_char_p()
        call("eos_table_size", table._handle, byref(rows), byref(count))
        call("eos_table_notes", table._handle, byref(notes), byref(report), byref(reading))
        columns = dict(_read_column(table._handle, place, rows.value) for place in range(count.value))
        worded = tuple(for_python(_decoded(notes)).splitlines())
        return Table(columns, worded, _decoded(report), _decoded(reading))


def _read_column(table: c_void_p, place: int, rows: int) -> tuple[str, Column]:
    name, unit, meaning, kind = c_char_p(), c_char_p(), c_char_p(), c_int()
    call("eos_table_column", table, place, byref(name), byref(unit), byref(meaning), byref(kind))
    column = Column(np.empty(rows), _decoded(unit), _decoded(meaning), Kind(kind.value))
    if column.kind != Kind.TEXT:
        call("eos_table_numbers", table, place, column.values.ctypes.data, rows)
        return _decoded(name), column

    texts = np.array([call_for_text("eos_table_text", table, place, row) for row in range(rows)], str)
    try:
        call("eos_table_numbers", table, place, column.values.ctypes.data, rows)
    except EosError:
        return _decoded(name), column._replace(values=texts, texts=texts)
    if _are_labels(texts, column.values):
        return _decoded(name), column._replace(values=texts, texts=texts)
    return _decoded(name), column._replace(kind=Kind.NUMBER, texts=texts)


def _are_labels(texts: NDArray[Any], numbers: NDArray[Any]) -> bool:
    """Numbers would lose the zeros of 007, the last digits of a Gaia source, or what tells 1.1 from 1.10."""
    most_digits = 15
    whole = [text for text in (each.lstrip("+-") for each in texts) if text.isdigit()]
    if any(len(text) > most_digits or (len(text) > 1 and text[0] == "0") for text in whole):
        return True
    known = np.isfinite(numbers)
    return not known.any() or len(set(texts[known])) > len(set(numbers[known]))


def _decoded(text: c_char_p) -> str:
    return (text.value or b"").decode()
