"""The library's own code under ASan and UBSan, against models of other hosts; and the fuzzers."""
import re

import pytest

import native
from native import EFFORT, SEED
from support import NANO, build

PROFILES = re.findall(r'^ +{"([\w.-]+)",', (native.FOLDER / "profiles.c").read_text(), re.M)
SCENARIOS = re.findall(r"SCENARIO\((\w+)\)[,}]", (native.FOLDER / "quirks.c").read_text())
PROFILES.remove("renode-1.16")  # It has no files, so it has a test of its own.
assert len(PROFILES) == 13 and SCENARIOS


@pytest.mark.parametrize("scenario", SCENARIOS)
@pytest.mark.parametrize("profile", PROFILES)
def test_quirks(profile, scenario):
    native.run("quirks", profile, scenario)


@pytest.mark.parametrize("first", ["output", "input", "files", "clocks"])
def test_host_that_only_prints(first):
    native.run("only_prints", first)


@pytest.mark.parametrize("profile", PROFILES)
def test_lean_link(profile):
    native.run("lean", profile)


@pytest.mark.parametrize("profile", [name for name in PROFILES if name != "renode"])
def test_random_calls_match_the_native_ones(profile):
    """They open one file several times, which Renode refuses."""
    native.run("property", profile, SEED + PROFILES.index(profile), 3000 * EFFORT)


@pytest.mark.parametrize("batch", range(4))
def test_unknown_hosts(batch):
    native.run("unknown_host", 1 + (4 * SEED + batch) * 100 * EFFORT, 100 * EFFORT)


@pytest.mark.parametrize("number", [number for number in range(32) if number % 4])
def test_random_calls_on_an_unknown_host(number):
    """Every fourth seed gives a host that may be unable to seek."""
    native.run("property", 32 * SEED + number, SEED, 500 * EFFORT)


def test_fuzz_command_line():
    native.run("fuzz", SEED, 100_000 * EFFORT)


@pytest.mark.parametrize("target", ["m33", "rv64"])
def test_fuzz_elf_reader(target):
    native.run("fuzz", SEED, 20_000 * EFFORT, build(target, "hello.c", NANO, "-Wl,-S"))
