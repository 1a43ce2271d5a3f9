"""Every parity case on the real OpenOCD. `make test-hosts` runs this."""
import pytest

from comparison import compare, runs

RUNS = runs(["openocd"], ["m3", "rv32"]) + runs(["openocd-file-io", "openocd-runner"], ["m3"])


@pytest.mark.parametrize("host, target, case", RUNS)
def test_parity(host, target, case):
    compare(host, target, case)
