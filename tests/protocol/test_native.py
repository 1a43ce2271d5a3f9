"""The library's own code under ASan and UBSan, against models of other hosts; and the fuzzers."""
import re

import pytest

import native
from native import EFFORT, SEED
from support import NANO, build

PROFILES = re.findall(r'^ +{"([\w-]+)", ', (native.FOLDER / "scripted_host.c").read_text(), re.M)
SCENARIOS = re.findall(r"SCENARIO\((\w+)\)[,}]", (native.FOLDER / "quirks.c").read_text())
assert len(PROFILES) == 9 and SCENARIOS


@pytest.mark.parametrize("scenario", SCENARIOS)
@pytest.mark.parametrize("profile", PROFILES)
def test_quirks(profile, scenario):
    native.run("quirks", profile, scenario)


@pytest.mark.parametrize("profile", PROFILES)
def test_random_calls_match_the_native_ones(profile):
    native.run("property", profile, SEED + PROFILES.index(profile), 3000 * EFFORT)


def test_fuzz_command_line():
    native.run("fuzz", SEED, 100_000 * EFFORT)


@pytest.mark.parametrize("target", ["m33", "rv64"])
def test_fuzz_elf_reader(target):
    native.run("fuzz", SEED, 20_000 * EFFORT, build(target, "hello.c", NANO, "-s"))
