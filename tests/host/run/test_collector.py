"""Output that collects in the target's memory under --gdb-server. See also tests/probe."""
import os
import signal
import subprocess
from pathlib import Path

import pytest

from support import (
    EXAMPLES,
    FAMILIES,
    LEAN,
    NANO,
    PATIENCE,
    RUNNER,
    SCRIPTS,
    build,
    build_text,
    execute,
    outcome,
    run,
    write_map,
)
from test_gdb_server import piped

LINES = "".join(f"line {number}\n" for number in range(200))
NO_PAUSES = "--before-start=python import semihost_gdb.pauses as p; p.FETCH_SECONDS = 999"
VENDOR = ["-nostartfiles", EXAMPLES / "firmware/startup.c", "-Wl,--wrap=main", NANO]


def layout(name):
    if name == "small":
        return [write_map(0, 0x20000000, ram_size="16K"), NANO]
    if name == "cmsis":
        return [*VENDOR, "-T", SCRIPTS / "cmsis.ld"]
    script = (EXAMPLES / "firmware/stm32f405.ld").read_text()
    Path("cube.ld").write_text(script.replace("0x08000000", "0").replace("128K", "20K"))
    return [*VENDOR, "-Tcube.ld"]


def on_board(*words, target="m3", **options):
    """The result has the number of halts too, at each of which the runner looks for output."""
    count = (
        "--before-start=python from semihost_gdb.collector import Collector as C; old = C.pass_on; "
        "C.pass_on = lambda *given: (open('halts', 'ab', 0).write(b'.'), old(*given))"
    )
    Path("halts").write_text("")
    done = run("--gdb-server", piped(target), count, *words, **options)
    done.halts = Path("halts").stat().st_size
    return done


def start(*words, **options):
    command = [RUNNER, "--gdb-server", piped("m3"), *words]
    return subprocess.Popen(command, stdout=subprocess.PIPE, **options)


@pytest.mark.parametrize("target", FAMILIES)
def test_lines_take_few_halts(built, target):
    done = on_board(built(target, "lines.c"), target=target)
    assert outcome(done) == (0, LINES, "") and 4 <= done.halts < 20


@pytest.mark.parametrize("name", ["small", "cmsis"])
def test_small_boards_keep_all_their_heap(name):
    program = build("m3", "lines.c", *layout(name))
    done = on_board(program)
    assert outcome(done) == (0, LINES, "") and done.halts < 20
    collected, direct = (on_board(*more, program, "take_heap") for more in ([], ["--unbuffered"]))
    assert outcome(collected) == outcome(direct) and collected.stdout.count(b"\n") > 240
    assert direct.halts > 240 > 3 * collected.halts


@pytest.mark.parametrize("flags", [[], ["-u", "semihost_output_buffer"]])
def test_output_is_never_where_the_stack_can_reach(flags):
    source = r"""
        #include <stdio.h>
        #include <string.h>
        #include <unistd.h>
        static char row[1000];
        int main(void) {
            for (int i = 0; i < 30; i++) puts("start");
            puts(memset(row, 'a', sizeof row - 1));
            volatile char *below = (char *)__builtin_frame_address(0) - 256;
            for (char *end = sbrk(0); below > end + 16;) *--below = '#';
        }"""
    done = on_board(NO_PAUSES, build_text("m3", source, *layout("cube"), *flags))
    assert outcome(done) == (0, "start\n" * 30 + "a" * 999 + "\n", "")
    assert (done.halts < 30) == bool(flags)


@pytest.mark.parametrize(
    "way, status", [("_exit", 3), ("abort", 134), ("crash", 139), ("reset", 125), ("spin", 124)]
)
def test_no_line_is_lost(built, way, status):
    limit = 3 if way == "spin" else PATIENCE
    done = on_board(NO_PAUSES, f"--timeout={limit}", built("m3", "lines.c"), way)
    assert outcome(done)[:2] == (status, LINES)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_no_line_is_lost_to_a_signal(number):
    """The last line follows the last trap, which the test has seen, so only a pause fetches it."""
    source = """
        #include <stdio.h>
        int main(void) { puts("first"); puts("last"); for (;;); }"""
    runner = start(NO_PAUSES, build_text("m3", source))
    assert runner.stdout.readline() == b"first\n"
    with pytest.raises(subprocess.TimeoutExpired):
        runner.wait(2)
    runner.send_signal(number)
    assert (runner.stdout.read(), runner.wait(PATIENCE)) == (b"last\n", -number)


