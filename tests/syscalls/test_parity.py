"""A program gives the same output, status and files as it does natively."""
import pytest

import parity
from support import FAMILIES, LIBCS, RUNNER, build


@pytest.mark.parametrize("libc", LIBCS)
@pytest.mark.parametrize("target", FAMILIES)
@pytest.mark.parametrize("case", parity.CASES)
def test_parity(case, target, libc):
    program = build(target, parity.CASES[case], "-lm", "-s", *LIBCS[libc])
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    command = [RUNNER, *variables, program, *parity.words(case, "args")]
    assert parity.observe(case, command) == parity.native(case)
