"""--uart, and the variables by which a build system gives QEMU's options."""
import os
import shlex
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import pytest

from support import PATIENCE, RUNNER, build_text, execute, outcome, run

TALKER = r"""
    #include <stdio.h>
    #include "uart.h"
    int main(void) {
        uart_print("by the port\n");
        puts("by stdio");
        return 3;
    }"""
FLOOD = """#include "uart.h"
    int main(void) {
        for (int i = 0; i < 20000; i++)
            uart_print("0123456789");
    }"""


def with_variables(**variables):
    return {"env": {**os.environ, **{f"SEMIHOST_{name}": text for name, text in variables.items()}}}


@pytest.mark.parametrize("target", ["m3", "rv32", "rv64"])
def test_uart_goes_to_its_file(target):
    log = Path("a, b.log")
    log.write_text("an earlier run's")
    assert outcome(run("--uart", f"0={log}", build_text(target, TALKER))) == (3, "by stdio\n", "")
    assert log.read_text() == "by the port\n"


def test_each_uart_has_its_number():
    program = build_text(
        "m3",
        """int main(void) {
            for (int port = 0; port < 3; port++) {
                volatile unsigned *registers = (unsigned *)(0x40004000 + 0x1000 * port);
                registers[2] = 1;
                registers[0] = '0' + port;
            }
        }""",
    )
    assert outcome(run("--uart=2=two", "--uart=1=-", program)) == (0, "1", "")
    assert Path("two").read_text() == "2"


@pytest.mark.parametrize("name", ["-", "log"])
def test_uart_shares_a_file_with_standard_output(name):
    command = [RUNNER, f"--uart=0={name}", build_text("m3", TALKER)]
    with open("log", "w") as log:
        assert subprocess.run(command, stdout=log, timeout=PATIENCE).returncode == 3
    assert Path("log").read_text() == "by the port\nby stdio\n"


def in_shell(line, program):
    """`run` is the runner, and $1 the program."""
    return execute(["bash", "-c", f'run() {{ "$0" "$@"; }}; {line}', RUNNER, program])


@pytest.mark.parametrize("target", ["m3", "rv32"])
@pytest.mark.parametrize(
    "line, status",
    [
        ("run --uart=0=/dev/full $1", 125),
        ("run --uart=0=- $1 >/dev/full", 125),
        ("ulimit -f 4; run --uart=0=log $1", 153),
        ("run --uart=0=>(:) $1", 141),
    ],
)
def test_uart_that_cannot_be_written_fails_the_run(target, line, status):
    assert in_shell(f"{line}; exit", build_text(target, FLOOD)).returncode == status


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_uart_waits_for_a_slow_reader(target):
    done = in_shell("run --uart=0=- $1 | { sleep 2; cat; }", build_text(target, FLOOD))
    assert outcome(done) == (0, "0123456789" * 20000, "")


def test_reader_that_takes_nothing_of_the_last_output_is_a_timeout():
    """It fits in the pipes, so the program has exited by then."""
    reader, writer = os.pipe()
    program = build_text("m3", FLOOD.replace("20000", "9000"))
    command = [RUNNER, "--timeout=3", "--uart=0=-", program]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, timeout=PATIENCE)
    assert done.returncode == 124 and b"timed out" in done.stderr
    assert os.read(reader, 10) == b"0123456789"


def test_uart_waits_for_a_terminal_and_leaves_it_one():
    program = build_text("m3", "#include <unistd.h>\n" + FLOOD[:-1] + "return !isatty(1); }")
    reader, terminal = os.openpty()
    runner = subprocess.Popen([RUNNER, "--uart=0=-", program], stdout=terminal)
    os.close(terminal)
    time.sleep(2)
    shown = b""
    with suppress(OSError):  # That is how a terminal ends.
        while more := os.read(reader, 4096):
            shown += more
    assert runner.wait(PATIENCE) == 0 and shown == b"0123456789" * 20000


