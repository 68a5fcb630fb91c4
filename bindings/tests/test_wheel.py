"""What holds only of the installed wheel."""

import os
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

import eos

PRESSURE = "import eos; print(eos.Model('pc2010').bind('c12').select('P').evaluate(1e6, 1e7, [1])['P'])"


def run(*command: str, **variables: str) -> "subprocess.CompletedProcess[str]":
    return subprocess.run(command, env={**os.environ, **variables}, capture_output=True, text=True)


class WheelTests(unittest.TestCase):
    def test_the_runtime_in_use_is_the_wheels(self) -> None:
        self.assertIsNone(shutil.which("dotnet"))
        eos.Model("pc2010")
        mapped = {line.split(maxsplit=5)[-1] for line in Path("/proc/self/maps").read_text().splitlines()}
        runtime = [Path(path) for path in mapped if path.endswith(("libcoreclr.so", "libhostfxr.so"))]

        self.assertEqual(2, len(runtime))
        for path in runtime:
            self.assertIn(Path(eos.__file__).resolve().parent, path.parents)

    def test_another_dotnet_root_does_no_harm(self) -> None:
        self.assertEqual(0, run(sys.executable, "-c", PRESSURE, DOTNET_ROOT="/nowhere").returncode)
        self.assertEqual(0, run("eos", "models", DOTNET_ROOT="/nowhere").returncode)

    def test_eos_library_overrides_the_wheels(self) -> None:
        refused = run(sys.executable, "-c", PRESSURE, EOS_LIBRARY="/nowhere/libeos.so")
        self.assertIn("/nowhere/libeos.so", refused.stderr)

    def test_the_command_has_the_packages_numbers(self) -> None:
        table = run("eos", *"table --rho 1e6 --temperature 1e7 --composition c12 --columns P".split())
        self.assertEqual(float(run(sys.executable, "-c", PRESSURE).stdout), float(table.stdout.split()[-1]))

    def test_the_command_keeps_its_exit_code(self) -> None:
        refused = run("eos", "table", "--rho", "-1")
        self.assertEqual(2, refused.returncode)
        self.assertIn("rho", refused.stderr)


if __name__ == "__main__":
    unittest.main()
