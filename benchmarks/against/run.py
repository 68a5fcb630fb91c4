"""Prints the speed of the working tree over that of an earlier commit. docs/performance.md has the method."""
import argparse
import shutil
import sys
import tempfile
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, Optional

import builds
import timing
from builds import Build

EARLIER = 0
TODAY = 1
FRESH_TURNS = 9
PEER_TURNS = 3
TABLE_POINTS = 10**6


@dataclass(frozen=True)
class Case:
    """The arguments of case.c."""
    title: str
    kind: str
    species: int = 2
    model: str = "pc2010"

    def command(self, build: Build) -> list[object]:
        # The first release had no stellar2026, and skye2021 is its nearest model.
        model = self.model if build.has_model(self.model) else "skye2021"
        return [build.case, self.kind, model, self.species]


STEADY_CASES = [
    Case("batch, 1 species", "batch", species=1),
    Case("batch", "batch"),
    Case("batch, 8 species", "batch", species=8),
    Case("batch, 8 species, each point its own fractions", "batch-mixed", species=8),
    Case("batch, `skye2021`", "batch", model="skye2021"),
    Case("batch, `stellar2026`", "batch", model="stellar2026"),
    Case("one point per call", "point"),
    Case("one point per call, 8 species", "point", species=8),
    Case("one point per call, 20 species", "point", species=20),
    Case("one point per call, new fractions each time", "point-mixed"),
    Case("one point per call, 8 species, new fractions each time", "point-mixed", species=8),
    Case("one inversion from (ρ, U) per call", "invert-point"),
    Case("a batch of those inversions", "invert-batch"),
]

FIRST_CASES = [
    Case("the first 10⁴ points from C, as a batch", "small-batch"),
    Case("the first 10⁴ points from C, one per call", "point"),
    Case("the same, with starting .NET and opening the model", "start-and-point"),
]

NET_CASES = {"batch": "batch", "batch-mixed": "batch, each point its own fractions",
             "point": "one point per call", "point-mixed": "one point per call, new fractions each time"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", help="the earlier commit; it must have the C library")
    parser.add_argument("--peer", action="append", default=[], metavar="PROGRAM",
                        help="another code, which takes a case's kind and number of species, "
                             "and prints its nanoseconds per point or nothing")
    options = parser.parse_args()
    peers = [Path(peer).resolve() for peer in options.peer]
    for peer in peers:
        if not shutil.which(str(peer)):
            parser.error(f"{peer} is no program that can be run")
    if not builds.is_in_git(f"{options.commit}^{{commit}}"):
        parser.error(f"there is no commit {options.commit}")
    if not builds.is_in_git(f"{options.commit}:bindings/c/eos.h"):
        parser.error(f"the commit {options.commit} has no C library")

    with tempfile.TemporaryDirectory() as work:
        print(f"building {options.commit} and the working tree", file=sys.stderr)
        both = [builds.of_commit(options.commit, Path(work, "earlier")),
                builds.of_source(builds.REPOSITORY, Path(work, "today"))]
        print(processor())
        print_speeds(both, options.commit, peers, Path(work))
        print_large_net(both[TODAY])


def print_speeds(both: list[Build], commit: str, peers: list[Path], work: Path) -> None:
    print_head(["case", f"{commit}, ns", "today, ns", "speed-up", *(f"{peer.name}, ns" for peer in peers)])
    for case in STEADY_CASES:
        turns = timing.steady([case.command(build) for build in both])
        print_speed(case.title, turns, [time_of_peer(peer, case) for peer in peers])

    fresh_cases: dict[str, Callable[[Build], float]] = {
        **{case.title: partial(first_points_from_c, case) for case in FIRST_CASES},
        "the first 10⁴ points from Python": first_points_from_python,
        "`eos table`, 10⁶ points to CSV, the whole process": partial(whole_table, work, 1),
        "the same on two threads": partial(whole_table, work, 2),
    }
    for title, measure in fresh_cases.items():
        turns = timing.fresh([partial(measure, build) for build in both], FRESH_TURNS)
        print_speed(title, turns, [None] * len(peers))


def print_large_net(today: Build) -> None:
    print_head(["today", "20 species, ns", "the same 20 in a net of 200, ns", "ratio"])
    for kind, title in NET_CASES.items():
        turns = timing.steady([[today.case, kind, "pc2010", species, 20] for species in (20, 200)])
        print_row([title, f"{timing.best(turns, 0):.0f}", f"{timing.best(turns, 1):.0f}",
                   f"{timing.ratio(turns, 1, 0):.2f}"])


def time_of_peer(peer: Path, case: Case) -> Optional[float]:
    if case.model != "pc2010":
        return None
    times = [timing.printed([peer, case.kind, case.species]) for _ in range(PEER_TURNS)]
    return min((each for each in times if each is not None), default=None)


def first_points_from_c(case: Case, build: Build) -> float:
    with timing.start(case.command(build)) as program:
        return timing.one_pass(program)


def first_points_from_python(build: Build) -> float:
    script = builds.HERE / "first_points.py"
    package = build.prefix / "lib" / "eos" / "python"
    nanoseconds = timing.printed([sys.executable, "-B", script], python_path=package)
    assert nanoseconds is not None
    return nanoseconds


def whole_table(work: Path, threads: int, build: Build) -> float:
    output = work / "table.csv"
    start = time.perf_counter()
    builds.run(build.command, "table", "--rho", "1e2:1e9:1000", "--temperature", "316227.766:1e9:1000",
               "--composition", "c12=0.5,o16=0.5", "--number-fractions", "--threads", threads, "-o", output)
    seconds = time.perf_counter() - start
    output.unlink()
    return 1e9 * seconds / TABLE_POINTS


def processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    facts = {name.strip(): value.strip() for name, _, value in (line.partition(":") for line in lines)}
    vectors = "with" if "avx512f" in facts.get("flags", "").split() else "without"
    return f"{facts.get('model name')}, family {facts.get('cpu family')}, {vectors} AVX-512"


def print_speed(title: str, turns: timing.Turns, of_peers: list[Optional[float]]) -> None:
    print_row([title, f"{timing.best(turns, EARLIER):.0f}", f"{timing.best(turns, TODAY):.0f}",
               f"{timing.ratio(turns, EARLIER, TODAY):.2f}",
               *("" if nanoseconds is None else f"{nanoseconds:.0f}" for nanoseconds in of_peers)])


def print_head(names: list[str]) -> None:
    print()
    print_row(names)
    print("|" + "---|" * len(names))


def print_row(cells: list[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
