"""--debug-port, with the real GDB, and the launch.json of the docs."""
import json
import os
import re
import socket
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest

from support import (
    BUILD,
    FAMILIES,
    PATIENCE,
    ROOT,
    RUNNER,
    build_text,
    execute,
    outcome,
    run,
)


@contextmanager
def waiting(*words, **options):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([RUNNER, *words], **pipes, **options, bufsize=0) as runner:
        try:
            line = runner.stderr.readline().decode()
            port = re.fullmatch(r"semihost-run: waiting for GDB on 127.0.0.1:(\d+)\n", line)
            assert port, line
            yield runner, int(port[1])
        finally:
            runner.kill()


def gdb(program, port, *commands):
    connect = f"set remotetimeout {PATIENCE}", f"target remote 127.0.0.1:{port}"
    words = [word for each in (*connect, *commands) for word in ("-ex", each)]
    done = execute(["gdb-multiarch", "-nx", "-batch", program, *words])
    return (done.stdout + done.stderr).decode()


def ending(runner):
    output, errors = runner.communicate(timeout=PATIENCE)
    return runner.returncode, output.decode(), errors.decode()


@pytest.mark.parametrize("target", FAMILIES)
def test_is_otherwise_the_same_run(built, target):
    program = built(target, "debugged.c")
    variables = {**os.environ, "WORD": "it", "SEMIHOST_DEBUG_PORT": "0"}
    with waiting(program, "read", env=variables) as (runner, port):
        runner.stdin.write(b"42\n")
        text = gdb(program, port, "break reached", "continue", "watch lives", "c", "delete", "c")
        assert ending(runner) == (7, "read 42 in life 1, with it\n", "")
    assert re.search(r"(?s)number\S*=42.*New value = 1", text) and "exited with code 07" in text


@pytest.mark.parametrize("last", ["continue", "kill", "detach", "disconnect"])
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_crash_stops_and_then_ends_as_without_gdb(built, target, last):
    program = built(target, "debugged.c", "-O2")
    with waiting("--debug-port=0", program, "crash") as (runner, port):
        text = gdb(program, port, "break twice", "continue", "print value", last)
        assert ending(runner) == outcome(run(program, "crash"))
    assert "received signal SIGSEGV" in text and "$1 = 77" in text and "annot" not in text, text


@pytest.mark.parametrize("last", ["kill", "disconnect", "quit", "monitor quit"])
def test_run_that_gdb_ends_is_no_pass(built, last):
    program = built("m3", "hello.c")
    with waiting("--debug-port=0", program) as (runner, port):
        gdb(program, port, "break main", "continue", last)
        status, output, errors = ending(runner)
    assert (status, output) == (125, "") and "before the program exited" in errors


@pytest.mark.parametrize("way, status", [("", 7), ("assert", 134)])
def test_detach_lets_it_go_on(built, way, status):
    program = built("m3", "debugged.c")
    with waiting("--debug-port=0", program, way) as (runner, port):
        gdb(program, port, "break main", "break reached", "continue", "detach")
        assert ending(runner) == outcome(run(program, way)) and runner.returncode == status


def test_other_callers_are_turned_away(built):
    program = built("m3", "hello.c")
    with waiting("--debug-port=0", program) as (runner, port):
        listeners = re.findall(rf"(\w+):{port:04X} 0+:0000", Path("/proc/net/tcp").read_text())
        assert listeners == ["0100007F"]
        for request in b"", b"POST / HTTP/1.1\r\n\r\n$k#6b":
            with socket.create_connection(("127.0.0.1", port)) as caller:
                caller.sendall(request)
        assert "in use" in outcome(run(f"--debug-port={port}", program))[2]
        with socket.create_connection(("127.0.0.1", port)):  # One that stays, and says nothing.
            gdb(program, port, "continue")
        assert ending(runner) == (0, "hello 42\n", "")


