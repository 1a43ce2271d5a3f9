"""semihost-run on the real OpenOCD, with chips that are set up and programmed as real ones are."""
import json
import re
from pathlib import Path

import pytest

import hosts
from support import NANO, build, outcome, write_map

HELLO = (0, "hello 42\n", "")
LINES = "".join(f"line {number}\n" for number in range(200))


def run_on(*words, options=(), **chip):
    return outcome(hosts.on_openocd_for_runner(words, runner_options=options, **chip))


def noting(event):
    return f"chip.cpu configure -event {event} {{exec echo {event} >>events}}"


@pytest.mark.parametrize(
    "way, status", [("exit", 0), ("crash", 139), ("reset", 125), ("spin", 124)]
)
def test_lines_take_few_halts_and_none_is_lost(way, status):
    program = build("m3", "lines.c", NANO, write_map(0, 0x20000000, ram_size="16K"))
    options = ["--timeout=5"] * (way == "spin")
    assert run_on(program, way, commands=[noting("halted")], options=options)[:2] == (status, LINES)
    assert 5 < len(Path("events").read_text().split()) < 30


def test_lines_on_risc_v():
    assert run_on(build("rv32", "lines.c", NANO), "spin", options=["--timeout=5"])[:2] == (
        124,
        LINES,
    )


def test_flash_is_programmed():
    """OpenOCD's own driver erases and writes it. The program then restarts from it."""
    flags = [NANO, "-Wl,--gc-sections", write_map(0x08000000, 0x20000000, ram_size="20K")]
    program = build("m3", "lives.c", *flags)
    done = run_on(program, "2", options=["--allow-reset"], kind="flash")
    assert done == (0, "life 1\nstill 1\nlife 2\nstill 2\n", "")


def test_flash_that_is_not_programmed_is_noticed():
    program = build("m3", "hello.c", NANO, write_map(0x08000000, 0x20000000, ram_size="20K"))
    status, _, errors = run_on(program, options=["--no-load"], kind="flash")
    assert status == 125 and "the board holds another" in errors


def test_boot_checksum():
    program = build("m3", "hello.c", NANO, write_map(0, 0x20000000))
    assert run_on(program, kind="checksum") == HELLO
    spoil = "chip.cpu configure -event reset-end {mww 28 12345}"
    status, _, errors = run_on(program, commands=[spoil], options=["--no-load"])
    assert status == 125 and "holds another" in errors


def test_board_file_sets_the_board_up_before_the_load():
    program = build("m3", "hello.c", NANO)
    commands = [noting("reset-init"), noting("gdb-start")]
    assert run_on(program, commands=commands) == HELLO
    assert re.fullmatch(r"reset-init\n(gdb-start\n)+", Path("events").read_text())
    Path("events").unlink()
    assert run_on(program, commands=commands[:1], options=["--reset=monitor reset halt"]) == HELLO
    assert not Path("events").exists()


@pytest.mark.parametrize("breakpoints, flags", [(6, []), (4, [NANO]), (4, [])])
def test_peaks(monkeypatch, breakpoints, flags):
    """The full newlib's heap takes two of the core's breakpoints, and nano's one."""
    monkeypatch.setenv("CHIP_BREAKPOINTS", str(breakpoints))
    program = build("m3", "measured.c", *flags, write_map(0, 0x20000000))
    options, commands = ["--stats=stats.json"], ["gdb_breakpoint_override hard"]
    assert run_on(program, "both", "9000", options=options, commands=commands) == (0, "", "")
    stats = json.loads(Path("stats.json").read_text())
    assert 9000 < stats["stack_peak"] < 9500 and stats["instructions"] is None
    if breakpoints == 4 and not flags:
        assert stats["heap_peak"] is None
    else:
        assert 9000 < stats["heap_peak"] < 9100
