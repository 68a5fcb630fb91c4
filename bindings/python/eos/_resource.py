"""A handle of the C library, which is closed when its owner is collected."""

from __future__ import annotations

import weakref
from ctypes import c_void_p
from typing import Any, TypeVar

from ._library import call

_Self = TypeVar("_Self", bound="Resource")


class Resource:
    def __init__(self, handle: c_void_p, closer: str) -> None:
        self._handle = handle
        self._finalizer = weakref.finalize(self, call, closer, handle)
        self._finalizer.atexit = False

    def close(self) -> None:
        """Frees it now instead of when it is collected. What was made from it stays usable."""
        self._finalizer()

    def __reduce__(self) -> tuple[Any, ...]:
        raise TypeError(f"a {type(self).__name__} cannot be pickled; send the Model, and bind it there")

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()
