"""Compares a parity case on a real debug host with its native run."""
import re
from functools import partial

import parity
from hosts import HOSTS
from limits import is_beyond
from support import NANO, build


def runs(hosts, targets, cases=parity.CASES):
    return [
        (host, target, case)
        for host in hosts
        for target in targets
        for case in cases
        if not is_beyond(host, case)
    ]


def compare(host, target, case, *flags):
    """nano is used where it can be, since loading takes most of the time."""
    libc = [] if parity.setting(case, "libc") == "full" else [NANO]
    if case in parity.THREAD_CASES:
        flags = [*flags, "-pthread", *parity.words(case, "nano")]
    program = build(
        target, parity.SOURCES[case], *parity.words(case, "flags"), "-lm", *libc, *flags
    )
    launch, native = HOSTS[host], parity.as_a_shell_sees(parity.native(case))
    if host.endswith("runner"):
        variables = [f"--env={pair}" for pair in parity.words(case, "env")]
        launch = partial(launch, runner_options=variables)
    if host == "openocd-file-io":
        native.update(stdout=b"", stderr=native["stdout"] + native["stderr"])
    seen = parity.observe(case, [program, *parity.words(case, "args")], launch)
    if host.endswith("runner") and native["status"] > 128:  # It adds the chain of calls.
        seen["stderr"] = re.sub(rb"(?s)semihost-run: .*", b"", seen["stderr"])
    assert seen == native
