"""Where the library, the command and the other interfaces are."""

from __future__ import annotations

from pathlib import Path

LIBRARY = "libeos.so.1"

_PACKAGE = Path(__file__).resolve().parent


def prefix() -> Path | None:
    """The installation that this package belongs to; None for a bare copy of the package."""
    in_wheel = _PACKAGE / "_prefix"

    # CMake installs the package in lib/eos/python.
    around = (_PACKAGE / "../../../..").resolve()
    return next((folder for folder in (in_wheel, around) if (folder / "lib" / LIBRARY).exists()), None)
