"""``python -m eos`` tells a build where the C and Fortran interfaces and the adapters are."""

import argparse
from pathlib import Path

from ._installation import prefix

# In the order in which they must be compiled.
_FORTRAN_MODULES = ("eos_c", "libeos", "eos")


def _answers(root: Path) -> dict[str, tuple[str, str]]:
    """For each option: what it means, and what it prints."""
    lib = root / "lib"
    sources = " ".join(str(root / f"share/eos/fortran/{module}.f90") for module in _FORTRAN_MODULES)
    return {
        "prefix": ("the installation, for EOS_PREFIX and CMAKE_PREFIX_PATH", str(root)),
        "cflags": ("the C compiler's flags", f"-I{root / 'include'}"),
        "libs": ("the linker's flags", f"-L{lib} -leos -Wl,-rpath,{lib}"),
        "fortran-sources": ("the Fortran module's sources, in the order to compile them", sources),
    }


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m eos", description="Prints where the parts of Eos are.")
    root = prefix()
    if root is None:
        parser.error("this copy of the package belongs to no installation of Eos")

    options = parser.add_mutually_exclusive_group(required=True)
    for name, (meaning, answer) in _answers(root).items():
        options.add_argument(f"--{name}", dest="answer", action="store_const", const=answer, help=meaning)
    print(parser.parse_args().answer)


if __name__ == "__main__":
    main()
