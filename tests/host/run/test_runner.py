"""semihost-run behaves like the program, and passes only what has passed."""
import os
import pty
import random
import re
import shutil
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from support import (
    ARM,
    FAMILIES,
    NANO,
    PATIENCE,
    PROGRAMS,
    RISCV,
    ROOT,
    RUNNER,
    build,
    build_text,
    check,
    emulator_of,
    execute,
    has_ended,
    line_of,
    outcome,
    run,
    write_map,
)

ODD_ARGUMENTS = [
    "",
    " ",
    "a  b",
    "a,b,,c",
    '"',
    "'",
    "\"'",
    "'' \"\"",
    "\\",
    "a\\ b",
    "größe 大",
    "\t\n",
    "--help",
    "-",
    "arg=x,",
    "%s",
    os.fsdecode(b"\xff"),
]


def echoed(done):
    assert (done.returncode, done.stderr) == (0, b"")
    return [os.fsdecode(word) for word in done.stdout.split(b"\0")[:-1]]


def own_failure(done, pattern):
    assert done.returncode == 125
    assert re.fullmatch(f"semihost-run: .*{pattern}.*\n", done.stderr.decode())


def start(*words, **options):
    """Start a run of crash.c, and give it and its emulator's id once the program is running."""
    runner = subprocess.Popen(
        [RUNNER, *words],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        **options,
    )
    assert runner.stdout.readline() == b"before\n"
    return runner, emulator_of(runner.pid)


@pytest.mark.parametrize("target", FAMILIES)
def test_any_argument(built, target):
    many = [f"argument, number {i}" for i in range(4000)]
    for arguments in (ODD_ARGUMENTS, many, ["x" * 100_000]):
        assert echoed(run(built(target, "echo.c"), *arguments)) == arguments


def test_every_length_around_the_first_buffer(built):
    shutil.copy(built("m3", "echo.c"), "e")
    for length in range(236, 258, 3):
        assert echoed(run("e", "x" * length)) == ["x" * length]


@pytest.mark.whole
def test_command_line_that_does_not_fit(built):
    small = built("m0", "echo.c", "-Tsemihost/microbit.ld", NANO)
    assert echoed(run(small, "x" * 8000)) == ["x" * 8000]
    assert outcome(run(small, "x" * 20_000)) == (125, "", "semihost: command line too long\n")
    own_failure(run(small, *["x" * 70_000] * 2), "too long")


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_program_with_an_odd_name(built, target):
    shutil.copy(built(target, "hello.c"), "-a b,c'.elf")
    assert outcome(run("--", "-a b,c'.elf")) == (0, "hello 42\n", "")


def test_streams_are_exact(built):
    data = random.Random(1).randbytes(300_000)
    done = run(built("m3", "echo.c"), stdin=data)
    assert (done.returncode, done.stdout, done.stderr) == (0, data, data)


@pytest.mark.parametrize("redirection", ["2>&1 | cat >log", ">log 2>&1", ">>log 2>>log"])
def test_both_outputs_keep_their_order(built, redirection):
    check(
        ["sh", "-c", f'"$0" "$1" {redirection}', RUNNER, built("m3", "echo.c")],
        stdin=b"a" * 500 + b"b" * 500,
    )
    assert Path("log").read_bytes() == b"a" * 1000 + b"b" * 1000


def test_terminal(built):
    ours, theirs = pty.openpty()
    for program, word in ("../parity/redirected_is_no_tty.c", "x"), ("crash.c", "write_null"):
        subprocess.run(
            [RUNNER, built("m3", program), word],
            stdin=theirs,
            stdout=theirs,
            stderr=theirs,
            timeout=PATIENCE,
        )
    os.close(theirs)
    text = b""
    while b"crash.c" not in text:
        text += os.read(ours, 1000)
    assert re.match(rb"1 1\r\nbefore\r\nsemihost: invalid.*\nsemihost-run: crashed in", text)


def test_closed_streams(built):
    script = '"$0" "$1" <&- >&- 2>&-'
    assert execute(["sh", "-c", script, RUNNER, built("m3", "tour.c")]).returncode == 3
    assert Path("made").read_text() == "content"