def test_timeout_leaves_out_the_stops(built):
    program = built("m3", "hello.c")
    with waiting("--debug-port=0", "--timeout=8", program) as (runner, port):
        gdb(program, port, "break main", "continue", "shell sleep 8", "continue")
        assert ending(runner) == (0, "hello 42\n", "")
    status, _, errors = outcome(run("--debug-port=0", "--timeout=0.5", program))
    assert status == 124 and "before GDB had connected" in errors


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_caught_fault_and_fork_need_no_debugger(target):
    program = build_text(
        target,
        """#include <setjmp.h>
        #include <signal.h>
        #include <stdlib.h>
        #include <sys/wait.h>
        #include <unistd.h>
        sigjmp_buf back;
        void recover(int number) { siglongjmp(back, 1); }
        int main(void) {
            int status;
            signal(SIGSEGV, recover);
            if (!sigsetjmp(back, 1))
                *(volatile int *)0 = 1;
            if (!fork())
                return getenv("SEMIHOST_DEBUG_PORT") ? 1 : 9;
            wait(&status);
            return WEXITSTATUS(status);
        }""",
    )
    with waiting(program, env={**os.environ, "SEMIHOST_DEBUG_PORT": "0"}) as (runner, port):
        assert "exited with code 011" in gdb(program, port, "continue")
        assert ending(runner) == (9, "", "")


def test_reset_is_as_without_gdb():
    program = build_text(
        "m3",
        """static unsigned stage __attribute__((section(".noinit")));
        int main(void) {
            if (stage++ == 0)
                for (*(volatile unsigned *)0xe000ed0c = 0x05fa0004;;) {}
            return stage;
        }""",
    )
    with waiting("--debug-port=0", "--allow-reset", program) as (runner, port):
        text = gdb(program, port, "break main", "continue", "continue", "continue")
        assert text.count("Breakpoint 1, main") == 2 and ending(runner) == (2, "", "")
    with waiting("--debug-port=0", program) as (runner, port):
        assert "exited" not in gdb(program, port, "continue")
        assert ending(runner) == outcome(run(program))


@pytest.mark.parametrize(
    "words, reason",
    [
        (["--debug-port=65536"], "from 0 to 65535"),
        (["--debug-port=:1234"], "from 0 to 65535"),
        (["--debug-port=0", "--debug"], "cannot be used with"),
        (["--debug-port=0", "--gdb-server=localhost:1"], "needs QEMU"),
    ],
)
def test_bad_debug_port(built, words, reason):
    status, _, errors = outcome(run(*words, built("m3", "hello.c")))
    assert status == 125 and reason in errors


def test_launch_json_of_the_docs(built):
    """As the IDE's adapter does it, by GDB's machine interface."""
    page = (ROOT / "docs/debugging.md").read_text()
    (launch,) = json.loads(re.search(r"(?s)```json\n(.*?)```", page)[1])["configurations"]
    program = built("m3", "debugged.c")
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = str(spare.getsockname()[1])
    fixed = launch["miDebuggerServerAddress"].partition(":")[2]

    def filled(text):
        text = text.replace(launch["program"], str(program)).replace(fixed, port)
        return text.replace("/usr/local", str(BUILD))

    server = [filled(launch["debugServerPath"]), *filled(launch["debugServerArgs"]).split()]
    commands = [
        *(filled(each["text"]) for each in launch["setupCommands"]),
        f"-file-exec-and-symbols {program}",
        f"-target-select remote {filled(launch['miDebuggerServerAddress'])}",
        "-break-insert -f reached",
        "-exec-continue",
        "-stack-list-arguments 1",
        '-interpreter-exec console "semihost threads"',
        "-exec-next",
        "-exec-continue",
        "-gdb-exit",
    ]
    with subprocess.Popen(server, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as runner:
        assert re.search(launch["serverStarted"], runner.stderr.readline().decode())
        debugger = [launch["miDebuggerPath"], "-nx", "--interpreter=mi"]
        text = execute(debugger, "\n".join(commands).encode() + b"\n").stdout.decode()
        assert ending(runner)[0] == 7
    assert "^error" not in text and 'name="number",value="0"' in text and "thread 1" in text
    assert re.findall(r'\*stopped,reason="([\w-]+)', text) == [
        "breakpoint-hit",
        "end-stepping-range",
        "exited",
    ]
