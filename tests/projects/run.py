"""Builds real projects with their own build systems, and runs their tests on the target.

usage: run.py [RECIPE or CPU ...]. Each recipe is a script in recipes/, run in a fresh copy of the
source. It prints a line `PASS name` or `FAIL name` for each test, or its test driver's own lines.
"""
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import sources  # noqa: E402
from support import ARM, BUILD, RISCV, triple  # noqa: E402

RECIPES = {path.name: path for path in sorted((Path(__file__).parent / "recipes").iterdir())}
CPUS = {"cortex-m3": ARM, "rv64imac": RISCV}
PATIENCE = 1800
# Our own lines and Automake's, and then ctest's.
RESULTS = [
    re.compile(r"^(?P<verdict>PASS|FAIL|ERROR):? (?P<name>\S+)$", re.M),
    re.compile(r"^ *\d+/\d+ Test +#\d+: (?P<name>\S+) \.*[ *]+(?P<verdict>\w+)", re.M),
]


def setting(recipe, name):
    return re.findall(rf"^# {name}: (.*)$", RECIPES[recipe].read_text(), re.M)


def run(recipe, cpu):
    """Gives the number of tests that have passed, and of those that have not."""
    folder = sources.TOP / cpu / recipe
    version = sources.unpack(setting(recipe, "package")[0], folder)
    variables = {
        **{name: value for name, value in os.environ.items() if not name.startswith("M")},
        "PATH": f"{BUILD}/bin:{os.environ['PATH']}",
        "SEMIHOST_CPU": cpu,
        "TRIPLE": triple(CPUS[cpu]),
        "TOOLCHAIN": f"{BUILD}/share/semihost/cmake/toolchain.cmake",
    }
    log = folder.with_name(f"{recipe}.log")
    with open(log, "w") as output:
        status = subprocess.call(
            ["timeout", str(PATIENCE), RECIPES[recipe]],
            cwd=folder,
            env=variables,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    text = log.read_text(errors="replace")
    results = {
        found["name"]: found["verdict"] in ("PASS", "Passed")
        for pattern in RESULTS
        for found in pattern.finditer(text)
    }
    failed = sorted(name for name, passed in results.items() if not passed)
    passed = len(results) - len(failed)
    wrong = failed or ["the recipe"] * bool(status or not results)
    row = f"{recipe} {version} on {cpu}: {passed} of {len(results)}"
    print(row + (f"\nfailed: {' '.join(wrong)}; see {log}" if wrong else ""), flush=True)
    return passed, len(wrong)


def main(words):
    unknown = set(words) - set(RECIPES) - set(CPUS)
    if unknown:
        sys.exit(f"no such recipe or CPU: {' '.join(unknown)}")
    recipes = [name for name in RECIPES if name in words] or list(RECIPES)
    cpus = [name for name in CPUS if name in words] or list(CPUS)
    sources.download({setting(recipe, "package")[0] for recipe in recipes})
    jobs = [(recipe, cpu) for recipe in recipes for cpu in cpus]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed, failed = map(sum, zip(*pool.map(lambda job: run(*job), jobs)))
    print(f"{passed} passed, {failed} failed")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