@pytest.mark.parametrize("status", [1, 124, 125, 255])
@pytest.mark.whole
def test_exit_status(status):
    source = f"int main(void) {{ return {status}; }}"
    assert outcome(run(build_text("rv64", source))) == (status, "", "")


def test_environment(built):
    program, names = built("m3", "echo.c"), ["$A", "$B", "$C"]
    caller = {**os.environ, "A": "inherited\nline", "B": "old"}
    added = ["--env", "B=new=er", "--env=C="]
    assert echoed(run(*added, program, *names, env=caller)) == ["inherited\nline", "new=er", ""]
    assert echoed(run(*added, "--clear-env", program, *names, env=caller))[0] == "(unset)"


def test_environment_is_on_no_command_line_and_in_no_file(built, tmp_path):
    variables = {**os.environ, "TOKEN": "private-value", "TMPDIR": str(tmp_path)}
    runner, emulator = start(built("m3", "crash.c"), "spin", env=variables)
    command = Path(f"/proc/{emulator}/cmdline").read_bytes()
    runner.kill()
    runner.wait()
    assert b"qemu" in command and b"private-value" not in command
    assert os.listdir() == []


def test_own_failures(built):
    image = built("m3", "hello.c").read_bytes()
    for name, content, pattern in [
        ("empty", b"", "not an ELF"),
        ("text", b"int main;", "not an ELF"),
        ("header", image[:30], "truncated"),
        ("half", image[: len(image) // 2], "truncated"),
        ("last", image[:-1], "truncated"),
        ("native", RUNNER.read_bytes(), "unknown CPU"),
    ]:
        Path(name).write_bytes(content)
        own_failure(run(name), f"{name}: {pattern}")
    check([ARM + "gcc", "-c", PROGRAMS / "hello.c"])
    own_failure(run("hello.o"), "not a linked")
    own_failure(run("new\nline"), "No such file")
    own_failure(run("."), "directory")


@pytest.mark.parametrize(
    "words, pattern",
    [
        ("--frob", "unknown option"),
        ("--timeout=soon", "number of seconds"),
        ("--timeout=-1", "seconds"),
        ("--env=NAME", "NAME=value"),
        ("--board=nonesuch", "unknown board"),
        ("--board=virt", "CPU"),
        ("--qemu=/nowhere", "cannot run"),
        ("--qemu-option=-s", "--debug"),
    ],
)
def test_bad_options(built, words, pattern):
    own_failure(run(words, built("m3", "hello.c")), pattern)


def test_no_program_no_emulator_and_no_board(built):
    own_failure(run(), "no program")
    own_failure(run("--timeout"), "needs a value")
    own_failure(run(built("m3", "hello.c"), env={"PATH": "/nowhere"}), "package qemu-system-arm")
    own_failure(run(built("rv32", "hello.c"), env={"PATH": "/nowhere"}), "qemu-system-misc")
    own_failure(run(build("m3", "hello.c", "-Ttext=0xc0000000")), "--board")


@pytest.mark.parametrize("target", ["rv32", "rv64"])
def test_riscv_program_in_low_ram(target):
    program = build(target, "crash.c", write_map(0x100000, 0x1100000, "1M", "1M"))
    status, output, errors = outcome(run("--board=ram-at-0", program, "abort"))
    assert (status, output) == (134, "before\n") and " main at " in errors
    own_failure(run(program), "linked: name one with --board")


def test_program_of_another_semihost_specs():
    """Like libgloss's, it is at the linker's default address, and sets no stack pointer."""
    Path("start.s").write_text(".globl _start\n_start: sw ra, -4(sp)\n")
    check([RISCV + "gcc", "-nostdlib", "start.s", "-o", "other.elf"])
    own_failure(run("other.elf"), "own semihost.specs.* -B ")


def test_emulator_that_does_not_start(built):
    done = run("--qemu-option=-frob", built("m3", "hello.c"))
    assert done.returncode == 125 and b"before it ran the program" in done.stderr
    own_failure(run("--qemu=true", built("m3", "hello.c")), "before it ran")


def test_help_version_and_printed_command(built):
    assert "--timeout SECONDS" in check([RUNNER, "--help"])
    assert check([RUNNER, "--version"]) == "semihost-run " + (ROOT / "VERSION").read_text()
    command = run("--print-command", built("rv32", "echo.c"), *ODD_ARGUMENTS).stdout
    assert echoed(execute(["sh", "-c", os.fsdecode(command)])) == ODD_ARGUMENTS


@pytest.mark.parametrize("target, board", [("m3", "mps2-an386"), ("arm926", "versatilepb")])
def test_board_option(built, target, board):
    assert f"-M {board} " in check(
        [RUNNER, "--board", board, "--print-command", built(target, "hello.c")]
    )
    assert outcome(run("--board", board, built(target, "hello.c")))[:2] == (0, "hello 42\n")


@pytest.mark.parametrize(
    "target, way, words",
    [
        ("m3", "reset", "reset the machine"),
        ("rv64", "reset", "reset the machine"),
        ("rv32", "power_off", "powered the machine off"),
        ("m3", "lock_up", "lock-up"),
    ],
)
def test_ending_without_exit_is_a_failure(built, target, way, words):
    status, output, errors = outcome(run(built(target, "crash.c"), way))
    assert (status, output) == (125, "before\n")
    assert re.fullmatch(f"semihost-run: .*{words}.*", errors.splitlines()[-1])


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT, signal.SIGKILL])
def test_killed_emulator_is_a_failure(built, number):
    runner, emulator = start(built("m3", "crash.c"), "spin")
    os.kill(emulator, number)
    assert b"the emulator was killed" in runner.communicate(timeout=PATIENCE)[1]
    assert runner.returncode == 125


