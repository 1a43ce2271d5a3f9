"""A runner that is built with musl, whose headers give some flags other values than glibc's."""
import parity
from support import ROOT, SLOW, build, check


def test_directories(tmp_path):
    runner = tmp_path / "bin/semihost-run"
    make = ["make", "-C", ROOT, "-f", "mk/host.mk", f"BUILD={tmp_path}", "CC=musl-gcc", "CFLAGS="]
    check([*make, runner], timeout=SLOW)
    for case in "directories", "directory_stream", "from_directories":
        program = build("m3", parity.CASES[case], *parity.words(case, "flags"))
        assert parity.observe(case, [runner, program]) == parity.native(case)
