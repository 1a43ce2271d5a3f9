"""This tree and each release work with each other. Run by `make test-released`, because it takes
the releases from the git history."""
import json
import subprocess

import pytest

import parity
from support import BUILD, PROGRAMS, ROOT, RUNNER, TARGETS, check, execute

RELEASES = ["3a5f033", "c92b02b", "1c970f1"]
BUILDS = {release: BUILD / "released" / release / "build" for release in RELEASES}
CASES = [
    (release, case)
    for release in RELEASES
    for case in parity.CASES
    if not subprocess.call(
        ["git", "-C", ROOT, "cat-file", "-e", f"{release}:tests/parity/{case}.c"],
        stderr=subprocess.DEVNULL,
    )
]
assert {release for release, _ in CASES} == set(RELEASES), f"the git history lacks {RELEASES}"


@pytest.fixture(scope="session", autouse=True)
def releases():
    script = """
        [ -f "$2/Makefile" ] || { mkdir -p "$2" && git archive "$1" | tar -C "$2" -x; } &&
        make -C "$2" BUILD=build ARM_MULTILIBS=thumb/v7-m/nofp RISCV_MULTILIBS=rv64imac/lp64"""
    for release, folder in BUILDS.items():
        command = ["flock", BUILD, "env", "-u", "MAKEFLAGS", "sh", "-c", script, "sh"]
        check([*command, release, folder.parent], cwd=ROOT, timeout=1200)


def link(target, case, prefix, name):
    compiler = TARGETS[target].compiler(prefix=prefix)
    flags = ["--specs=semihost.specs", "-O1", "-s", *parity.words(case, "flags")]
    check([*compiler, *flags, parity.CASES[case], "-lm", "-o", name])
    return name


@pytest.mark.parametrize("old", ["library", "runner"])
@pytest.mark.parametrize("target", ["m3", "rv64"])
@pytest.mark.parametrize("release, case", CASES)
def test_parity(tmp_path, release, case, target, old):
    library = BUILDS[release] if old == "library" else BUILD
    runner = BUILDS[release] / "bin/semihost-run" if old == "runner" else RUNNER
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
    program = link("m3", case, BUILDS["3a5f033"], "program.elf")
    done = execute(["sh", "-c", f'ulimit {limit} 128; "$@"', "sh", RUNNER, program])
    assert (done.returncode, b"ulimit" in done.stderr) == (status, status == 125)


def test_old_image_is_measured(tmp_path):
    compiler = [*TARGETS["m3"].compiler(prefix=BUILDS["c92b02b"]), "--specs=semihost.specs"]
    for name in "measured", "timed":
        check([*compiler, PROGRAMS / f"{name}.c", "-o", name])
    check([RUNNER, "--stats=stats.json", "measured", "both", "9000"])
    stats = json.loads((tmp_path / "stats.json").read_text())
    assert 9000 < stats["stack_peak"] < 9600 and 9000 < stats["heap_peak"] < 9100
    first, second = (check([RUNNER, "--deterministic", "timed"]) for _ in range(2))
    assert first == second and "slept 86400250\n" in first
