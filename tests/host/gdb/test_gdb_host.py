"""Our host for GDB, and GDB's own File-I/O."""
import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

import parity
from debugger import SCRIPT, gdb, hosted, remote
from support import (
    EXAMPLES,
    LEAN,
    NANO,
    PATIENCE,
    PROGRAMS,
    build,
    build_text,
    build_with_rdimon,
    check,
    execute,
    line_of,
    outcome,
    run,
    symbols,
)

HELLO = (0, "hello 42\n", "")
NEED_NOTHING = [case for case in parity.CASES if not parity.setting(case, "needs")]
# Thousands of calls each, which add nothing but time.
LONG_CASES = {"descriptors", "stream_mix"}
FILE_IO_CASES = [
    "hello",
    "stderr_apart",
    "stdin_scanf",
    "exit_flushes",
    "append",
    "append_after_seek",
    "creat_keeps_data",
    "exclusive",
    "file_round_trip",
    "fstat_regular",
    "pread_pwrite",
    "remove_file",
    "rename_replaces",
    "seek_hole",
    "seek_tell",
    "several_writers",
    "stat_kinds",
    "tmpfile",
    "wronly_keeps_data",
    "errno_numbering",
]


def observe_hosted(case, target, *settings):
    program = build(target, parity.CASES[case], *parity.words(case, "flags"), "-lm")
    variables = [f"semihost env {pair}" for pair in parity.words(case, "env")]
    return parity.observe(
        case,
        hosted(
            target, program, *variables, *settings, "continue", arguments=parity.words(case, "args")
        ),
    )


@pytest.mark.parametrize("target", ["m3", "rv64"])
@pytest.mark.parametrize("case", sorted(set(NEED_NOTHING) - LONG_CASES))
def test_parity(case, target):
    assert observe_hosted(case, target) == parity.as_a_shell_sees(parity.native(case))


@pytest.mark.parametrize(
    "case, setting",
    [
        ("directories", "system on"),
        ("change_directory", "system on"),
        ("ftruncate", "system on"),
        ("system_status", "system on"),
        ("disk_full", "root /dev"),
    ],
)
def test_parity_once_allowed(case, setting):
    assert observe_hosted(case, "m3", f"semihost {setting}") == parity.native(case)


@pytest.mark.parametrize("case", FILE_IO_CASES)
def test_parity_under_gdb_file_io(case):
    """GDB prints both streams on its standard error."""
    program = build("m3", parity.CASES[case])
    server = remote("m3", program, "-semihosting-config", "enable=on,target=gdb")
    # QEMU may be gone before GDB has acknowledged the status, so it is taken from QEMU.
    server = server.replace("exec ", "", 1) + f"; echo $? >{Path.cwd()}/status"
    seen = parity.observe(case, gdb(program, server, "continue"))
    native = parity.native(case)
    assert (int(Path("status").read_text()), seen["files"]) == (native["status"], native["files"])
    assert re.sub(rb"Remote co.*\n", b"", seen["stderr"]) == native["stdout"] + native["stderr"]


def test_lean_link_appends_under_gdb_file_io():
    """QEMU 7.2 cannot measure a file there, and says that it is too large."""
    Path("log").write_text("old ")
    source = '#include <stdio.h>\nint main(void) { return fputs("new", fopen("log", "a")) < 0; }'
    program = build_text("m3", source, LEAN)
    server = remote("m3", program, "-semihosting-config", "enable=on,target=gdb")
    execute(gdb(program, server, "continue"))
    assert Path("log").read_text() == "old new"


@pytest.mark.parametrize("target", ["m0", "arm926-thumb", "a9", "rv32", "rv64"])
def test_all_operations(built, target):
    command = hosted(
        target, built(target, "operations.c"), "semihost system on", "continue", arguments=["c"]
    )
    assert outcome(execute(command, b"A")) == (ord("A"), "", "hzero\n")


@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_plain_exit(built, target):
    program = built(target, "operations.c")
    assert [
        execute(
            hosted(target, program, "semihost system on", "continue", arguments=[word])
        ).returncode
        for word in ("normal", "failure")
    ] == [0, 1]


@pytest.mark.parametrize("method", ["generic", "trap"])
@pytest.mark.parametrize("target", ["m3", "arm926-thumb", "rv32"])
def test_each_method(built, target, method):
    command = hosted(target, built(target, "hello.c"), f"semihost method {method}", "continue")
    assert outcome(execute(command)) == HELLO


