"""Loads libeos and turns its error codes into exceptions."""

import ctypes
import functools
import os
from collections.abc import Sequence
from ctypes import c_char_p, c_double, c_int, c_size_t, c_void_p

from ._codes import EosError, Status
from ._installation import LIBRARY, prefix
from ._wording import for_python

_TYPES = {"p": c_void_p, "n": c_size_t, "i": c_int, "d": c_double}
_SIGNATURES = {
    "eos_open": "ppnp",
    "eos_bind": "ppnp",
    "eos_bind_species": "ppppnp",
    "eos_select": "ppnp",
    "eos_invert": "pinpppnpppnip",
    "eos_invert_nearest": "pinpppnpppnip",
    "eos_unit": "ppp",
    "eos_flag_names": "ip",
    "eos_warnings": "pp",
    "eos_plasma_warnings": "pp",
    "eos_close_model": "p",
    "eos_close_plasma": "p",
    "eos_close_selection": "p",
    "eos_parse": "pp",
    "eos_edit": "pppnp",
    "eos_describe": "pp",
    "eos_list_models": "p",
    "eos_list_terms": "pp",
    "eos_list_columns": "pp",
    "eos_make_points": "inpppnpnp",
    "eos_read_points": "ppnp",
    "eos_make_stop": "p",
    "eos_request_stop": "p",
    "eos_tabulate": "ppp",
    "eos_compare": "ppp",
    "eos_sensitivity": "ppp",
    "eos_melt": "ppp",
    "eos_freeze": "ppp",
    "eos_phase_diagram": "ppndpnpnp",
    "eos_check": "pp",
    "eos_table_size": "ppp",
    "eos_table_column": "pnpppp",
    "eos_table_numbers": "pnpn",
    "eos_table_text": "pnnp",
    "eos_table_notes": "pppp",
    "eos_close_points": "p",
    "eos_close_stop": "p",
    "eos_close_table": "p",
}


@functools.cache
def _library() -> ctypes.CDLL:
    installation = prefix()
    path = os.environ.get("EOS_LIBRARY") or (str(installation / "lib" / LIBRARY) if installation else LIBRARY)
    try:
        library = ctypes.CDLL(path)
    except OSError as error:
        raise EosError(Status.RUNTIME, f"{error}; set EOS_LIBRARY to the path of {LIBRARY}") from error
    for name, signature in _SIGNATURES.items():
        getattr(library, name).argtypes = [_TYPES[letter] for letter in signature]
    library.eos_message.restype = c_char_p
    return library


def call(function: str, *arguments: object) -> None:
    """Calls a function of eos.h, with the interpreter's lock released."""
    library = _library()
    status = getattr(library, function)(*arguments)
    if status != Status.OK:
        raise EosError(Status(status), for_python(library.eos_message().decode(errors="replace")))


def call_for_handle(function: str, *arguments: object) -> c_void_p:
    handle = c_void_p()
    call(function, *arguments, ctypes.byref(handle))
    return handle


def call_for_text(function: str, *arguments: object) -> str:
    text = c_char_p()
    call(function, *arguments, ctypes.byref(text))
    return (text.value or b"").decode()


def string(text: object) -> bytes:
    if not isinstance(text, str):
        raise EosError(Status.NULL if text is None else Status.INPUT, f"expected a name, not {text!r}")
    if "\0" in text:
        raise EosError(Status.INPUT, f"{text!r} holds a null character")
    return text.encode()


def strings(texts: Sequence[str]) -> "ctypes.Array[c_char_p]":
    return (c_char_p * len(texts))(*map(string, texts))


def integer(value: float, name: str) -> int:
    """Refuses what would silently be wrapped around or rounded."""
    if not -2**31 <= value < 2**31:
        raise EosError(Status.INPUT, f"{name} = {value} is out of range")
    if value != int(value):
        raise EosError(Status.INPUT, f"{name} = {value} is not a whole number")
    return int(value)
