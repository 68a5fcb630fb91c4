"""The constants of eos.h, and the exception that carries its error codes."""

from enum import IntEnum, IntFlag
from typing import Any


class Status(IntEnum):
    """How a call ended."""

    OK = 0
    INPUT = 1
    NULL = 2
    HANDLE = 3
    FAILURE = 4
    RUNTIME = 5
    STOPPED = 6


class Given(IntEnum):
    """The pair that an inversion starts from, in the order it is passed."""

    RHO_T = 0
    RHO_U = 1
    RHO_P = 2
    RHO_S = 3
    P_T = 4
    P_S = 5
    RHO_H = 6
    P_H = 7
    T_H = 8


class Phase(IntEnum):
    """The values of the quantity ``phase``."""

    LIQUID = 0
    SOLID = 1


class Flag(IntFlag):
    """The quantity ``flags`` is a sum of these."""

    PARTLY_IONIZED = 1
    PAIRS = 2
    QUANTUM_LIQUID = 4
    FIT_RANGE = 8
    PHASE_FORCED = 16
    UNSTABLE = 32
    INVALID = 64
    TWO_PHASE = 128
    NO_SOLUTION = 256
    ILL_CONDITIONED = 512
    PHOTONS = 1024
    NEUTRONS = 2048
    CONTINUED = 4096
    SEVERAL_SOLUTIONS = 8192


class EosError(Exception):
    """A failed call. ``code`` says which kind, and the text says why.

    Bad input is also a ValueError, and a missing or misplaced argument a TypeError.
    """

    def __new__(cls, *arguments: Any, **keywords: Any) -> "EosError":
        # A user's subclass may take any arguments.
        if cls is not EosError:
            return super().__new__(cls)
        kinds: dict[object, type[EosError]] = {Status.INPUT: InputError, Status.NULL: ArgumentError}
        return super().__new__(kinds.get(arguments[0] if arguments else keywords.get("code"), cls))

    def __init__(self, code: Status, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message


class InputError(EosError, ValueError):
    """An unknown name, a value out of range, or a fault in a file."""


class ArgumentError(EosError, TypeError):
    """An argument that is missing, of the wrong type, or of no use beside the others."""


class EosWarning(UserWarning):
    """A result has flagged points, or its model or input is in doubt."""
