"""Turns what a caller passes into cgs numbers and a mask, or refuses it. No package of units is required."""

from __future__ import annotations

import importlib
import re
from collections import Counter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._codes import EosError, Status

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]


class Variable(NamedTuple):
    """What an argument stands for."""

    name: str
    unit: str  # spelled so that astropy, pint and unyt all read it
    stand_in: float  # any accepted value, for points that are masked


class Input(NamedTuple):
    """An argument in cgs. The mask has the values' shape, or is None if the argument could hold none."""

    values: Array
    mask: Mask | None


def read(argument: Any, variable: Variable) -> Input:
    """Reads numbers, quantities, masked arrays, and lists of them."""
    if isinstance(argument, (list, tuple)) and not set(map(type, argument)) <= {float, int, np.float64}:
        return _read_each(argument, variable)

    # xarray wraps the quantities of pint.
    if hasattr(argument, "dims") and hasattr(getattr(argument, "data", None), "units"):
        return read(argument.data, variable)

    # numpy.ma hides the unit of a quantity that it masks.
    if type(argument) is np.ma.MaskedArray and unit_of(bare := _without_mask(argument)) is not None:
        values = read(bare, variable).values
        return Input(values, _mask_of(argument, values.shape))

    unit = unit_of(argument)
    if unit is None:
        return _read_bare(argument, variable)
    if type(unit).__module__.startswith("astropy"):
        return _read_astropy(argument, variable)
    if hasattr(argument, "to"):
        return _read_pint_or_unyt(argument, variable)
    _check_label(str(unit), variable)
    return _read_bare(argument, variable)


def unit_of(argument: Any) -> Any:
    """The unit that an array carries, or None."""
    for attribute in "unit", "units":
        unit = getattr(argument, attribute, None)
        if unit is not None:
            return unit
    return None


def _without_mask(masked: Any) -> Any:
    """What numpy.ma wraps. Of an astropy column it keeps the unit only as a private attribute of its own."""
    unit = getattr(masked, "_unit", None)
    if unit is None or unit_of(masked.data) is not None:
        return masked.data
    return np.asarray(masked.data) << unit


def _read_each(elements: list[Any] | tuple[Any, ...], variable: Variable) -> Input:
    """numpy would drop the units and masks of a list's elements."""
    parts = [read(element, variable) for element in elements]
    if len({part.values.shape for part in parts}) > 1:
        raise _refusal(variable, "has rows of different lengths")
    values = np.array([part.values for part in parts], np.float64)
    if all(part.mask is None for part in parts):
        return Input(values, None)
    masks = [np.zeros(part.values.shape, bool) if part.mask is None else part.mask for part in parts]
    return Input(values, np.array(masks))


def _read_astropy(argument: Any, variable: Variable) -> Input:
    """A Quantity, or anything else with an astropy unit, such as a table's column."""
    units = importlib.import_module("astropy.units")
    values, mask = _read_bare(argument, variable)
    try:
        # What lies under a mask may overflow. Elsewhere the library refuses the infinity.
        with np.errstate(all="ignore"):
            converted = argument.unit.to(units.Unit(variable.unit), values, units.temperature())
    except (ValueError, TypeError) as error:
        raise _wrong_unit(argument.unit, variable) from error
    return Input(np.asarray(converted, np.float64), mask)


def _read_pint_or_unyt(argument: Any, variable: Variable) -> Input:
    try:
        # Both would convert single precision in single precision, where a pressure may overflow.
        is_narrow = getattr(argument, "dtype", None) in (np.float16, np.float32)
        wide = argument.astype(np.float64) if is_narrow else argument
        converted = wide.to(variable.unit or "dimensionless")
    except Exception as error:  # Their errors have no other base in common.
        raise _wrong_unit(unit_of(argument), variable) from error
    return _read_bare(getattr(converted, "magnitude", converted), variable)


def _check_label(label: str, variable: Variable) -> None:
    """A unit that is only text, as in netCDF and xarray, cannot be converted."""
    if label.strip() and _powers(label) != _powers(variable.unit):
        wanted = f"in {variable.unit}" if variable.unit else "without a unit"
        raise _refusal(variable, f"is labelled {label!r}, which Eos cannot convert: pass numbers {wanted}")


def _powers(unit: str) -> dict[str, int]:
    """Each symbol's power, so that erg/g/K, erg/(g*K) and erg g-1 K-1 are one unit."""
    powers: Counter[str] = Counter()
    for position, part in enumerate(unit.replace("**", "").replace("^", "").split("/")):
        sign = 1 if position == 0 else -1
        for factor in re.findall(r"[^\s*.()]+", part):
            # Anything else, such as a number, stays a symbol of its own and matches no unit of ours.
            match = re.fullmatch(r"([A-Za-z]+)(-?\d+)?", factor)
            symbol, power = (match[1], int(match[2] or 1)) if match else (factor, 1)
            powers[symbol] += sign * power
    return {symbol: power for symbol, power in powers.items() if symbol != "1"}


def _read_bare(argument: Any, variable: Variable) -> Input:
    """Reads the numbers and the mask, whatever the unit."""
    try:
        array = np.asarray(getattr(argument, "unmasked", argument))
    except (ValueError, TypeError) as error:
        raise _refusal(variable, f"is not an array of numbers: {error}") from error

    mask = _mask_of(argument, array.shape)
    if array.dtype != object or array.ndim == 0:
        return Input(_real_numbers(array, variable), mask)

    # Each object may have a unit or a mask of its own.
    objects = array if mask is None else np.where(mask, np.nan, array)
    values, own_mask = _read_each(objects.tolist(), variable)
    if own_mask is not None:
        mask = own_mask if mask is None else mask | own_mask
    return Input(values, mask)


def _mask_of(argument: Any, shape: tuple[int, ...]) -> Mask | None:
    mask = getattr(argument, "mask", None)
    # In pandas, mask is a method.
    if not isinstance(mask, (np.ndarray, np.bool_)) or mask.dtype != bool:
        return None
    return np.broadcast_to(mask, shape)


def _real_numbers(array: NDArray[Any], variable: Variable) -> Array:
    kind = array.dtype.kind
    if kind == "c":
        if np.any(array.imag != 0):
            raise _refusal(variable, "is complex, and its imaginary part would be lost")
        array = array.real
    # True and False may pick a pure species, but are no density or temperature.
    if kind in "mMV" or (kind == "b" and variable.unit):
        raise _refusal(variable, f"must hold real numbers, not {array.dtype}")
    try:
        return np.asarray(array, np.float64)
    except (ValueError, TypeError, OverflowError) as error:
        raise _refusal(variable, f"must hold real numbers: {error}") from error


def _wrong_unit(unit: object, variable: Variable) -> EosError:
    found = f"the unit {unit}" if str(unit) else "a quantity without dimension"
    wanted = variable.unit or "a pure number"
    return _refusal(variable, f"has {found}, which cannot be converted to {wanted}")


def _refusal(variable: Variable, problem: str) -> EosError:
    return EosError(Status.INPUT, f"{variable.name} {problem}")
