"""The library's own code under ASan and UBSan, against models of other hosts; and the fuzzers."""
import os
import re

import pytest

from support import BUILD, NANO, ROOT, build, check, execute

NATIVE = ROOT / "tests/native"
PROFILES = re.findall(r'^ +{"([\w-]+)", ', (NATIVE / "scripted_host.c").read_text(), re.M)
SCENARIOS = re.findall(r"SCENARIO\((\w+)\)[,}]", (NATIVE / "quirks.c").read_text())
SEED = int(os.environ.get("FUZZ_SEED", "1"))
EFFORT = int(os.environ.get("FUZZ_EFFORT", "1"))


@pytest.fixture(scope="session", autouse=True)
def programs():
    assert len(PROFILES) == 9 and SCENARIOS
    check(["flock", BUILD, "make", "-j2", "-C", ROOT, "-f", NATIVE / "Makefile"], timeout=600)


def run_native(name, *arguments):
    # Older sanitizers crash on kernels that randomise addresses widely. Containers may forbid this.
    fixed = ["setarch", "-R"] if execute(["setarch", "-R", "true"]).returncode == 0 else []
    check([*fixed, BUILD / "native" / name, *arguments], timeout=60 * EFFORT)


@pytest.mark.parametrize("scenario", SCENARIOS)
@pytest.mark.parametrize("profile", PROFILES)
def test_quirks(profile, scenario):
    run_native("quirks", profile, scenario)


@pytest.mark.parametrize("profile", PROFILES)
def test_random_calls_match_the_native_ones(profile):
    run_native("property", profile, SEED + PROFILES.index(profile), 3000 * EFFORT)


def test_fuzz_command_line():
    run_native("fuzz", SEED, 100_000 * EFFORT)


@pytest.mark.parametrize("target", ["m33", "rv64"])
def test_fuzz_elf_reader(target):
    run_native("fuzz", SEED, 20_000 * EFFORT, build(target, "hello.c", NANO, "-s"))
