"""semihost-run --gdb-server, through QEMU's stub. tests/probe has it through real servers."""
import os
import re
import shlex
import signal
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest

import parity
from support import (
    BUILD,
    EXAMPLES,
    FAMILIES,
    PATIENCE,
    RUNNER,
    TARGETS,
    build,
    check,
    has_ended,
    line_of,
    outcome,
    run,
)

HELLO = (0, "hello 42\n", "")
SERVED = [case for case in parity.CASES if parity.setting(case, "needs") == "service"]
# Thousands of calls, which add nothing but time.
CASES = [
    *sorted(set(SERVED) - {"groups"}),
    "argv_long",
    "binary_stdout",
    "environment",
    "stdin_binary",
]


def empty_board(target, *options):
    """It holds no program, so only a load can put one there."""
    return TARGETS[target].qemu("-serial", "none", "-S", *options)


def piped(target):
    return "| " + shlex.join(empty_board(target, "-gdb", "stdio"))


@contextmanager
def listening(target):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        device = f"socket,id=stub,server=on,wait=off,nodelay=on,fd={listener.fileno()}"
        command = empty_board(target, "-chardev", device, "-gdb", "chardev:stub")
        with subprocess.Popen(command, pass_fds=[listener.fileno()]) as qemu:
            port = listener.getsockname()[1]
            listener.close()
            try:
                yield port, qemu
            finally:
                qemu.kill()


def start(server, *words):
    runner = subprocess.Popen(
        [RUNNER, "--gdb-server", server, *words],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )
    assert runner.stdout.readline() == b"before\n"
    return runner


def descendants(pid):
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    return children + [each for child in children for each in descendants(child)]


def one_line(done, pattern):
    assert done.returncode == 125
    assert re.fullmatch(f"semihost-run: .*{pattern}.*\n", done.stderr.decode())


@pytest.mark.parametrize("case", CASES)
@pytest.mark.whole
def test_parity(case):
    target = ["m3", "rv64"][CASES.index(case) % 2]
    program = build(target, parity.CASES[case], *parity.words(case, "flags"), "-lm")
    variables = [f"--env={pair}" for pair in parity.words(case, "env")]
    command = [RUNNER, "--as-native", "--gdb-server", piped(target), *variables, program]
    assert parity.observe(case, command + parity.words(case, "args")) == parity.native(case)


@pytest.mark.parametrize("way", ["write_null", "abort", "overflow"])
@pytest.mark.parametrize("target", FAMILIES)
def test_failure_is_reported_as_on_qemu(built, target, way):
    program = built(target, "crash.c")
    assert outcome(run("--gdb-server", piped(target), program, way)) == outcome(run(program, way))


def test_texts_stay_texts(built):
    name = Path("a 'b' \"c\" $(touch d).elf")
    name.write_bytes(built("m3", "echo.c").read_bytes())
    words = ["", "a  b", "\"'", "\n", "x$(touch d)", os.fsdecode(b"\xff")]
    done = run("--gdb-server", piped("m3"), name, *words)
    expected = os.fsencode("\0".join([*words, ""]))
    assert (done.returncode, done.stdout, done.stderr) == (0, expected, b"")
    assert os.listdir() == [name.name]
    one_line(run("--gdb-server", ":1\nshell touch d", name), "one line")


def test_timeout(built):
    program = built("m3", "crash.c")
    status, output, errors = outcome(
        run("--timeout=2", "--gdb-server", piped("m3"), program, "spin")
    )
    assert (status, output) == (124, "before\n")
    assert re.search(rf"timed out.* spin at .*crash.c:{line_of('crash.c', 'spin-line')}\n", errors)
    runner = start(piped("m3"), "--timeout=2", program, "wait_for_input")
    assert runner.wait(PATIENCE) == 124 and b"waiting on the host" in runner.stderr.read()


@pytest.mark.parametrize(
    "way, words", [("reset", "reset the machine"), ("lock_up", "server went away")]
)
def test_ending_without_exit_is_a_failure(built, way, words):
    one_line(run("--gdb-server", piped("m3"), built("m3", "crash.c"), way), words)


def test_closed_pipe_ends_the_run(built):
    runner = start(piped("m3"), built("m3", "crash.c"), "flood")
    runner.stdout.close()
    assert runner.wait(PATIENCE) == -signal.SIGPIPE


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL, None])
def test_no_process_is_left(built, number):
    server = piped("m3").replace("|", "| setsid sleep 1000 &", 1)
    runner = start(server, built("m3", "crash.c"), "wait_for_input")
    processes = descendants(runner.pid)
    if number:
        runner.send_signal(number)
    else:
        runner.stdin.close()
    assert runner.wait(PATIENCE) == (-number if number else 134)
    assert len(processes) >= 6 and all(has_ended(pid) for pid in processes)