@pytest.mark.parametrize("method", ["auto", "trap"])
@pytest.mark.parametrize("target, offset", [("m3", 0), ("rv64", 4)])
def test_server_that_halts_on_the_instruction(built, target, offset, method):
    program = built(target, "tour.c")
    command = hosted(
        target,
        program,
        f"semihost method {method}",
        "break main",
        "continue",
        "next 6",
        "continue",
        halt_at=(symbols(target, program)["semihost_trap"] & ~1) + offset,
    )
    assert execute(command, b"1").returncode == 3
    assert Path("made").read_text() == "content"


def test_rdimon_and_stripped_images():
    build_with_rdimon("hello.c")
    for program in "rdimon.elf", build("m3", "hello.c", "-s"):
        assert outcome(execute(hosted("m3", program, "continue")))[:2] == HELLO[:2]


@pytest.mark.parametrize("target", ["m3", "a9", "rv64"])
def test_image_with_no_trap(target):
    program = build(target, "hello.c", "-u", "semihost_no_trap")
    assert outcome(execute(hosted(target, program, "continue"))) == HELLO


def test_enable_before_connecting_and_source_twice(built):
    program = built("m3", "hello.c")
    assert (
        outcome(
            execute(
                gdb(
                    program,
                    f"source {SCRIPT}",
                    "semihost enable",
                    f"source {SCRIPT}",
                    remote("m3", program),
                    "continue",
                )
            )
        )
        == HELLO
    )


def test_crash_is_reported(built):
    done = execute(hosted("m3", built("m3", "crash.c"), "continue", arguments=["write_null"]))
    assert done.returncode == 139 and b"invalid memory access" in done.stderr


@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_breakpoints_and_stepping(built, target):
    line = line_of("tour.c", 'fputs("error')
    done = execute(
        hosted(
            target,
            built(target, "tour.c"),
            f"break tour.c:{line}",
            "continue",
            "next",
            "info breakpoints",
            "break semihost_trap",
            "continue",
            "stepi",
            "delete",
            "continue",
            mode="-batch",
        ),
        b"1",
    )
    assert done.returncode == 3 and done.stderr.startswith(b"error\n")
    output = done.stdout.decode()
    assert re.search(rf"(?s)Breakpoint 1, main.*\n{line + 1}\t.*Breakpoint 2, .*destroyed", output)
    assert len(re.findall(r"^\d+ +breakpoint", output, re.M)) == 1


def wait_for_line(process, stream, text):
    for line in stream:
        if text in line:
            return
    raise AssertionError(f"GDB ended with {process.wait()} before it printed {text}")


