"""fork behaves as it does natively: on each core, with nano, under ASan and with a seed."""
import pytest

from parity import FORK_CASES, build_case, compare
from support import NANO, TARGETS

UNIX = "-D_DEFAULT_SOURCE"
EVERY_CASE_ON = ["m0", "m3", "rv32", "rv64gc"]


@pytest.mark.parametrize("target", EVERY_CASE_ON)
@pytest.mark.parametrize("case", FORK_CASES)
def test_fork(case, target):
    compare(case, build_case(target, case, UNIX, "-s"))


@pytest.mark.parametrize("target", sorted(set(TARGETS) - set(EVERY_CASE_ON)))
def test_other_cores(target):
    compare("fork_with_threads", build_case(target, "fork_with_threads", UNIX))


@pytest.mark.parametrize("case", ["fork_copied_memory", "fork_shared_files", "fork_with_threads"])
@pytest.mark.parametrize(
    "target, flag, options",
    [
        ("m3", NANO, []),
        ("m3", "-fsanitize=address", []),
        ("rv32", "-fsanitize=address", []),
        ("m3", "-flto", ["--seed=1"]),
        ("rv32", "-O2", ["--deterministic", "--allow-reset"]),
    ],
)
def test_with_other_features(case, target, flag, options):
    compare(case, build_case(target, case, UNIX, flag), *options)
