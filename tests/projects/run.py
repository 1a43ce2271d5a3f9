"""Builds real projects with their own build systems, and runs their tests on the target.

usage: run.py [RECIPE or CPU ...]. Each recipe is a script in recipes/, run in a fresh copy of the
source. It prints a line `PASS name` or `FAIL name` for each test, or its test driver's own lines.
Its comment lines may say:

    # package: NAME           Debian's source package
    # cpus: CPU...            in place of the usual two
    # compare: native         each test that passes in a native run must pass here too
    # cannot: TEST...: WHY    except these
"""
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import sources  # noqa: E402
from support import ARM, BUILD, RISCV, check, triple  # noqa: E402

RECIPES = {path.name: path for path in sorted((Path(__file__).parent / "recipes").iterdir())}
CPUS = {"cortex-m3": ARM, "rv32imac": RISCV, "rv64imac": RISCV, "rv64gc": RISCV}
USUAL_CPUS = "cortex-m3 rv64imac"
NATIVE = "native"
PATIENCE = 3600
# Our own lines and Automake's, then ctest's, and then Meson's.
RESULTS = [
    re.compile(r"^(?P<verdict>PASS|FAIL|ERROR):? (?P<name>\S+)$", re.M),
    re.compile(r"^ *\d+/\d+ Test +#\d+: (?P<name>\S+) \.*[ *]+(?P<verdict>\w+)", re.M),
    re.compile(r"^ *\d+/\d+ (?P<name>\S.*?) +(?P<verdict>[A-Z]{2,}) +[\d.]+s", re.M),
]
PASSES = {"PASS", "Passed", "OK", "EXPECTEDFAIL"}


def setting(recipe, name):
    return re.findall(rf"^# {name}: (.*)$", RECIPES[recipe].read_text(), re.M)


def native_tools(folder):
    """The recipe's names, for the machine's own compiler."""
    folder.mkdir()
    for name in "cc", "c++":
        (folder / f"semihost-{name}").write_text(f'#!/bin/sh\nexec {name} "$@"\n')
        (folder / f"semihost-{name}").chmod(0o755)
    (folder / "toolchain.cmake").touch()
    return {
        "PATH": f"{folder}:{os.environ['PATH']}",
        "TRIPLE": "",
        "TOOLCHAIN": str(folder / "toolchain.cmake"),
    }


def target_tools(folder, cpu):
    folder.mkdir()
    cross_file = check([BUILD / "share/semihost/meson/cross-file", cpu, "runnable"])
    (folder / "cross.ini").write_text(cross_file)
    return {
        "PATH": f"{BUILD}/bin:{os.environ['PATH']}",
        "TRIPLE": triple(CPUS[cpu]),
        "TOOLCHAIN": f"{BUILD}/share/semihost/cmake/toolchain.cmake",
        "CROSS_FILE": str(folder / "cross.ini"),
    }


def run(recipe, cpu):
    """Gives the version, the recipe's status, and whether each test has passed."""
    folder = sources.TOP / cpu / recipe
    version = sources.unpack(setting(recipe, "package")[0], folder)
    tools = folder / ".tools"
    variables = {
        **{name: value for name, value in os.environ.items() if not name.startswith("M")},
        **(native_tools(tools) if cpu == NATIVE else target_tools(tools, cpu)),
        "SEMIHOST_CPU": cpu,
    }
    with open(log_of(recipe, cpu), "w") as output:
        status = subprocess.call(
            ["timeout", str(PATIENCE), RECIPES[recipe]],
            cwd=folder,
            env=variables,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    text = log_of(recipe, cpu).read_text(errors="replace")
    results = {
        found["name"]: found["verdict"] in PASSES
        for pattern in RESULTS
        for found in pattern.finditer(text)
    }
    return version, status, results


def log_of(recipe, cpu):
    return sources.TOP / cpu / f"{recipe}.log"


def judge(recipe, cpu, outcome, native):
    """Gives the number of tests that have passed, and of those that should have."""
    version, status, results = outcome
    passed = {name for name in results if results[name]}
    wanted = {name for name in native if native[name]} if native is not None else set(results)
    excused = {name for line in setting(recipe, "cannot") for name in line.split(": ")[0].split()}
    wrong = sorted(wanted - passed - excused)
    if not wrong and (not wanted or (status and all(results.values()))):
        wrong = ["the recipe"]
    row = f"{recipe} {version} on {cpu}: {len(passed & wanted)} of {len(wanted)}"
    trouble = f"\nfailed: {' '.join(wrong)}; see {log_of(recipe, cpu)}" if wrong else ""
    print(row + trouble, flush=True)
    return len(passed & wanted), len(wrong)


def main(words):
    unknown = set(words) - set(RECIPES) - set(CPUS)
    if unknown:
        sys.exit(f"no such recipe or CPU: {' '.join(unknown)}")
    recipes = [name for name in RECIPES if name in words] or list(RECIPES)
    sources.download({setting(recipe, "package")[0] for recipe in recipes})
    runs = {}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for recipe in recipes:
            usual = (setting(recipe, "cpus") or [USUAL_CPUS])[0].split()
            for cpu in setting(recipe, "compare") + ([c for c in CPUS if c in words] or usual):
                runs[recipe, cpu] = pool.submit(run, recipe, cpu)
        counts = []
        for (recipe, cpu), outcome in runs.items():
            native = runs[recipe, NATIVE].result()[2] if (recipe, NATIVE) in runs else None
            if cpu != NATIVE:
                counts.append(judge(recipe, cpu, outcome.result(), native))
    passed, failed = map(sum, zip(*counts))
    print(f"{passed} passed, {failed} failed")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