def test_absent_server(built):
    program = built("m3", "hello.c")
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        one_line(run(f"--gdb-server=127.0.0.1:{unused.getsockname()[1]}", program), "--persist")
    one_line(run("--gdb-server=no-such-device", program), "No such file")
    one_line(run("--gdb-server=| no-such-command", program), "not found")
    one_line(run("--gdb-server=| openocd -f no-such.cfg", program), "Can't find no-such.cfg")


@pytest.mark.whole
def test_silent_server(built):
    one_line(run("--gdb-server=| sleep 1000", built("m3", "hello.c")), "no answer")


def test_server_that_goes_away(built):
    with listening("m3") as (port, qemu):
        runner = start(f"127.0.0.1:{port}", built("m3", "crash.c"), "spin")
        qemu.kill()
        errors = runner.communicate(timeout=PATIENCE)[1]
    one_line(subprocess.CompletedProcess([], runner.returncode, b"", errors), "went away")


@pytest.mark.whole
def test_program_that_does_not_fit_the_board(built):
    one_line(run("--gdb-server", piped("m3"), built("m33", "hello.c")), "cannot load")


def test_parallel_runs_take_turns(built):
    """Two programs, by two spellings of the address."""
    with listening("m3") as (port, _), ThreadPoolExecutor(6) as pool:
        echo, hello = built("m3", "echo.c"), built("m3", "hello.c")
        runs = [
            pool.submit(run, f"--gdb-server={host}:{port}", program, str(number))
            for number, (host, program) in enumerate(
                [("127.0.0.1", echo), ("localhost", hello)] * 3
            )
        ]
        assert [outcome(each.result()) for each in runs] == [
            HELLO if number % 2 else (0, f"{number}\0", "") for number in range(6)
        ]


def test_serial_device(built):
    command = empty_board("m3", "-chardev", "pty,id=stub", "-gdb", "chardev:stub")
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as qemu:
        try:
            device = re.search(r"/dev/pts/\d+", qemu.stdout.readline())[0]
            assert outcome(run("--gdb-server", device, built("m3", "hello.c"))) == HELLO
        finally:
            qemu.kill()


def test_environment_moves_ctest_to_the_board():
    toolchain = BUILD / "share/semihost/cmake/toolchain.cmake"
    check(["cmake", "-S", EXAMPLES / "project", "-B", ".", f"--toolchain={toolchain}"])
    check(["cmake", "--build", "."])
    server = piped("m3").replace("|", f"| touch {Path.cwd()}/used;", 1)
    check(["ctest"], env={**os.environ, "SEMIHOST_GDB_SERVER": server})
    assert Path("used").exists()


def test_options(built):
    program, variables = built("m3", "hello.c"), {**os.environ, "SEMIHOST_GDB_SERVER": "nowhere"}
    one_line(run("--gdb-server=:1", "--board=microbit", program), "cannot be used with")
    one_line(run("--board=microbit", program, env=variables), "nowhere")
    assert outcome(run("--gdb-server=", program, env=variables)) == HELLO
    one_line(run("--gdb-server=:1", program, env={"PATH": "/nowhere"}), "no GDB")


def test_commands_of_the_users(built):
    program = built("m3", "hello.c")
    commands = {
        name: f"shell echo {name} >>order" for name in ("reset", "before-load", "before-start")
    }
    options = [f"--{name}={command}" for name, command in reversed(commands.items())]
    assert outcome(run("--gdb-server", piped("m3"), *options, program)) == HELLO
    variables = {
        "SEMIHOST_BEFORE_LOAD": "shell echo one >>order\nshell echo two >>order",
        "SEMIHOST_BEFORE_START": "no-such-command",
    }
    done = run("--gdb-server", piped("m3"), program, env={**os.environ, **variables})
    one_line(done, "--before-start 'no-such-command' has failed")
    assert Path("order").read_text().split() == [*commands, "one", "two"]
    one_line(run(program, env={**os.environ, "SEMIHOST_NO_LOAD": "maybe"}), "must be 0 or 1")


def test_without_a_load_an_old_program_does_not_pass(built):
    hello, other = built("m3", "hello.c"), built("m3", "echo.c")
    with listening("m3") as (port, _):
        server = f"--gdb-server=127.0.0.1:{port}"
        one_line(run(server, "--no-load", hello), "the board holds another")
        assert outcome(run(server, hello)) == HELLO
        for options in ["--no-load"], ["--no-load", "--no-verify"]:
            assert outcome(run(server, *options, hello)) == HELLO
        one_line(run(server, "--no-load", other), "the board holds another")


@pytest.mark.parametrize("board", ["lm3s6965evb", "netduinoplus2"])
def test_program_that_was_not_linked_for_the_board(built, board):
    server = piped("m3").replace("mps2-an385", board)
    one_line(run("--gdb-server", server, built("m3", "hello.c")), "not linked for this board")
