"""The cases in parity/, and what they do natively.

A case may have the comment lines `args:` and `env:` (shell words), `stdin:` (backslash escapes) and
`flags:` (for both compilers), `libc: full` (if nano cannot), `also:` (more targets) and
`needs:` (commands or devices, which a confined host does not give; or semihost-run's service).
"""
import re
import shlex
import tempfile
from functools import lru_cache
from pathlib import Path

from support import ROOT, RUNNER, build, check, execute

CASES = {path.stem: path for path in sorted((ROOT / "tests/parity").glob("*.c"))}
# These two sets are built with -pthread, and may have a line `nano:`, of flags for that library.
THREAD_CASES = {path.stem: path for path in sorted((ROOT / "tests/parity/threads").iterdir())}
FORK_CASES = {f"fork_{path.stem}": path for path in sorted((ROOT / "tests/parity/fork").iterdir())}
SOURCES = {**CASES, **THREAD_CASES, **FORK_CASES}


def setting(case, name):
    found = re.search(rf"^// {name}: (.*)$", SOURCES[case].read_text(), re.M)
    return found[1] if found else ""


def words(case, name):
    return shlex.split(setting(case, name))


def observe(case, command, launch=execute):
    """`launch` is given the command, the input and a `cwd`, and gives a CompletedProcess."""
    stdin = setting(case, "stdin").encode().decode("unicode_escape").encode("latin-1")
    with tempfile.TemporaryDirectory() as folder:
        done = launch(command, stdin, cwd=folder)
        files = {
            str(path.relative_to(folder)): path.is_file() and path.read_bytes()
            for path in Path(folder).rglob("*")
        }
    return {"status": done.returncode, "stdout": done.stdout, "stderr": done.stderr, "files": files}


def as_a_shell_sees(outcome):
    """For a host that has only statuses to give, and so turns a signal into one."""
    status = outcome["status"]
    return {**outcome, "status": status if status >= 0 else 128 - status}


@lru_cache(maxsize=None)
def native(case):
    with tempfile.TemporaryDirectory() as folder:
        flags = [*words(case, "flags"), "-lm", "-latomic"]
        flags += ["-pthread", "-lrt"] if case not in CASES else []
        compiler = ["c++", "-std=gnu++17"] if SOURCES[case].suffix == ".cc" else ["cc"]
        check([*compiler, "-O1", "-w", SOURCES[case], *flags, "-o", f"{folder}/native"])
        return observe(case, ["env", *words(case, "env"), f"{folder}/native", *words(case, "args")])


def build_case(target, case, *flags):
    source = SOURCES[case]
    if source.suffix == ".cc":
        return build(target, source, "-pthread", "-std=gnu++17", "-Wno-psabi", *flags, driver="g++")
    return build(target, source, "-pthread", "-lm", *flags)


def compare(case, program, *options):
    command = [RUNNER, "--as-native", *options, program]
    found, wanted = observe(case, command), native(case)
    if wanted["status"] < 0:  # The runner may explain a death.
        found["stderr"] = wanted["stderr"]
    assert found == wanted
