"""Every parity case on the real OpenOCD. `make test-hosts` runs this."""
import pytest

import lean
from comparison import compare, runs
from support import LEAN

RUNS = runs(["openocd"], ["m3", "rv32"]) + runs(["openocd-file-io", "openocd-runner"], ["m3"])
LEAN_RUNS = runs(["openocd"], ["m3"], [case for case in lean.CASES if case not in lean.ON_OPENOCD])


@pytest.mark.parametrize("host, target, case", RUNS)
def test_parity(host, target, case):
    compare(host, target, case)


@pytest.mark.parametrize("host, target, case", LEAN_RUNS)
def test_lean_link(host, target, case):
    compare(host, target, case, LEAN)


@pytest.mark.parametrize("host", ["openocd", "openocd-runner"])
@pytest.mark.parametrize(
    "case", ["spin_on_flag", "create_join", "errno_and_tls", "alarm_ends_sleep"]
)
def test_threads(host, case):
    compare(host, "m3", case)


@pytest.mark.parametrize("case", ["blocked_calls", "interrupted_calls", "alarm_in_busy_loop"])
def test_threads_with_the_service(case):
    compare("openocd-runner", "m3", case)