def test_lines_appear_while_the_program_runs(built):
    runner = start(f"--timeout={PATIENCE}", built("m3", "lines.c"), "spin")
    assert runner.stdout.read(len(LINES)).decode() == LINES
    runner.terminate()
    assert runner.wait(PATIENCE) == -signal.SIGTERM


def test_pauses_disturb_nothing(built):
    often = "p.FETCH_SECONDS = p.ASK_AGAIN_SECONDS = 0.01; p.LOOK_SECONDS = 0.003"
    program = built("m3", "lines.c")
    hurry = f"--before-start=python import semihost_gdb.pauses as p; {often}"
    done = on_board(hurry, program, "dawdle")
    assert outcome(done) == outcome(run(program, "dawdle")) and done.halts > 20
    assert outcome(on_board(hurry, program, "mix", stdin=b"a\n")) == outcome(
        run(program, "mix", stdin=b"a\n")
    )


def test_order_and_prompt(built):
    program = built("m3", "lines.c")
    expected = execute(["sh", "-c", '"$@" 2>&1', "sh", RUNNER, program, "mix"], b"yes\n").stdout
    runner = start(program, "mix", stdin=subprocess.PIPE, stderr=subprocess.STDOUT)
    before = runner.stdout.read(len(expected) - len(b"yes\n"))
    assert before.endswith(b"prompt: ") and b"command\n" in before
    assert before + runner.communicate(b"yes\n", PATIENCE)[0] == expected


def test_output_that_cannot_be_written_fails_the_run(built):
    command = [RUNNER, "--gdb-server", piped("m3"), built("m3", "lines.c")]
    assert execute(["sh", "-c", '"$@" >/dev/full', "sh", *command]).returncode == 9
    # The first line fits. The limit is GDB's alone, so that the runner does not relay the output.
    limit = "python import resource as r; r.setrlimit(r.RLIMIT_FSIZE, (100, 100))"
    command.insert(1, f"--before-start={limit}")
    status, _, errors = outcome(execute(["sh", "-c", '"$@" >out', "sh", *command]))
    assert status == 125 and "cannot write the program's output: File too large" in errors


def test_overwritten_output_fails_the_run():
    program = build("m3", "lines.c", *layout("small"))
    status, _, errors = outcome(on_board(program, "trample"))
    assert status == 125 and "overwritten" in errors
    variables = {**os.environ, "SEMIHOST_UNBUFFERED": "1"}
    assert outcome(on_board(program, "trample", env=variables)) == (0, LINES, "")


@pytest.mark.parametrize(
    "flags, collects", [([], False), (["-u", "semihost_output_buffer"], True), ([LEAN], False)]
)
def test_heap_that_the_program_manages_is_left_alone(flags, collects):
    source = r"""
        #include <string.h>
        #include <unistd.h>
        extern char __heap_start[], __heap_end[];
        int main(void) {
            memset(__heap_start, 7, __heap_end - __heap_start);
            for (int i = 0; i < 100; i++)
                write(1, "line\n", 5);
            return memcmp(__heap_start, __heap_start + 1, __heap_end - __heap_start - 1) != 0;
        }"""
    done = on_board(build_text("m3", source, *layout("small"), "-Wl,--gc-sections", *flags))
    assert outcome(done) == (0, "line\n" * 100, "") and (done.halts < 20) == collects


def test_interrupt_handler_may_print():
    source = r"""
        #include <stdio.h>
        #include <unistd.h>
        static volatile int ticks;
        void SysTick_Handler(void) {
            write(2, "tick\n", 5);
            *(volatile int *)0xe000e018 = 0; /* A whole period passes before the next. */
            if (++ticks == 100)
                *(volatile int *)0xe000e010 = 0;
            *(volatile int *)0xe000ed04 = 1 << 25; /* Last, or one more may be pending by then. */
        }
        int main(void) {
            puts("start");
            write(2, "tick\n", 5);
            *(volatile int *)0xe000e014 = 500;
            *(volatile int *)0xe000e010 = 7;
            int lines = 0;
            for (; ticks < 100; lines++)
                write(1, "a line of the main program\n", 27);
            printf("%d\n", lines);
        }"""
    status, output, errors = outcome(on_board(build_text("m3", source)))
    first, *lines, count = output.splitlines()
    assert (status, first, errors) == (0, "start", "tick\n" * 101)
    assert lines == ["a line of the main program"] * int(count)
