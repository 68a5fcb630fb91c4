"""The ``eos`` command of the wheel."""

import os
import signal
import sys

from ._installation import prefix


def main() -> None:
    """Replaces this process, so that signals, pipes and the exit code are the command's own."""
    installation = prefix()
    if installation is None or not (installation / "lib/eos/eos.dll").exists():
        sys.exit("error: this copy of the package has no eos command; install the wheel")

    # Python ignores these, and the command would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    dotnet = installation / "lib/eos/dotnet/dotnet"
    os.execv(dotnet, [str(dotnet), str(installation / "lib/eos/eos.dll"), *sys.argv[1:]])
