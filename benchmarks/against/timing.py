"""Times several programs in turns. Every time is in nanoseconds per point."""
import os
import statistics
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from typing import Callable, Optional, Sequence

# Long enough for .NET to have optimised the code of any release.
WARM_UP_SECONDS = 1.5
TIMED_SECONDS = 2.0
LEAST_TURNS = 5

# Where a process's stack and arrays happen to lie moves its speed by several percent.
PROCESSES = 3

# A row for each turn, with a time for each program.
Turns = list[list[float]]


def steady(commands: Sequence[Sequence[object]]) -> Turns:
    """Programs that make one pass for each line of input, as case.c does."""
    turns: Turns = []
    for _ in range(PROCESSES):
        with ExitStack() as stack:
            programs = [stack.enter_context(start(command)) for command in commands]
            for program in programs:
                repeat(lambda: [one_pass(program)], WARM_UP_SECONDS)

            # On one core, so that they share its slow spells.
            for program in programs:
                os.sched_setaffinity(program.pid, {max(os.sched_getaffinity(0))})
            turns += repeat(lambda: [one_pass(program) for program in programs], TIMED_SECONDS)
    return turns


def fresh(measures: Sequence[Callable[[], float]], turns: int) -> Turns:
    """Measures that each start a new process."""
    return [[measure() for measure in measures] for _ in range(turns)]


def printed(command: Sequence[object], python_path: Optional[Path] = None) -> Optional[float]:
    """The time that a program prints, if it prints one."""
    environment = {**os.environ, "PYTHONPATH": str(python_path)} if python_path else None
    words = [str(word) for word in command]
    output = subprocess.check_output(words, text=True, env=environment)
    return float(output) if output.strip() else None


def best(turns: Turns, program: int) -> float:
    return min(turn[program] for turn in turns)


def ratio(turns: Turns, above: int, below: int) -> float:
    """The middle one of the turns' own ratios."""
    return statistics.median(turn[above] / turn[below] for turn in turns)


def start(command: Sequence[object]) -> "subprocess.Popen[str]":
    words = [str(word) for word in command]
    return subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def one_pass(program: "subprocess.Popen[str]") -> float:
    assert program.stdin and program.stdout
    print(file=program.stdin, flush=True)
    line = program.stdout.readline()
    if not line:
        sys.exit(f"failed: {program.args!r}")
    return float(line)


def repeat(turn: Callable[[], list[float]], seconds: float) -> Turns:
    turns: Turns = []
    end = time.monotonic() + seconds
    while time.monotonic() < end or len(turns) < LEAST_TURNS:
        turns.append(turn())
    return turns
