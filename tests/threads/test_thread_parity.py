"""Threads and timers behave as they do natively: on each core, with a seed, and under ASan."""
import pytest

import parity
from parity import build_case, compare
from support import LIBCS, TARGETS, outcome, run_plain

ASAN = "-fsanitize=address"
# Their signals come in the host's time, which a seed's clock leaves behind.
FROM_OUTSIDE = ["signal_from_host", "signals_with_no_timer"]
# A second's spin is a billion instructions there.
WITH_SEED = [
    case for case in parity.THREAD_CASES if case not in [*FROM_OUTSIDE, "alarm_in_busy_loop"]
]
# For the cores whose tick and guard are those of another.
SAMPLE = ["float_state", "errno_and_tls", "spin_on_flag", "interrupted_calls"]


@pytest.mark.parametrize("target", ["m0", "m3", "a9", "rv32", "rv64gc"])
@pytest.mark.parametrize("case", parity.THREAD_CASES)
def test_parity(case, target):
    compare(case, build_case(target, case, "-s"))


@pytest.mark.parametrize("target", sorted(set(TARGETS) - {"m0", "m3", "a9", "rv32", "rv64gc"}))
@pytest.mark.parametrize("case", SAMPLE)
def test_other_cores(case, target):
    program = build_case(target, case)
    compare(case, program)
    compare(case, program, "--seed=1")


@pytest.mark.parametrize("case", [c for c in parity.THREAD_CASES if not parity.setting(c, "libc")])
def test_nano(case):
    compare(case, build_case("m3", case, *LIBCS["nano"], *parity.words(case, "nano")))


@pytest.mark.parametrize("target", ["m0", "rv32"])
@pytest.mark.parametrize("case", WITH_SEED)
def test_seeds(case, target):
    program = build_case(target, case)
    for seed in 1, 2:
        compare(case, program, f"--seed={seed}")


@pytest.mark.parametrize("case", parity.THREAD_CASES)
def test_address_sanitizer(case):
    compare(case, build_case("rv32", case, ASAN))


@pytest.mark.parametrize("target", ["m0", "m3", "a9", "r5"])
def test_search_for_leaks_from_a_thread_that_has_a_guard(target):
    compare("create_join", build_case(target, "create_join", ASAN))


@pytest.mark.parametrize("target", ["m3", "r5", "rv32"])
@pytest.mark.parametrize("case", ["spin_on_flag", "timed_waits", "alarm_ends_sleep"])
def test_plain_qemu(case, target):
    status, output, _ = outcome(run_plain(target, build_case(target, case)))
    assert (status, output.encode()) == (0, parity.native(case)["stdout"])
