"""Python keeps its signals, and its workers are refused or served, never left to hang."""

import multiprocessing
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

import eos

# Ends a wait for a process that hangs.
PATIENCE_SECONDS = 120


def pressure(rho: float) -> float:
    return float(eos.Model("pc2010").bind("c12").select("P").evaluate(rho, 1e7, [1.0])["P"])


def run(*lines: str) -> "subprocess.CompletedProcess[str]":
    """Runs a script in an interpreter that has not yet called Eos."""
    script = "\n".join(["import eos, multiprocessing, os, signal, sys", *lines])
    return subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, timeout=PATIENCE_SECONDS)


class StartUp(unittest.TestCase):
    def test_dotnets_files_do_not_come_out_of_the_programs_limit(self) -> None:
        result = run(
            "import resource",
            "_, hard_limit = resource.getrlimit(resource.RLIMIT_NOFILE)",
            "resource.setrlimit(resource.RLIMIT_NOFILE, (512, hard_limit))",
            "eos.Model('pc2010')",
            "print(len([open(os.devnull) for _ in range(500)]))")
        self.assertEqual(result.stdout.strip(), "500", result.stderr)

    def test_a_handler_installed_while_another_thread_starts_is_kept(self) -> None:
        result = run(
            "import threading",
            "def caught(): return int(open('/proc/self/status').read().split('SigCgt:')[1].split()[0], 16)",
            "starter = threading.Thread(target=eos.Model, args=['pc2010'])",
            "starter.start()",
            "while starter.is_alive() and not caught() >> (signal.SIGTERM - 1) & 1: pass",
            "signal.signal(signal.SIGTERM, lambda *_: print('saved'))",
            "starter.join()",
            "signal.raise_signal(signal.SIGTERM)")
        self.assertEqual(result.stdout.strip(), "saved", result.stderr)


class Forks(unittest.TestCase):
    def test_a_forked_pool_is_told_to_spawn(self) -> None:
        before = pressure(1e6)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            with self.assertRaisesRegex(eos.EosError, "spawn") as caught:
                pool.map_async(pressure, [1e6, 1e7]).get(PATIENCE_SECONDS)
        self.assertEqual(caught.exception.code, eos.Status.RUNTIME)
        self.assertEqual(pressure(1e6), before)

    def test_a_spawned_pool_works(self) -> None:
        expected = pressure(1e6)
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            self.assertEqual(pool.map_async(pressure, [1e6]).get(PATIENCE_SECONDS), [expected])

    def test_a_fork_before_the_first_call_works(self) -> None:
        result = run(
            "def unit(name): return eos.Model('pc2010').bind('c12').unit(name)",
            "with multiprocessing.get_context('fork').Pool(1) as pool: print(*pool.map(unit, ['T']))")
        self.assertEqual(result.stdout, "K\n", result.stderr)

    def test_a_child_frees_its_objects_in_silence(self) -> None:
        result = run(
            "model = eos.Model('pc2010')",
            "plasma = model.bind('c12')",
            "selection = plasma.select('P')",
            "if os.fork() == 0:",
            "    model.close()",
            "    del plasma",
            "    sys.exit()",
            "print(os.wait()[1], plasma.unit('T'), model.warnings)")
        self.assertEqual((result.stdout, result.stderr), ("0 K []\n", ""))

    def test_terminating_a_child_spares_the_parent(self) -> None:
        result = run(
            "eos.Model('pc2010')",
            "child = multiprocessing.get_context('fork').Process(target=signal.pause)",
            "child.start()",
            "child.terminate()",
            "child.join()",
            "print(child.exitcode)")
        self.assertEqual(result.stdout, f"{-signal.SIGTERM}\n", result.stderr)


class Signals(unittest.TestCase):
    def ending(self, sent: signal.Signals, handler: str) -> int:
        """Sends one signal to a script that waits for input, which .NET's handlers would leave waiting."""
        script = "\n".join([
            "import eos, os, signal, sys",
            f"signal.signal({sent.value}, {handler})",
            "eos.Model('pc2010')",
            "print(flush=True)",
            "os.read(0, 1)"])
        pipe = subprocess.PIPE
        with subprocess.Popen([sys.executable, "-c", script], stdin=pipe, stdout=pipe, stderr=pipe) as child:
            assert child.stdout
            child.stdout.readline()
            while child.poll() is None and "(sleeping)" not in Path(f"/proc/{child.pid}/status").read_text():
                time.sleep(0.01)
            child.send_signal(sent)
            return child.wait(PATIENCE_SECONDS)

    def test_the_first_interrupt_ends_it(self) -> None:
        self.assertEqual(self.ending(signal.SIGINT, "signal.default_int_handler"), -signal.SIGINT)

    def test_the_first_termination_ends_it(self) -> None:
        self.assertEqual(self.ending(signal.SIGTERM, "signal.SIG_DFL"), -signal.SIGTERM)

    def test_the_first_termination_reaches_its_handler(self) -> None:
        self.assertEqual(self.ending(signal.SIGTERM, "lambda *_: sys.exit(7)"), 7)


if __name__ == "__main__":
    unittest.main()
