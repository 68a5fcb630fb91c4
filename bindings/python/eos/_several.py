"""What concerns several models."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any

from numpy.typing import ArrayLike

from . import _where
from ._codes import EosError, Status
from ._model import Model, names_of, on_points
from ._native import listing, warn_of
from ._star import Star
from ._table import Table


def models() -> Table:
    """The named models."""
    return listing("eos_list_models")


def terms() -> Table:
    """Every term of the standard plugins, and of those in ``EOS_PLUGIN_PATH``."""
    return listing("eos_list_terms", None)


def compare(
    models: Sequence[Model | str | os.PathLike[str] | Mapping[str, Any]], star: Star | None = None, *,
    composition: _where.Composition | None = None, columns: str | Sequence[str] = (), threads: int = 1,
    **pair: ArrayLike,
) -> Table:
    """Models side by side, at points as for `Model.at`, in columns such as ``cv@pc2000.diff``.

    It prints as the command's report. Models of one name need a ``label`` each.
    """
    if isinstance(models, (str, Mapping, Model)):
        raise EosError(Status.NULL, 'give a list of models, as in ["pc2010", "pc2000"]')
    opened = [each if isinstance(each, Model) else Model(each) for each in models]
    names = [model.name for model in opened]
    if len(set(names)) < len(names):
        advice = 'tell them apart, as in model.with_settings(label="other")'
        raise EosError(Status.INPUT, f"the models are called {', '.join(names)}; {advice}")

    chosen = names_of(columns)
    where = _where.states(star, pair, composition)
    table = on_points("eos_compare", opened, where, columns=chosen and [*chosen, "flags"], threads=threads)
    warn_of(table, table.notes)
    return table
