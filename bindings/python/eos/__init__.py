"""An equation of state for dense, fully ionized plasma. Units are cgs."""

from ._api import Plasma, Selection, Species, flag_names
from ._codes import ArgumentError, EosError, EosWarning, Flag, Given, InputError, Phase, Status
from ._inputs import Array
from ._model import Model
from ._several import compare, models, terms
from ._star import Star, read
from ._table import Table

__version__ = "1.1.0"

__all__ = [
    "ArgumentError", "Array", "EosError", "EosWarning", "Flag", "Given", "InputError", "Model", "Phase",
    "Plasma", "Selection", "Species", "Star", "Status", "Table", "compare", "flag_names", "models", "read",
    "terms",
]
