"""Every parity case on the real pyOCD. `make test-pyocd` runs this."""
import pytest

import hosts
from comparison import compare, runs
from support import NANO, build, build_text, outcome


@pytest.mark.parametrize("host, target, case", runs(["pyocd", "pyocd-runner"], ["m3"]))
def test_parity(host, target, case):
    compare(host, target, case)


def test_ordinary_program_leaves_its_log_empty():
    source = """
        #include <fcntl.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <unistd.h>
        int main(void) {
            char text[4] = "";
            int writer = open("f", O_RDWR | O_CREAT | O_TRUNC, 0644);
            write(writer, "old", 3);
            int reader = open("f", O_RDONLY);
            read(reader, text, 1);
            pwrite(writer, "NEW", 3, 0);
            pread(reader, text, 3, 0);
            return puts(text) < 0 || getenv("HOME") || usleep(1000);
        }"""
    done = hosts.on_pyocd([build_text("m3", source, NANO)])
    assert (*outcome(done), done.log) == (0, "NEW\n", "", "")


def test_command_line_that_is_not_ascii():
    program = build("m3", "echo.c", NANO)
    status, output, _ = outcome(hosts.on_pyocd([program, "größe"]))
    assert (status, output) == (125, "semihost: command line cut short\n")


def test_end_of_input_by_telnet():
    source = """
        #include <stdio.h>
        int main(void) {
            int number, sum = 0;
            while (scanf("%d", &number) == 1)
                sum += number;
            return ferror(stdin) ? 99 : sum;
        }"""
    assert hosts.on_pyocd_by_telnet([build_text("m3", source, NANO)], b"1 2 3\n") == 6
