"""Stars and tables as input."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence

import numpy as np

from ._codes import EosError, Status
from ._library import call_for_handle, string, strings
from ._resource import Resource


class Star:
    """The zones of a file, from `read`. Each calculation reads the file anew."""

    def __init__(self, path: str, options: Sequence[str]) -> None:
        self.path = os.path.abspath(path)
        self._options = tuple(options)
        self._open().close()

    def __repr__(self) -> str:
        return f"<eos.Star {self.path!r}>"

    def _version(self) -> tuple[int, int, int] | None:
        """What changes when the file is written."""
        try:
            status = os.stat(self.path)
        except OSError:
            return None
        return status.st_ino, status.st_size, status.st_mtime_ns

    def _open(self) -> Resource:
        options = self._options
        handle = call_for_handle("eos_read_points", string(self.path), strings(options), len(options))
        return Resource(handle, "eos_close_points")


def read(
    path: str | os.PathLike[str], *, keep: str | Sequence[str] = (),
    given: str | Sequence[str] | None = None,
    map: Mapping[str, str | int] | None = None, composition: str | Mapping[str, float] | None = None,
    metals: str | Mapping[str, float] | None = None, guess: bool = False, keep_going: bool = False,
    number_fractions: bool = False, normalize: bool = False,
) -> Star:
    """Opens whatever ``--input`` reads, such as a MESA model. The keywords are the command's flags."""
    options = [f"keep={name}" for name in ([keep] if isinstance(keep, str) else keep)]
    options += [f"map={quantity}={column}" for quantity, column in (map or {}).items()]
    values = {"given": given, "composition": composition, "metals": metals}
    options += [f"{key}={_written(value)}" for key, value in values.items() if value is not None]
    switches = {
        "guess": guess, "keep-going": keep_going,
        "number-fractions": number_fractions, "normalize": normalize}
    options += [key for key, is_on in switches.items() if is_on]
    return Star(os.fspath(path), options)


def _written(value: str | Sequence[str] | Mapping[str, float]) -> str:
    if isinstance(value, str):
        return value
    if not isinstance(value, Mapping):
        return ",".join(map(str, value))
    if any(np.ndim(fraction) > 0 for fraction in value.values()):
        raise EosError(Status.INPUT, "a composition for a file has one number for each nuclide, not an array")
    return ",".join(f"{nuclide}={float(fraction)!r}" for nuclide, fraction in value.items())
