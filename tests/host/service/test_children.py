"""Locks and signals, between a program and the processes that it starts."""
import socket
import subprocess
import time
from pathlib import Path

import pytest

from support import BUILD, PATIENCE, PROGRAMS, RUNNER, build_text, check, execute, outcome, run


@pytest.mark.parametrize(
    "way, output",
    [
        ("restart", "1 1\ntaken\n"),
        ("spawn", "0 0 2 0\n"),
        ("group", "0 0\n"),
        ("orphan", "0 0\n"),
        ("killed", "0\n"),
    ],
)
@pytest.mark.whole
def test_as_on_linux(built, way, output):
    check(["cc", "-w", PROGRAMS / "children.c", "-o", "native"])
    for command in ["./native"], [RUNNER, built("m3", "children.c")]:
        Path("lock").write_text("")
        assert outcome(execute([*command, way, *command, "hold"])) == (0, output, "")


def test_process_of_another_is_out_of_reach(built):
    with subprocess.Popen(["cat"], stdin=subprocess.PIPE, start_new_session=True) as other:
        for number in other.pid, -other.pid:
            assert outcome(run(built("m3", "children.c"), number)) == (0, "-1\n", "")


def test_select_takes_every_descriptor():
    Path("many.c").write_text(
        """#include <sys/select.h>
        #include <unistd.h>
        static struct { fd_set set; char after[128]; } state;
        int main(void) {
            FD_SET(dup2(1, 1000), &state.set);
            for (int i = 0; i < 128; i++) if (state.after[i]) return 2;
            return select(FD_SETSIZE, 0, &state.set, 0, 0) != 1 || !FD_ISSET(1000, &state.set);
        }"""
    )
    check([BUILD / "bin/semihost-cc", "many.c", "-o", "many"])
    assert outcome(execute(["./many"])) == (0, "", "")


def test_shutdown_of_a_socket_that_is_all_three_streams():
    source = r"""
        #include <stdio.h>
        #include <sys/socket.h>
        int main(void) {
            for (int i = 0; i < 20000; i++) printf("line %05d\n", i);
            return fflush(stdout) || shutdown(0, SHUT_WR);
        }"""
    ours, theirs = socket.socketpair()
    command = [RUNNER, build_text("m3", source)]
    child = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs)
    theirs.close()
    size = 0
    while part := ours.recv(2000):
        size += len(part)
        time.sleep(0.01)
    assert (size, child.wait(PATIENCE)) == (220000, 0)
