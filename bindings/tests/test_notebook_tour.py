"""Runs the tour's cells in order, and the README's Python."""

import re
from pathlib import Path

import matplotlib
import matplotlib.pyplot as plt
import nbformat
import pytest

ROOT = Path(__file__).parents[2]

matplotlib.use("Agg")
pytestmark = pytest.mark.filterwarnings("ignore::eos.EosWarning")


def labels_of_last_plot():
    return [line.get_label() for line in plt.gca().get_lines() if len(line.get_xdata()) > 10]


def test_the_tour_ends_with_two_models_along_a_star(monkeypatch):
    monkeypatch.chdir(ROOT / "examples/python")
    notebook = nbformat.read("tour.ipynb", as_version=4)
    nbformat.validate(notebook)
    variables = {}
    for cell in notebook.cells:
        if cell.cell_type == "code":
            exec(cell.source, variables)

    assert labels_of_last_plot() == ["cv@pc2010", "cv@stellar2026"]


def test_so_does_the_readme(monkeypatch, tmp_path):
    (tmp_path / "configs").symlink_to(ROOT / "configs")
    monkeypatch.chdir(tmp_path)
    plt.close("all")
    exec(re.search(r"```python\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)[1], {})

    assert labels_of_last_plot() == ["cv@pc2010", "cv@stellar2026"]
