"""Compares what the test programs write with what the eos command prints.

    against_cli.py prepare EOS     writes points.txt and expected.json
    against_cli.py compare FILE... compares rows of the form: case point values... =flag|names
    against_cli.py ranks EOS FILE  compares the output of examples/fortran
"""

import json
import math
import random
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

COLUMNS = "rho,T,P,U,S,cv,mu.c12,phase,flags"
SETTINGS = ["--set", "radiation=on", "--set", "mine.formula=1e-3 * log1p(Gamma)"]
POINTS = 2101  # more than one worker's share, and no multiple of a vector's width
PHASES = {"liquid": "0", "solid": "1"}


def table(eos: str, options: Sequence[str], rows: str = "") -> list[list[str]]:
    run = subprocess.run([eos, "table", *options], input=rows, text=True, capture_output=True)
    if run.returncode != 0:
        sys.exit(run.stderr)
    return [line.split(",") for line in run.stdout.splitlines() if not line.startswith("#")][1:]


def prepare(eos: str) -> None:
    def solve(header: str, rows: Sequence[Sequence[float]], *options: str) -> list[list[str]]:
        text = "\n".join([f"{header},c12,o16", *(",".join(map(repr, row)) for row in rows), ""])
        return table(eos, ["--input", "-", *SETTINGS, "--columns", COLUMNS, *options], text)

    draw = random.Random(1)
    states = [(10 ** draw.uniform(3, 9), 10 ** draw.uniform(5.5, 9)) for _ in range(POINTS)]
    x = [(carbon, 1 - carbon) for carbon in (draw.randint(1, 16) / 16 for _ in states)]
    batch = solve("rho,T", [(*state, *row) for state, row in zip(states, x)])
    points = [dict(zip(COLUMNS.split(","), map(float, row[:5]))) for row in batch]
    for point in points:
        point["H"] = point["U"] + point["P"] / point["rho"]
    points[-1]["U"] = -1e30  # below the ground state
    expected = {"batch": batch, "workers": batch, "threads": batch, "point": batch}
    expected["shared"] = solve("rho,T", [(*state, *x[0]) for state in states])
    for pair in "rho,U", "rho,P", "rho,S", "P,T", "P,S", "rho,H", "P,H", "T,H":
        a, b = pair.split(",")
        given = [(p[a], p[b], *row) for p, row in zip(points, x)]
        expected[pair.replace(",", "-")] = solve(pair, given, "--given", pair)
    halved = [(p["rho"], p["U"] / 2, *row) for p, row in zip(points, x)]
    # The command's first column is then asked.U, which a library's caller has already.
    expected["nearest"] = [row[1:] for row in solve("rho,U", halved, "--given", "rho,U", "--nearest")]
    if not any("no-solution" in row[-1] and float(row[1]) == 100 for row in expected["nearest"]):
        sys.exit("no halved energy is answered with the coldest state")
    guessed = [(p["rho"], p["U"], 1.01 * p["T"], *row) for p, row in zip(points, x)]
    expected["guess"] = solve("rho,U,T", guessed, "--given", "rho,U", "--guess")
    Path("expected.json").write_text(json.dumps(expected))
    lines = [" ".join(map(repr, (*p.values(), *row))) for p, row in zip(points, x)]
    Path("points.txt").write_text("\n".join([str(POINTS), *lines, ""]))


def agree(found: Sequence[str], wanted: Sequence[str], tolerance: float) -> bool:
    pairs = zip(map(float, found), (float(PHASES.get(text, text)) for text in wanted))
    return len(found) == len(wanted) and all(
        math.isclose(a, b, rel_tol=tolerance) or math.isnan(a) and math.isnan(b) for a, b in pairs)


def compare(file: str) -> None:
    cases = json.loads(Path("expected.json").read_text())
    expected = {(case, i): row for case, rows in cases.items() for i, row in enumerate(rows)}
    if Path(file).name.startswith("python"):  # it has no one-point call
        expected = {key: row for key, row in expected.items() if key[0] != "point"}
    count = len(expected)
    for line in Path(file).read_text().splitlines():
        case, index, *values, flags = line.split()
        wanted = expected.pop((case, int(index)))
        if flags != f"={wanted[-1]}" or not agree(values, wanted[:-1], 0):
            sys.exit(f"{file}: {line}\nbut the command prints: {' '.join(wanted)}")
    if expected:
        sys.exit(f"{file}: {len(expected)} rows are missing")
    print(f"{file}: {count} rows agree with the command")


def ranks(eos: str, file: str) -> None:
    rows = [line.split() for line in Path(file).read_text().splitlines()]
    if sorted(row[:2] for row in rows) != [["0", "pc2010"], ["1", "skye2021"]]:
        sys.exit(f"{file}: expected one line from each of two ranks, not {rows}")
    for _, model, rho, energy, *found in rows:
        options = ["--model", model, "--rho", rho, "--energy", energy, "--composition", "c12=0.5,o16=0.5"]
        wanted = table(eos, [*options, "--columns", "T,P"])[0]
        # The example starts from a guess and the command does not, so the searches stop apart.
        if not agree(found, wanted, 1e-7):
            sys.exit(f"{file}: {model} gives {found}, but the command prints {wanted}")
    print(f"{file}: both ranks agree with the command")


if __name__ == "__main__":
    verb, *arguments = sys.argv[1:]
    if verb == "prepare":
        prepare(*arguments)
    elif verb == "ranks":
        ranks(*arguments)
    else:
        for name in arguments:
            compare(name)
