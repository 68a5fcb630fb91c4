"""Reads Eos's CSV and HDF5 with the Python lines of docs/output.md."""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

page = (Path(__file__).parents[2] / "docs/output.md").read_text("utf-8")
section = page[page.index("## Reading a table"):]
command, program = re.findall(r"```(?:sh|python)\n(.*?)```", section, re.S)[:2]
eos = Path(sys.argv[1]).resolve()

with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    subprocess.run([eos, *command.split()[1:]], check=True)
    names = {}
    exec(program, names)
    table, grid = names["table"], names["grid"]
    assert grid["P"].shape == (len(grid["rho"]), len(grid["T"])) == (50, 40)
    assert names["unit"] == "dyn/cm^2"
    grid["rho"], grid["T"] = np.meshgrid(grid["rho"], grid["T"], indexing="ij")
    assert set(table.dtype.names) == set(grid)
    for name in set(grid) - {"phase", "flags"}:
        np.testing.assert_array_equal(table[name], grid[name].ravel(), name)
    assert np.isnan(table["sound_speed"]).any()
    assert ((table["phase"] == "solid") == grid["phase"].ravel()).all()
    unstable = np.char.find(table["flags"], "unstable") >= 0
    assert (unstable == (grid["flags"].ravel() & 32 > 0)).all()
print("h5py and numpy read the same values")
