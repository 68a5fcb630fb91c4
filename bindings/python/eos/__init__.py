"""An equation of state for dense, fully ionized plasma. Units are cgs."""

from ._api import Model, Plasma, Selection, Species, flag_names
from ._codes import EosError, Flag, Given, Phase, Status
from ._inputs import Array

__all__ = [
    "Array", "EosError", "Flag", "Given", "Model", "Phase", "Plasma", "Selection", "Species", "Status",
    "flag_names",
]
