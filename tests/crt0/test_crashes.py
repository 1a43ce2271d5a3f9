"""A crash ends the run, and says what and where."""
import re
from pathlib import Path

import pytest

from support import NANO, SCRIPTS, build, build_text, line_of, outcome, run, run_plain, symbols

CAUSES = {
    "write_null": (139, "invalid memory access"),
    "write_code": (139, "invalid memory access"),
    "read_wild": (139, "invalid memory access"),
    "call_null": (139, "bad jump target"),
    "illegal": (132, "illegal instruction"),
    "breakpoint": (132, "breakpoint"),
    "system_call": (132, "unexpected (interrupt|system call)"),
    "overflow": (139, "stack overflow"),
    "overflow_in_leaps": (139, "stack overflow"),
    "lose_stack": (139, "invalid memory access"),
    "trample": (139, "invalid memory access"),
}
CORES = ["m0", "m3", "m7", "m33", "m55", "arm926", "arm926-thumb", "a9", "r5", "rv32", "rv64"]


def expect(done, status, cause):
    assert outcome(done)[:2] == (status, "before\n")
    assert re.match(f"semihost: {cause}, (pc|address) 0x[0-9a-f]+", done.stderr.decode())


@pytest.mark.parametrize("way", CAUSES)
@pytest.mark.parametrize("target", CORES)
def test_cause_and_status(built, target, way):
    expect(run(built(target, "crash.c"), way), *CAUSES[way])


@pytest.mark.parametrize("target", ["m0", "m3", "a9", "rv64"])
def test_unaligned(built, target):
    expect(run(built(target, "crash.c"), "unaligned"), 135, "unaligned access")


@pytest.mark.parametrize("target", ["m3", "arm926", "rv32"])
def test_unexpected_interrupt(built, target):
    done = run_plain(target, built(target, "crash.c"), "-append", "interrupt")
    assert done.returncode == 132
    assert b"semihost: unexpected interrupt, pc 0x" in done.stderr


@pytest.mark.parametrize("target", ["m3", "m33", "arm926-thumb", "a9", "r5", "rv32", "rv64"])
def test_place_and_address(built, target):
    program = built(target, "crash.c")
    report, place = run(program, "write_null").stderr.decode().splitlines()[:2]
    assert re.search("address 0x0+$", report)
    assert re.fullmatch(
        rf"semihost-run: crashed in write_null at .*/crash.c:"
        rf"{line_of('crash.c', 'null-line')}",
        place,
    )
    assert (
        0
        <= int(re.search(r"pc (\w+)", report)[1], 16) - symbols(target, program)["write_null"]
        < 32
    )
    assert (
        f"crash.c:{line_of('crash.c', 'call-line')}\n" in run(program, "call_null").stderr.decode()
    )


@pytest.mark.parametrize("way", ["illegal", "breakpoint", "read_wild", "call_null", "unaligned"])
@pytest.mark.whole
def test_armv6m_core_that_records_nothing(built, way):
    done = run(built("m0", "crash.c", "-Tsemihost/microbit.ld", NANO), way)
    expect(done, *CAUSES.get(way, (135, "unaligned access")))
    assert (b"address 0xd0000000" in done.stderr) == (way == "read_wild")


@pytest.mark.parametrize("way", ["overflow", "overflow_in_leaps"])
@pytest.mark.parametrize(
    "target, script",
    [
        ("m0", "semihost/microbit.ld"),
        ("m3", "semihost/lm3s6965evb.ld"),
        ("m4f", "semihost/netduinoplus2.ld"),
        ("rv32", "semihost/sifive_e.ld"),
        ("m3", SCRIPTS / "own_board.ld"),
    ],
)
def test_overflow_on_small_boards(built, target, script, way):
    expect(run(built(target, "crash.c", f"-T{script}", NANO), way), 139, "stack overflow")


@pytest.mark.parametrize("flag", ["-Ttext=0x10000", "-Wl,-Ttext=0x200000"])
@pytest.mark.parametrize("target", ["arm926", "a9", "r5"])
def test_crash_without_our_layout_does_not_restart(target, flag):
    done = run(build_text(target, "int main(void) { __builtin_trap(); }", flag))
    assert done.returncode == 132 and b"crashed in main" in done.stderr


def test_guard_leaves_other_ram_alone():
    script = (SCRIPTS / "own_board.ld").read_text().replace("0x20000000", "0x20010000")
    Path("board.ld").write_text(script)
    source = "int main(void) { return *(volatile int *)0x2000fffc = 4; }"
    assert run(build_text("m3", source, "-Tboard.ld")).returncode == 4
    expect(run(build("m3", "crash.c", "-Tboard.ld"), "overflow"), 139, "stack overflow")


HANDLED = """
    #include <signal.h>
    #include <string.h>
    #include <unistd.h>
    extern char __bss_start__[], __bss_end__[];
    static void note(int number) { write(1, number == SIGSEGV ? "segv\\n" : "ill\\n", 4); %s }
    int main(void) { signal(SIGSEGV, note), signal(SIGILL, note); %s }"""
BAD_WRITE = "*(volatile int *)0 = 1;"


@pytest.mark.parametrize(
    "in_handler, in_main, status, output",
    [
        ("", BAD_WRITE, 139, "segv"),
        ("", "__builtin_trap();", 132, "ill\n"),
        (BAD_WRITE, BAD_WRITE, 139, "segv"),
        ("", f"signal(SIGSEGV, SIG_IGN); {BAD_WRITE}", 139, ""),
    ],
)
@pytest.mark.parametrize("target", ["m0", "m3", "a9", "rv32"])
def test_fault_that_no_handler_ends_is_reported(target, in_handler, in_main, status, output):
    flags = ["-fno-delete-null-pointer-checks", "-fno-builtin"]
    done = run(build_text(target, HANDLED % (in_handler, in_main), *flags))
    assert outcome(done)[:2] == (status, output) and b"semihost-run: crashed in" in done.stderr


@pytest.mark.parametrize("target", ["m3", "rv32"])
def test_trampled_handler_is_not_run(target):
    trample = "memset(__bss_start__, 0x20, __bss_end__ - __bss_start__);"
    done = run(build_text(target, HANDLED % ("", trample + BAD_WRITE), "-fno-builtin", "-O0"))
    assert outcome(done)[:2] == (139, "") and b"semihost-run: crashed in main" in done.stderr
