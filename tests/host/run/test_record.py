"""What an image says of itself, and what the runner does when it says nothing."""
import json
import signal
from pathlib import Path

import pytest

from support import (
    ARM,
    FAMILIES,
    LEAN,
    NANO,
    SERVER,
    VENDOR,
    build,
    build_text,
    check,
    outcome,
    run,
)

HELLO = (0, "hello 42\n", "")
RECORD = ".semihost.record"
SMALL = ["-s", "-Wl,--gc-sections"]


def settings(program):
    assert outcome(run("--stats=stats", program)) == HELLO
    stats = json.loads(Path("stats").read_text())
    return stats["cpu"], stats["libc"], stats["link"]


def changed(program, *options):
    check([ARM + "objcopy", *options, program, "changed.elf"])
    return "changed.elf"


@pytest.mark.parametrize(
    "target, flags, expected",
    [
        ("m3", [], ("cortex-m3", "newlib", "default")),
        ("m3", [NANO, *VENDOR], ("cortex-m3", "nano", "default")),
        ("m3", ["-lc_nano", "-flto"], ("cortex-m3", "nano", "default")),
        ("m4f", [LEAN], ("cortex-m4-hard", "newlib", "lean")),
        ("rv32", [LEAN, NANO], ("rv32imac", "nano", "lean")),
        ("rv64", [], ("rv64imac", "newlib", "default")),
    ],
)
def test_settings(target, flags, expected):
    assert settings(build(target, "hello.c", *SMALL, *flags)) == expected


@pytest.mark.parametrize("target", ["m3", "m0", "m4f", "m7", "m33", "m55", "arm926", "a9", "r5"])
def test_cpu_serves_where_the_attributes_are_gone(target):
    program = build(target, "hello.c")
    usual = run("--print-command", changed(program)).stdout
    assert run("--print-command", changed(program, "-R", ".ARM.attributes")).stdout == usual != b""
    status, _, error = outcome(run(changed(program, "-R", ".ARM.attributes", "-R", RECORD)))
    assert status == 125 and "unknown CPU" in error


@pytest.mark.parametrize(
    "target, flags", [(target, []) for target in FAMILIES] + [("m3", [LEAN]), ("m3", VENDOR)]
)
def test_stripped_program_is_deterministic(target, flags):
    whole = outcome(run("--deterministic", build(target, "timed.c", SMALL[1], *flags)))
    assert whole[0] == 0 and "slept 86400250\n" in whole[1]
    program = build(target, "timed.c", *SMALL, *flags)
    stripped = outcome(run("--deterministic", program))
    assert stripped[0] == 0 and stripped == outcome(run("--deterministic", program))
    # Its start takes no fixed time, so its figures may be a few instructions or microseconds off.
    one, other = (dict(map(str.split, each[1].splitlines())) for each in (stripped, whole))
    assert one.keys() == other.keys() and one["slept"] == other["slept"]
    assert all(abs(int(one[name]) - int(other[name])) < 100 for name in one)


@pytest.mark.parametrize("server", [[], [SERVER]])
def test_death_of_a_stripped_program_is_told_from_an_exit(server):
    source = """
        #include <stdlib.h>
        int main(int count, char **words) { if (count > 1) abort(); return 134; }"""
    command = ["--as-native", *server, build_text("m3", source, *SMALL, *VENDOR)]
    assert (run(*command).returncode, run(*command, "abort").returncode) == (134, -signal.SIGABRT)


def test_symbols_serve_where_the_record_is_gone():
    assert settings(changed(build("m3", "hello.c"), "-R", RECORD)) == (None, None, None)
    timed = build("m3", "timed.c")
    assert b"slept 86400250\n" in run("--deterministic", changed(timed, "-R", RECORD)).stdout
    status, output, error = outcome(run("--deterministic", changed(timed, "-S", "-R", RECORD)))
    assert (status, output) == (125, "") and "not stripped" in error


@pytest.mark.parametrize("flags", [[], ["-Wl,--gc-sections"]])
@pytest.mark.parametrize("target, board", [("m3", "mps2-an385"), ("rv32", "virt")])
def test_script_that_discards_the_record(target, board, flags):
    Path("own.ld").write_text(
        "SECTIONS { /DISCARD/ : { *(.semihost.record semihost_*) } }\n"
        f"INCLUDE semihost/{board}.ld\n"
    )
    program = build(target, "timed.c", "-Town.ld", *flags)
    assert b"slept 86400250\n" in run("--deterministic", program).stdout


@pytest.mark.parametrize(
    "more, words",
    [
        (b"later\0\0later=1\0later:\0ab:\0", None),
        (b"version=2\0", "a later semihost"),
        (b"later", "damaged"),
        (b"later:\0ab", "damaged"),
    ],
)
def test_other_entries(more, words):
    program = build("m3", "hello.c")
    changed(program, f"--dump-section={RECORD}=record")
    Path("record").write_bytes(Path("record").read_bytes() + more)
    status, output, error = outcome(run(changed(program, f"--update-section={RECORD}=record")))
    assert (status == 125 and words in error) if words else (status, output, error) == HELLO