@pytest.mark.parametrize("way", ["spin", "keep_calling", "wait_for_input"])
def test_ctrl_c(built, way):
    """After two interruptions, the program goes on as if there had been none."""
    command = hosted(
        "m3",
        built("m3", "crash.c"),
        "continue",
        "backtrace",
        "echo stopped\\n",
        "continue",
        "echo stopped\\n",
        "set var forever = 0",
        "continue",
        arguments=[way],
        mode="-batch",
    )
    with subprocess.Popen(
        ["timeout", "--foreground", "-s", "KILL", str(PATIENCE), *map(str, command)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        for expected in "before", "stopped":
            wait_for_line(process, process.stdout, expected)
            time.sleep(0.5)
            process.send_signal(signal.SIGINT)
        wait_for_line(process, process.stdout, "stopped")
        process.communicate("x")
    assert process.returncode == 0


@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_confinement(target):
    program = build(target, "misbehave.c")
    for folder in "root/inner", "root-twin":
        Path(folder).mkdir(parents=True)
    Path("secret").write_text("secret")
    Path("root/mine").write_text("mine")
    for name, leads_to in ("file", "../secret"), ("folder", ".."), ("dangling", "../new"):
        Path(f"root/{name}-link").symlink_to(leads_to)
    status, output, errors = outcome(
        execute(
            hosted(
                target,
                program,
                "semihost root root",
                "continue",
                arguments=[Path("secret").resolve()],
            )
        )
    )
    assert (status, output) == (0, "")
    assert all(line.startswith("semihost: refused ") for line in errors.splitlines())
    assert errors.count("refused open: '../secret' is outside") == 1
    assert "refused system" in errors and "refused operation 0x77" in errors
    assert sorted(os.listdir()) == ["program.elf", "root", "root-twin", "secret"]
    assert (Path("secret").read_text(), Path("root/mine").read_text()) == ("secret", "mine")
    assert os.listdir("root-twin") == []


@pytest.mark.whole
def test_trace(built):
    errors = execute(
        hosted(
            "rv64", built("rv64", "../parity/no_creat_no_file.c"), "semihost trace on", "continue"
        )
    ).stderr.decode()
    assert 'open("missing", "r+b") = -1 ENOENT (No such file or directory)\n' in errors
    assert ', "-1 1\\n", 5) = 0\n' in errors and errors.endswith("= ? (exit status 0)\n")


@pytest.mark.parametrize(
    "command, message",
    [
        ("root /nowhere", "not a directory"),
        ("system yes", "usage"),
        ("env X", "usage"),
        ("frob", "unknown command"),
    ],
)
def test_bad_commands(built, command, message):
    done = execute(gdb(built("m3", "hello.c"), f"source {SCRIPT}", f"semihost {command}"))
    assert done.returncode == 1 and message in done.stderr.decode()


@pytest.mark.parametrize("target", ["m3", "rv64"])
def test_user_operation(target):
    example = EXAMPLES / "gdb-operation"
    done = execute(
        hosted(target, build(target, example / "main.c"), f"source {example}/sha256.py", "continue")
    )
    assert outcome(done) == (
        0,
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad\n",
        "",
    )


@pytest.mark.parametrize("target", ["m3", "m7", "arm926", "rv32", "rv32f", "rv64", "rv64gc"])
def test_host_printf_matches_the_native_one(target):
    check(["cc", "-w", PROGRAMS / "host_printf.c", "-o", "native"])
    done = execute(hosted(target, build(target, "host_printf.c"), "continue"))
    assert outcome(done) == (
        0,
        check(["./native"]),
        "semihost: refused writef: the conversion '%n'\n",
    )


@pytest.mark.parametrize("target", ["m0", "rv32", "rv64"])
def test_host_printf_on_another_host(target):
    first = "-42 42 beef 10 c text cu % -9223372036854775808 18446744073709551615 7 -7 0x1234\n"
    wide = "0x1.0000000000000p0" if target == "m0" else "?"
    assert outcome(run(build(target, "host_printf.c", "-DPLAIN", NANO))) == (
        0,
        f"{first}1 2 -0x1.8000000000000p0 inf {wide} 3\n",
        "",
    )


@pytest.mark.parametrize("flags, number", [([], "2.50"), ([NANO], "0x1.4000000000000p1")])
def test_host_printf_uses_vprintf_for_what_it_can_print(flags, number):
    source = """
        #include <semihost.h>
        #include <stdio.h>
        int main(void) {
            printf("%d:", 0);
            semihost_printf("%3lld %zu %s|", 1LL, sizeof(int), "text");
            semihost_printf("%3d%%|", 1);
            semihost_printf("%.2f\\n", 2.5);
        }"""
    program = build_text("m3", source, "-u", "vprintf", *flags)
    assert outcome(run(program)) == (0, f"0:1 4 text|  1%|{number}\n", "")


def test_lost_target_is_a_failure(built):
    command = hosted("m3", built("m3", "crash.c"), "continue", "echo", arguments=["lock_up"])
    assert execute(command).returncode == 125


def test_stopping_early_is_no_failure_and_the_library_unwinds(built):
    commands = [
        "break __semihost_call3",
        "continue",
        "continue",
        "backtrace",
        "shell sleep 0.3",
        "kill",
    ]
    # QEMU may be gone before GDB has acknowledged the kill, and the last command sets the status.
    done = execute(hosted("m3", built("m3", "hello.c"), *commands, "echo", mode="-batch"))
    assert done.returncode == 0 and b" in main ()" in done.stdout


def test_closed_pipe_ends_the_run(built):
    command = hosted("m3", built("m3", "crash.c"), "continue", arguments=["flood"])
    script = '{ "$@"; echo $? >status; } | head -n 2'
    assert check(["sh", "-c", script, "sh", *command]) == "before\nflood\n"
    assert Path("status").read_text() == "141\n"


def test_links_that_resolve_to_a_very_long_path_stay_confined():
    Path("secret").touch()
    Path("root").mkdir()
    name, levels = "d" * 250, 18
    for depth in range(levels):
        folder = Path("root", *["l"] * depth)
        (folder / name).mkdir()
        (folder / "l").symlink_to(name)
    Path("root", *["l"] * levels, "out").symlink_to("../" * (levels + 1))
    source = f"""
        #include <stdio.h>
        int main(void) {{ return fopen("{"l/" * levels}out/secret", "r") ? 1 : 7; }}"""
    command = hosted("m3", build_text("m3", source), "semihost root root", "continue")
    assert execute(command).returncode == 7
