"""Builds the wheel: the package, and inside it an installation of Eos with its own .NET runtime."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # Before setuptools 70.1.
    from wheel.bdist_wheel import bdist_wheel

BINDINGS = Path(__file__).resolve().parent.parent
TOOLS = {"dotnet": "the .NET 10 SDK", "cmake": "CMake 3.20 or later"}


class BuildWithLibrary(build_py):
    def run(self) -> None:
        require_tools()
        super().run()
        prefix = Path(self.build_lib).resolve() / "eos" / "_prefix"
        shutil.rmtree(prefix, ignore_errors=True)
        install(prefix)
        replace_links(prefix)


class WithBinaries(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        """The package runs on any Python 3, but its library on this platform alone."""
        _, _, platform = super().get_tag()
        return "py3", "none", platform


def require_tools() -> None:
    if not (BINDINGS / "CMakeLists.txt").exists():
        raise SystemExit("error: bindings/python is built in place, in a clone of the whole repository")
    for program, what in TOOLS.items():
        if shutil.which(program) is None:
            raise SystemExit(f"error: building the wheel needs {what}, and '{program}' is not on the PATH")


def install(prefix: Path) -> None:
    # A compiled Fortran module would suit one compiler only, so the wheel has its sources.
    options = ["-DEOS_SELF_CONTAINED=ON", "-DCMAKE_Fortran_COMPILER=NOTFOUND"]
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["cmake", "-S", str(BINDINGS), "-B", build, *options], check=True)
        subprocess.run(["cmake", "--build", build], check=True)
        subprocess.run(["cmake", "--install", build, "--prefix", str(prefix)], check=True)


def replace_links(prefix: Path) -> None:
    """A wheel holds no links, and a copy of the library would start a second .NET."""
    shutil.rmtree(prefix / "share/eos/mesa/lib")

    # The linker follows a script as it would a link.
    link = prefix / "lib/libeos.so"
    library = link.resolve().name
    link.unlink()
    link.write_text(f"INPUT({library})\n")


setup(distclass=WithBinaries, cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": WheelForAnyPython})
