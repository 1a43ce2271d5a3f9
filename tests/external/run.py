"""Runs GCC's c-torture/execute programs and newlib's own tests, from Debian's source packages.

usage: run.py [TARGET...]. A program that fails must be accounted for in expected.py.
"""
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from expected import reason_for  # noqa: E402
from support import BUILD, RUNNER, TARGETS, execute  # noqa: E402

SOURCES = BUILD / "external"
SUITES = {
    "gcc": (
        "gcc-arm-none-eabi-source.tar.*",
        "*/gcc/testsuite/gcc.c-torture/execute",
        "gcc/testsuite/gcc.c-torture/execute/*.c",
    ),
    "asan": (
        "gcc-arm-none-eabi-source.tar.*",
        "*/gcc/testsuite/*/asan",
        "gcc/testsuite/*++*/asan/*",
    ),
    "threads": (
        "gcc-arm-none-eabi-source.tar.*",
        "*/libstdc++-v3/testsuite",
        "libstdc++-v3/testsuite/30_threads/**/*.cc",
    ),
    "newlib": ("newlib/newlib-*.tar.*", "*/newlib/testsuite", "newlib/testsuite/newlib.*/*.c"),
}
# Some of the programs include files from here.
GCC_EXTRAS = ["*/gcc/testsuite/gcc.dg"]


def programs(suite):
    tarball, member, pattern = SUITES[suite]
    folder = SOURCES / suite
    if not (folder / "unpacked").exists():
        found = sorted(Path("/usr/src").glob(tarball))
        if not found:
            sys.exit(f"/usr/src/{tarball} not found: run 'make deps test-external'")
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(
            [
                "tar",
                "-xf",
                found[-1],
                "-C",
                folder,
                "--strip-components=1",
                "--wildcards",
                member,
                *(GCC_EXTRAS if suite == "gcc" else []),
            ],
            check=True,
        )
        (folder / "unpacked").touch()
    return sorted(folder.glob(pattern))


def own_flags(source):
    """Those that the program asks for on every target."""
    text = source.read_text(errors="replace")
    found = re.findall(r'{ *dg-(?:additional-)?options +(?:{ *)?"([^"]*)" *}(?! *{)', text)
    return " ".join(found).split()


def attempt(target, source, flags):
    """Gives '' for a pass, or what went wrong."""
    with tempfile.TemporaryDirectory() as folder:
        built = execute(
            [
                *TARGETS[target].compiler(),
                "--specs=semihost.specs",
                "-O2",
                "-w",
                *flags,
                f"-I{source.parent.parent}/include",
                source,
                "-lm",
            ],
            cwd=folder,
            timeout=600,
        )
        if built.returncode:
            cause = re.search(rb"(undefined reference|error:).*", built.stderr)
            return "does not build: " + (cause[0].decode() if cause else "")
        done = execute([RUNNER, "--timeout=30", "a.out"], cwd=folder)
        return f"status {done.returncode}" if done.returncode else ""


def judge(target, source):
    problem = attempt(target, source, [])
    if not problem:
        return "pass", ""
    flags = own_flags(source)
    if flags and not attempt(target, source, flags):
        return "pass with their own flags", " ".join(flags)
    reason = reason_for(target, source.stem)
    return ("cannot pass", reason) if reason else ("FAIL", problem)


def main():
    total = Counter()
    for target in sys.argv[1:] or ["m3", "rv32", "rv64"]:
        for suite in "gcc", "newlib":
            sources = programs(suite)
            with ThreadPoolExecutor(os.cpu_count()) as pool:
                results = list(pool.map(lambda source: judge(target, source), sources))
            counts = Counter(verdict for verdict, _ in results)
            print(
                f"{suite} on {target}, {len(sources)} programs:",
                ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common()),
            )
            for source, (verdict, detail) in zip(sources, results):
                if detail:
                    print(f"  {source.stem}: {verdict}: {detail}", flush=True)
            total += counts
    passed = total["pass"] + total["pass with their own flags"]
    print(f"{passed} passed, {total['FAIL']} failed, {total['cannot pass']} skipped")
    return bool(total["FAIL"] or not passed)


if __name__ == "__main__":
    sys.exit(main())
