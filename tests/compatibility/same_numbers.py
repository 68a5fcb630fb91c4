"""Compares two outputs, without their comments: words exactly, and numbers to what holds on any processor."""
import math
import re
import sys
from pathlib import Path

NUMBER = re.compile(r"(?<![\w.])(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")
RELATIVE = 1e-9
# Relative differences between models are rounding noise where the models agree.
ABSOLUTE = 1e-13


def read(path):
    return [line for line in Path(path).read_text("utf-8").splitlines() if not line.startswith("#")]


def same(expected, actual):
    if NUMBER.sub("0", expected) != NUMBER.sub("0", actual):
        return False
    pairs = zip(NUMBER.findall(expected), NUMBER.findall(actual))
    return all(math.isclose(float(a), float(b), rel_tol=RELATIVE, abs_tol=ABSOLUTE) for a, b in pairs)


def compare(expected_path, actual_path):
    expected = read(expected_path)
    actual = read(actual_path)
    if not expected:
        sys.exit(f"{expected_path} is empty")
    for number, (released, printed) in enumerate(zip(expected, actual), start=1):
        if not same(released, printed):
            sys.exit(f"{expected_path}:{number}:\n  the release: {released}\n  this build:  {printed}")
    if len(expected) != len(actual):
        sys.exit(f"{expected_path} has {len(expected)} lines, and this build prints {len(actual)}")


compare(*sys.argv[1:])
