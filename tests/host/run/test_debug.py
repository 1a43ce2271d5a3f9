"""--debug, with the real GDB."""
import os
import pty
import re
import select
import shlex
import signal
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from support import BUILD, FAMILIES, PATIENCE, RUNNER, TARGETS, build_text, check, has_ended, run

PLACES = ["on QEMU", "on a board"]
THREADS = """
    #include <pthread.h>
    #include <semaphore.h>
    sem_t ready, never;
    void *wait_there(void *argument) {
        int mine = (int)(long)argument;
        sem_post(&ready);
        sem_wait(&never);
        return (void *)(long)mine;
    }
    __attribute__((noipa)) void look(int mine) {}
    int main(void) {
        pthread_t thread;
        sem_init(&ready, 0, 0);
        sem_init(&never, 0, 0);
        pthread_create(&thread, 0, wait_there, (void *)55);
        sem_wait(&ready);
        for (int turn = 0; turn < 10; turn++)
            sched_yield();
        look(44);
        sem_post(&never);
        void *result;
        pthread_join(thread, &result);
        return (int)(long)result;
    }"""


def server_for(place, target):
    command = shlex.join(TARGETS[target].qemu("-serial", "none", "-S", "-gdb", "stdio"))
    return ["--gdb-server", f"| exec {command}"] if place == "on a board" else []


def debug(place, target, words, *commands):
    """With no terminal, GDB reads its commands from standard input."""
    script = "\n".join([*commands, "kill", ""]).encode()
    done = run("--debug", *server_for(place, target), *words, stdin=script, start_new_session=True)
    text = (done.stdout + done.stderr).decode()
    assert "Traceback" not in text and "Python Exception" not in text, text
    return text


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("target", FAMILIES + ["m0", "m4f", "arm926-thumb"])
def test_stops_in_the_frame_of_a_crash(built, target, place):
    """At -O2 the variables are in the registers that the fault's handler uses too."""
    words = [built(target, "debugged.c", "-O2"), "crash"]
    text = debug(place, target, words, "continue", "backtrace", "print twice(value)", "continue")
    assert re.search(r"#0 .*in_crash \(place=\S*0x0.*value=\S*77", text), text
    assert re.search(r"#1 .*main \(", text) and "$1 = 154" in text, text
    assert re.search(r"terminated with signal SIGSEGV|exited with status 139", text), text


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize(
    "way, flag",
    [
        ("assert", "-O0"),
        ("memset", "-O0"),
        ("overflow", "-fsanitize=undefined"),
        ("heap", "-fsanitize=address"),
    ],
)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_selects_the_programs_own_frame(built, target, way, flag, place):
    words = [built(target, "debugged.c", "-O0", flag), way]
    text = debug(place, target, words, "continue", "print value", "up")
    assert "$1 = 77" in text and re.search(r"#\d+ .*main \(", text), text


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_run_starts_afresh(built, target, place):
    """After an exit, and from a breakpoint."""
    commands = ["continue", "run", "break twice", "tbreak exit", "continue", "r", "continue"]
    text = debug(place, target, ["--env=WORD=it", built(target, "debugged.c")], *commands, "run 1")
    assert len(re.findall(r"breakpoint \d, main \(", text)) == 3, text
    assert len(re.findall(r"read 0 in life 1, with it", text)) >= 2 and "life 2" not in text
    assert "give the program's arguments" in text


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_step_over_a_crash_stops_at_it(built, target):
    words = [built(target, "debugged.c", "-O0"), "crash"]
    text = debug("on QEMU", target, words, "break in_crash", "continue", "next", "print value")
    assert re.search(r"(?s)received signal SIGSEGV.*\$1 = 77", text), text


@pytest.mark.parametrize("place", PLACES)
def test_nothing_runs_after_the_exit(built, place):
    assert "not being run" in debug(place, "m3", [built("m3", "hello.c")], "continue", "continue")