@pytest.mark.parametrize("option", ["--uart=0", "--stats"])
def test_named_pipe_with_no_reader_times_out(built, option):
    os.mkfifo("pipe")
    status, _, errors = outcome(run("--timeout=1", f"{option}=pipe", built("m3", "hello.c")))
    assert status == 124 and "before pipe had a reader" in errors


def test_uart_goes_to_a_named_pipe_and_to_nowhere():
    os.mkfifo("pipe")
    line = "cat pipe & run --timeout=60 --uart=0=pipe --uart=1=/dev/null $1 2>&- >/dev/null; wait"
    assert outcome(in_shell(line, build_text("m3", TALKER))) == (0, "by the port\n", "")


def test_program_and_ports_share_a_log():
    program = build_text(
        "m3",
        """#include <stdio.h>
        #include "uart.h"
        int main(void) {
            volatile unsigned *second = (unsigned *)0x40005000;
            uart_print("one ");
            FILE *log = fopen("log", "a");
            fputs("two ", log);
            fclose(log);
            second[2] = 1;
            second[0] = '3';
            uart_print(" four");
        }""",
    )
    assert outcome(run("--uart=0=log", "--uart=1=./log", program)) == (0, "", "")
    assert Path("log").read_text() == "one two 3 four"


@pytest.mark.parametrize(
    "line",
    ["0=log $1", "0=- $1 >log", "0=- $1 | cat >log", "0=/dev/fd/5 $1 5>log"],
)
def test_child_of_fork_adds_to_the_uart_file(line):
    program = build_text(
        "m3",
        """#include <sys/wait.h>
        #include <unistd.h>
        #include "uart.h"
        int main(void) {
            uart_print("before ");
            if (!fork())
                return uart_print("child "), 0;
            wait(0);
            uart_print("after");
        }""",
    )
    assert outcome(in_shell(f"run --uart={line}", program)) == (0, "", "")
    assert Path("log").read_text() == "before child after"


@pytest.mark.parametrize(
    "words, reason",
    [
        (["--uart=log"], "needs N=FILE"),
        (["--uart=0="], "needs N=FILE"),
        (["--uart=16=log"], "from 0 to 15"),
        (["--uart=0=a", "--uart=0=b"], "twice"),
        (["--uart=0=no/log"], "cannot write no/log"),
        (["--uart=0=log", "--stats=./log"], "name the same file"),
        (["--uart=5=log"], "has no serial port 5"),
        (["--uart=0=log", "--gdb-server=localhost:1"], "needs QEMU"),
    ],
)
def test_bad_uart(built, words, reason):
    status, output, errors = outcome(run(*words, built("m3", "hello.c")))
    assert (status, output) == (125, "") and reason in errors


def test_uart_does_not_overwrite_the_program():
    program = build_text("m3", TALKER)
    assert run("--uart=0=program.elf", program).returncode == 125
    assert run(program).returncode == 3


def test_uart_does_not_overwrite_another_program(built):
    other = build_text("m3", TALKER)
    status, _, errors = outcome(run(f"--uart=0={other}", built("m3", "hello.c")))
    assert status == 125 and "is a program" in errors
    assert run(other).returncode == 3


def test_variables_give_the_board_and_the_options():
    program = build_text("m3", TALKER)
    variables = with_variables(BOARD="mps2-an386", QEMU_OPTION="-serial 'file:the log'")
    assert outcome(run(program, **variables)) == (3, "by stdio\n", "")
    assert Path("the log").read_text() == "by the port\n"

    def command(*words):
        return shlex.split(run("--print-command", *words, program, **variables).stdout.decode())

    assert "mps2-an386" in command()
    overridden = command("--board=mps2-an500", "--qemu-option=-no-user-config")
    assert "mps2-an500" in overridden and "-serial" not in overridden


def test_variables_are_checked_as_the_options_are(built):
    program = built("m3", "hello.c")
    assert "unknown board 'nothing'" in outcome(run(program, **with_variables(BOARD="nothing")))[2]
    assert "stub is in use" in outcome(run(program, **with_variables(QEMU_OPTION=" -s")))[2]
    assert run(program, **with_variables(BOARD="", QEMU_OPTION=" ")).returncode == 0
