"""A program gives the same output, status and files as it does natively."""
import pytest

import parity
from support import FAMILIES, LIBCS, RUNNER, build


@pytest.mark.parametrize(
    "case, target, libc",
    [
        (case, target, libc)
        for case in parity.CASES
        for target in FAMILIES + parity.words(case, "also")
        for libc in parity.words(case, "libc") or LIBCS
    ],
)
def test_parity(unserved, case, target, libc):
    """With the service, and unless the case needs that, by QEMU's 24 operations too."""
    flags = [*parity.words(case, "flags"), "-lm", "-s", *LIBCS[libc]]
    program = build(target, parity.CASES[case], *flags)
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    for runner in [RUNNER] if parity.setting(case, "needs") == "service" else [RUNNER, unserved]:
        command = [runner, "--as-native", *variables, program, *parity.words(case, "args")]
        assert parity.observe(case, command) == parity.native(case), runner
