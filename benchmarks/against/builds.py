"""Builds the C library, the command and case.c, of a commit or of the working tree."""
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
REPOSITORY = HERE.parent.parent


@dataclass(frozen=True)
class Build:
    folder: Path

    @property
    def prefix(self) -> Path:
        return self.folder / "prefix"

    @property
    def command(self) -> Path:
        return self.folder / "command" / "eos"

    @property
    def case(self) -> Path:
        return self.folder / "case"

    def has_model(self, name: str) -> bool:
        return (self.prefix / "lib" / "eos" / "models" / f"{name}.yaml").exists()


def is_in_git(name: str) -> bool:
    asked = ["git", "-C", str(REPOSITORY), "cat-file", "-e", name]
    return subprocess.run(asked, stderr=subprocess.DEVNULL).returncode == 0


def of_commit(commit: str, folder: Path) -> Build:
    source = folder / "source"
    source.mkdir(parents=True)
    run("git", "-C", REPOSITORY, "archive", "--output", folder / "source.tar", commit)
    shutil.unpack_archive(folder / "source.tar", source)
    return of_source(source, folder)


def of_source(source: Path, folder: Path) -> Build:
    build = Build(folder)
    run("cmake", "-S", source / "bindings", "-B", folder / "cmake")
    run("cmake", "--build", folder / "cmake")
    run("cmake", "--install", folder / "cmake", "--prefix", build.prefix)
    run("dotnet", "publish", source / "src" / "Eos.Host", "--configuration", "Release",
        "--disable-build-servers", "-p:RunAnalyzers=false",
        "--artifacts-path", folder / "dotnet", "--output", build.command.parent)

    libraries = build.prefix / "lib"
    run("cc", "-O2", HERE / "case.c", f"-I{build.prefix / 'include'}",
        f"-L{libraries}", f"-Wl,-rpath,{libraries}", "-leos", "-lm", "-o", build.case)
    return build


def run(*words: object) -> None:
    """Shows a step's output only if it fails."""
    line = [str(word) for word in words]
    done = subprocess.run(line, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode != 0:
        sys.exit(f"{done.stdout}\nfailed: {' '.join(line)}")