@pytest.mark.parametrize("way", ["spin", "wait_for_input"])
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT, signal.SIGKILL])
def test_killed_runner_leaves_no_emulator(built, number, way):
    runner, emulator = start(
        built("m3", "crash.c"), way, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    )
    runner.send_signal(number)
    assert runner.wait(PATIENCE) == -number
    assert has_ended(emulator)


@pytest.mark.parametrize(
    "target, way",
    [("m3", "spin"), ("a9", "doze"), ("rv64", "spin"), ("m3", "doze"), ("rv32", "doze")],
)
def test_timeout_says_where(built, target, way):
    status, output, errors = outcome(run("--timeout", "1.5", built(target, "crash.c"), way))
    assert (status, output) == (124, "before\n")
    assert re.search(
        rf"timed out.* {way} at .*/crash.c:{line_of('crash.c', way + '-line')}\n", errors
    )


@pytest.mark.parametrize("limit", ["0.6s", "0.01m"])
def test_timeout_with_a_unit_and_from_the_environment(built, limit):
    program, variables = built("m3", "crash.c"), {**os.environ, "SEMIHOST_TIMEOUT": limit}
    for done in run("--timeout", limit, program, "spin"), run(program, "spin", env=variables):
        assert done.returncode == 124 and b"timed out after 0.6 s" in done.stderr
    variables["SEMIHOST_TIMEOUT"] = "soon"
    own_failure(run(program, env=variables), "SEMIHOST_TIMEOUT needs")
    assert run("--timeout=1h", built("m3", "hello.c"), env=variables).returncode == 0


def test_timeout_while_waiting_for_input(built):
    runner, _ = start("--timeout=1.5", built("m3", "crash.c"), "wait_for_input")
    assert runner.wait(PATIENCE) == 124
    assert b"waiting on the host" in runner.stderr.read()


def test_closed_pipe_ends_the_run(built):
    runner, emulator = start(built("m3", "crash.c"), "flood")
    runner.stdout.close()
    assert runner.wait(PATIENCE) == -signal.SIGPIPE
    assert has_ended(emulator)


def test_sixteen_at_once(built):
    program = built("m3", "echo.c")

    def one(i):
        return outcome(run(f"--env=N={i}", program, "$N", stdin=b"%d" % i * 1000))

    with ThreadPoolExecutor(16) as pool:
        assert list(pool.map(one, range(16))) == [
            (0, f"{i}\0" + str(i) * 1000, str(i) * 1000) for i in range(16)
        ]


@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_debug_stops_at_main(built, target):
    output = run(
        "--debug", built(target, "hello.c"), stdin=b"backtrace\ncontinue\n"
    ).stdout.decode()
    assert re.search(r"(?s)breakpoint 1, main \(\).*#0 +main.*hello 42", output)
