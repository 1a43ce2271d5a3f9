"""This tree and the last release work with each other. Run by `make test-released`, because it
takes the release from the git history."""
import subprocess

import pytest

import parity
from support import BUILD, ROOT, RUNNER, TARGETS, check, execute

RELEASE = "3a5f033"
OLD = BUILD / "released" / RELEASE
OLD_RUNNER = OLD / "build/bin/semihost-run"
CASES = [
    case
    for case in parity.CASES
    if not subprocess.call(
        ["git", "-C", ROOT, "cat-file", "-e", f"{RELEASE}:tests/parity/{case}.c"],
        stderr=subprocess.DEVNULL,
    )
]
assert CASES, f"the git history has no {RELEASE}"


@pytest.fixture(scope="session", autouse=True)
def release():
    script = """
        [ -f "$2/Makefile" ] || { mkdir -p "$2" && git archive "$1" | tar -C "$2" -x; } &&
        make -C "$2" BUILD=build ARM_MULTILIBS=thumb/v7-m/nofp RISCV_MULTILIBS=rv64imac/lp64"""
    command = ["flock", BUILD, "env", "-u", "MAKEFLAGS", "sh", "-c", script, "sh", RELEASE, OLD]
    check(command, cwd=ROOT, timeout=1200)


def link(target, case, prefix, name):
    compiler = TARGETS[target].compiler(prefix=prefix)
    check([*compiler, "--specs=semihost.specs", "-O1", parity.CASES[case], "-lm", "-o", name])
    return name


@pytest.mark.parametrize("library, runner", [(OLD / "build", RUNNER), (BUILD, OLD_RUNNER)])
@pytest.mark.parametrize("target", ["m3", "rv64"])
@pytest.mark.parametrize("case", CASES)
def test_parity(tmp_path, case, target, library, runner):
    program = link(target, case, library, tmp_path / "program.elf")
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    command = [runner, *variables, program, *parity.words(case, "args")]
    assert parity.observe(case, command) == parity.as_a_shell_sees(parity.native(case))


@pytest.mark.parametrize(
    "case, limit, status",
    [("hello", "-n", 0), ("environment", "-Sn", 0), ("environment", "-n", 125)],
)
def test_old_image_under_a_low_limit(case, limit, status):
    """It can find its environment only in descriptor 200."""
    program = link("m3", case, OLD / "build", "program.elf")
    done = execute(["sh", "-c", f'ulimit {limit} 128; "$@"', "sh", RUNNER, program])
    assert (done.returncode, b"ulimit" in done.stderr) == (status, status == 125)
