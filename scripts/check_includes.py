"""Has the compiler read each source of a build alone, without making code, which takes twice as long.

Usage: check_includes.py BUILD_FOLDER JOBS
"""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def compiles(entry: dict[str, str]) -> bool:
    command = entry["command"] + " -fsyntax-only"
    return subprocess.run(command, shell=True, cwd=entry["directory"], check=False).returncode == 0


def main() -> int:
    entries = json.loads((Path(sys.argv[1]) / "compile_commands.json").read_text())
    # A generated source that is not there yet is one that every build compiles alone.
    entries = [it for it in entries if Path(it["file"]).exists()]
    with ThreadPoolExecutor(int(sys.argv[2])) as pool:
        failures = list(pool.map(compiles, entries)).count(False)
    print(f"{failures} of {len(entries)} files do not compile alone")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