@pytest.mark.parametrize("place", PLACES)
def test_run_takes_a_program_that_has_been_built_again(place):
    compiler = [BUILD / "bin/semihost-cc", "-g", "-o", "program"]
    for name in "first", "second":
        Path(f"{name}.c").write_text(f'#include <stdio.h>\nint main() {{ puts("{name} one"); }}')
    check([*compiler, "first.c"])
    # GDB knows a changed file by its date, in whole seconds.
    os.utime("program.elf", (0, 0))
    again = "shell " + shlex.join(map(str, [*compiler, "second.c"]))
    text = debug(place, "m3", ["./program"], again, "run", "continue")
    assert "at second.c:2" in text and re.search(r"second one\r?\n", text), text


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_threads_are_shown_and_then_go_on(target, place):
    commands = ["break look", "continue", "semihost threads print mine", "continue"]
    options = ["--seed=1"] if place == "on QEMU" else []
    program = build_text(target, THREADS, "-O0", "-pthread")
    text = debug(place, target, [*options, program], *commands)
    assert re.search(r"\* thread 1 \(main\)\n\$1 = 44\n  thread 2.*\n\$2 = 55", text), text
    assert re.search(r"exited with (code 067|status 55)", text), text


class Terminal:
    def __init__(self, fd):
        self.fd, self.text = fd, ""

    def expect(self, text):
        while text not in self.text:
            assert select.select([self.fd], [], [], PATIENCE)[0], self.text
            self.text += os.read(self.fd, 4096).decode()
        self.text = self.text.partition(text)[2]

    def enter(self, command):
        self.expect("(gdb) ")
        os.write(self.fd, f"{command}\n".encode())


@contextmanager
def at_terminal(words, redirected):
    child, fd = pty.fork()
    if not child:
        os.dup2(os.open(redirected, os.O_RDONLY), 0)
        os.execve(RUNNER, [RUNNER, "--debug", *words], {**os.environ, "TERM": "dumb"})
    try:
        yield Terminal(fd)
    finally:
        with suppress(ProcessLookupError):
            os.kill(child, signal.SIGTERM)
        os.waitpid(child, 0)
        os.close(fd)


@pytest.mark.parametrize("place", PLACES)
def test_redirected_input_is_the_programs_in_each_run(built, place):
    Path("input").write_text("42\n")
    words = [*server_for(place, "m3"), built("m3", "debugged.c"), "read"]
    with at_terminal(words, "input") as terminal:
        for _ in range(2):
            terminal.enter("continue")
            terminal.expect("read 42 in life 1")
            terminal.enter("run")
        terminal.enter("kill")
        terminal.expect("(y or n)")
        os.write(terminal.fd, b"y\n")
        terminal.expect("killed")


@pytest.mark.parametrize("place", PLACES)
def test_control_c_stops_the_program_alone(built, place):
    words = [*server_for(place, "m3"), built("m3", "debugged.c"), "spin"]
    with at_terminal(words, os.devnull) as terminal:
        terminal.enter("continue")
        terminal.expect("spinning")
        os.write(terminal.fd, b"\x03")
        terminal.enter("call exit(5)")
        terminal.expect("exited")


def test_server_does_not_outlive_a_killed_runner(built):
    option, server = server_for("on a board", "m3")
    words = ["--debug", option, f"{server} -pidfile pid", built("m3", "debugged.c"), "spin"]
    pipes = dict.fromkeys(["stdin", "stdout"], subprocess.PIPE)
    with subprocess.Popen([RUNNER, *words], **pipes, bufsize=0, start_new_session=True) as runner:
        runner.stdin.write(b"continue\n")
        assert any(b"spinning" in line for line in runner.stdout)
        emulator = int(Path("pid").read_text())
        runner.kill()
        assert has_ended(emulator)


@pytest.mark.parametrize("place", PLACES)
def test_status_is_gdbs(built, place):
    words = ["--debug", *server_for(place, "m3"), built("m3", "hello.c")]
    assert run(*words, stdin=b"quit 9\n", start_new_session=True).returncode == 9
