"""Follows a manual in the current folder, as a reader would. Usage: run_docs.py PAGE

A source block is saved under the name in its first line, a `sh` block is run,
and a `text` block is what the `sh` block before it must print. A `bash` block
is for the checkout, and is left to check.sh.
"""

import re
import subprocess
import sys
from pathlib import Path

page, printed, compared = Path(sys.argv[1]), "", 0
for language, code in re.findall(r"^```(\w+)\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL):
    if language == "sh":
        printed = subprocess.run(["sh", "-ec", code], stdout=subprocess.PIPE, text=True, check=True).stdout
    elif language == "text":
        compared += 1
        if printed != code:
            sys.exit(f"{page.name} shows:\n{code}but the commands print:\n{printed}")
    elif language != "bash":
        Path(code.split()[1]).write_text(code)
if not compared:
    sys.exit(f"{page.name} shows no output to compare")
print(f"{page.name} works as typed")
